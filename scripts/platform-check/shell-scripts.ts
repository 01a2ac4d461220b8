// Parts 3 and 4 of the platform check: the getopt command, an embedded script, and writing files.
import { deepStrictEqual } from 'node:assert';
import { chmodSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../lib/host/package-files';
import { SYSTEM_SHELL, runCases, runOurs } from './check';
import type { Check, Outcome } from './check';

/** Windows ignores a #! line, even if a file of that name exists. */
const CAN_RUN_SCRIPTS = process.platform !== 'win32' && existsSync(SYSTEM_SHELL);
const NO_SHELL: Outcome = { status: 'skipped', summary: `this system cannot run ${SYSTEM_SHELL}` };

/** The empty PATH ensures that only the embedded function can answer. */
const SCRIPT = `#!${SYSTEM_SHELL}\n# A test script.\n\nPATH=/nonexistent\ngetopt "$@"\n`;

const octalModeOf = (path: string): string => (statSync(path).mode & 0o7777).toString(8);

function createScript(path: string, mode: number): void {
  writeFileSync(path, SCRIPT);
  chmodSync(path, mode);
}

function embed(path: string): void {
  const { status, stderr } = runOurs('bin/getopt-compile', ['--embed', path]);
  deepStrictEqual({ status, stderr }, { status: 0, stderr: '' });
  if (!readFileSync(path, 'utf8').includes('getopt()')) throw new Error('no block was added');
}

function checkCommandInShell(): Outcome {
  if (!CAN_RUN_SCRIPTS) return NO_SHELL;
  return runCases([`--getopt=${packageFile('bin/getopt')}`]);
}

/** Starting Node for every case would take too long on a slow machine, so this runs two topics. */
function checkCommandInNode(): Outcome {
  const command = `"${process.execPath}" -- "${packageFile('bin/getopt')}"`;
  return runCases([`--getopt=${command}`, '--topic=command-errors,command-quoting']);
}

function checkEmbeddedScript(directory: string): Outcome {
  if (!CAN_RUN_SCRIPTS) return NO_SHELL;
  const path = join(directory, 'script');
  createScript(path, 0o755);
  embed(path);
  return runCases([`--getopt=${path}`]);
}

function checkFileModes(directory: string): Outcome {
  const modesSeen = new Set<string>();
  for (const mode of [0o644, 0o600, 0o751, 0o4755]) {
    const path = join(directory, `script-${mode}.sh`);
    createScript(path, mode);
    // The mode is read back, because Windows stores only part of it.
    const before = octalModeOf(path);
    embed(path);
    const after = octalModeOf(path);
    if (after !== before) return { status: 'failed', summary: `mode ${before} became ${after}` };
    modesSeen.add(before);
  }
  return { status: 'passed', summary: `kept ${[...modesSeen].join(', ')}` };
}

export const COMMAND_CHECKS: readonly Check[] = [
  { title: `the command under ${SYSTEM_SHELL}`, run: checkCommandInShell },
  { title: 'the command under Node', run: checkCommandInNode },
  { title: `an embedded script under ${SYSTEM_SHELL}`, run: checkEmbeddedScript },
];

export const FILE_CHECKS: readonly Check[] = [{ title: 'file modes', run: checkFileModes }];

// npm run test:platform: checks the package on this system, and prints a summary for a bug report.
import { mkdtempSync, rmSync } from 'node:fs';
import { machine, release, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { escapeControls } from '../../lib/host/escape-controls';
import { messageOf } from '../../lib/host/message-of';
import { VERSION } from '../../lib/host/version';
import { C_LIBRARY_CHECKS, compilerVersion } from './c-library';
import { SYSTEM_SHELL, execute } from './check';
import type { Check, Outcome } from './check';
import { LIBRARY_CHECKS } from './library';
import { COMMAND_CHECKS, FILE_CHECKS } from './shell-scripts';

const PARTS = {
  '1. The library': LIBRARY_CHECKS,
  "2. This system's C library": C_LIBRARY_CHECKS,
  "3. getopt for shell scripts, compared with util-linux's recorded answers": COMMAND_CHECKS,
  '4. getopt-compile --embed': FILE_CHECKS,
};

const LABELS = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' };

function shellVersion(): string {
  const script = 'echo "${BASH_VERSION:+bash }$BASH_VERSION$ZSH_VERSION$KSH_VERSION"';
  const { status, stdout } = execute(SYSTEM_SHELL, ['-c', script]);
  if (status !== 0) return 'none';
  return stdout.trim() || 'a shell that reports no version, such as dash';
}

function runCheck(check: Check): Outcome {
  const directory = mkdtempSync(join(tmpdir(), 'getopt-long-'));
  try {
    return check.run(directory);
  } catch (error) {
    const [summary, ...details] = messageOf(error).trim().split('\n');
    return { status: 'failed', summary, details };
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

console.log(`Platform check of getopt-long ${VERSION}
System:     ${type()} ${release()} ${machine()}
Node:       ${process.version}
${SYSTEM_SHELL}:    ${shellVersion()}
C compiler: ${compilerVersion() ?? 'none'}`);

const counts = { passed: 0, failed: 0, skipped: 0 };
for (const [heading, checks] of Object.entries(PARTS)) {
  console.log(`\n${heading}`);
  for (const check of checks) {
    const { status, summary, details = [] } = runCheck(check);
    counts[status] += 1;
    console.log(`  ${LABELS[status]} ${check.title}: ${escapeControls(summary)}`);
    for (const line of details) console.log(`         ${escapeControls(line)}`);
  }
}
console.log(
  `\nChecks: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`,
);
if (counts.failed > 0) {
  console.log(`
A failure in part 2 means that a dialect does not match this system's C library exactly.
A failure in another part means that this part of the package does not work here.
Please report it where you got this repository, with all the text from "Platform check" to here.`);
  process.exitCode = 1;
}

// The outside programs that build and run the adapters of other languages.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { atEnd, dieOf } from '../clean-up';
import { UsageError } from '../errors';

/** It is removed at the end. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'getopt-long-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a tool to its end, or throws what it said. */
export function runTool([tool, ...args]: readonly string[], env: NodeJS.ProcessEnv = {}): void {
  const { status, signal, error, stderr } = spawnSync(tool, args, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  if (signal === 'SIGINT' || signal === 'SIGQUIT') dieOf(signal);
  if (error) throw new UsageError(`'${tool}' could not be started: ${error.message}`);
  if (status !== 0) throw new UsageError(`'${tool}' failed: ${stderr.trim()}`);
}

/** Compiles one C file. `compiler` may carry flags. */
export function compileC(
  source: string,
  compiler: string = process.env.CC || 'cc',
  libraries: readonly string[] = [],
): string {
  const program = join(temporaryFolder(), basename(source, '.c'));
  runTool([...compiler.trim().split(/\s+/), '-O2', '-o', program, source, ...libraries]);
  return program;
}

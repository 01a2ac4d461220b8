// The outside programs that build and run the adapters of other languages.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { onExit, exitWithSignal } from '../support/clean-up';
import { UsageError } from '../support/errors';

/** It is removed at the end. */
export function temporaryDirectory(): string {
  const folder = mkdtempSync(join(tmpdir(), 'getopt-long-'));
  onExit(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Its message holds what the tool said. */
export class ToolError extends UsageError {}

/** Runs a tool to its end, and returns its output; or throws what it said. */
export function runTool([tool, ...args]: readonly string[], env: NodeJS.ProcessEnv = {}): string {
  const { status, signal, error, stdout, stderr } = spawnSync(tool, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, ...env },
  });
  if (signal === 'SIGINT' || signal === 'SIGQUIT') exitWithSignal(signal);
  if (error) throw new UsageError(`'${tool}' could not be started: ${error.message}`);
  if (status !== 0) throw new ToolError(`'${tool}' failed: ${stderr.trim()}`);
  return stdout;
}

/** The words of `$CC`, `$CFLAGS` or the like, in which quotes may hold spaces. */
export function splitWords(text = ''): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

export type Language = 'c' | 'c++';

/** The user's compiler, with the user's flags. */
export function compilerFor(language: Language): string[] {
  const { CC, CXX, CFLAGS, CXXFLAGS = CFLAGS } = process.env;
  return language === 'c'
    ? [...splitWords(CC || 'cc'), ...splitWords(CFLAGS)]
    : [...splitWords(CXX || 'c++'), ...splitWords(CXXFLAGS)];
}

/** Compiles one C file. `compiler` may carry flags. */
export function compileC(
  source: string,
  compiler: string = process.env.CC || 'cc',
  libraries: readonly string[] = [],
): string {
  const program = join(temporaryDirectory(), basename(source, '.c'));
  runTool([...splitWords(compiler), '-O2', '-o', program, source, ...libraries]);
  return program;
}

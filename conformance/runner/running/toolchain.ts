// Runs the compilers and other tools that build adapters.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { onExit, exitWithSignal } from '../support/clean-up';
import { UsageError } from '../support/errors';

/** Creates a directory that is removed when the process exits. */
export function temporaryDirectory(): string {
  const directory = mkdtempSync(join(tmpdir(), 'getopt-long-'));
  onExit(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** A tool exited with an error. The message includes the tool's standard error. */
export class ToolError extends UsageError {}

/** Runs a tool and returns its standard output. */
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

/** Splits a variable such as `$CFLAGS` at the spaces that are not inside quotes. */
export function splitWords(text = ''): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

export type Language = 'c' | 'c++';

/** Returns the compiler's command with the flags from the environment. */
export function compilerFor(language: Language): string[] {
  const { CC, CXX, CFLAGS, CXXFLAGS = CFLAGS } = process.env;
  return language === 'c'
    ? [...splitWords(CC || 'cc'), ...splitWords(CFLAGS)]
    : [...splitWords(CXX || 'c++'), ...splitWords(CXXFLAGS)];
}

/** Compiles one C file. `compiler` may include flags. */
export function compileC(
  source: string,
  compiler: string = process.env.CC || 'cc',
  libraries: readonly string[] = [],
): string {
  const program = join(temporaryDirectory(), basename(source, '.c'));
  runTool([...splitWords(compiler), '-O2', '-o', program, source, ...libraries]);
  return program;
}

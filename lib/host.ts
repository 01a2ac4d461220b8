// All that the library asks of the runtime. A browser has no `process`, and nothing is imported.
import type { Settings } from './types';
import { writeFully } from './write';

const host: NodeJS.Process | undefined = globalThis.process;

export function isPosixlyCorrect(settings: Settings): boolean {
  try {
    return settings.posixlyCorrect ?? host?.env?.POSIXLY_CORRECT !== undefined;
  } catch {
    return false; // Deno without --allow-env
  }
}

/** `node -e code a b` has no script in its argv. */
function runsInlineCode({ argv, execArgv = [], execPath }: NodeJS.Process): boolean {
  return (
    argv[0] === execPath && execArgv.some((flag) => /^(-e|-pe?|--eval|--print)(=|$)/.test(flag))
  );
}

/** Where the program's name stands: first, but in `process.argv` it is the script. */
export function indexOfName(argv: readonly unknown[]): number {
  return argv === host?.argv && argv.length > 1 && !runsInlineCode(host) ? 1 : 0;
}

/** Writes at once, since `process.stderr` may still hold text when `process.exit` is called. */
export function writeToStderr(text: string): void {
  const fs = host?.getBuiltinModule?.('node:fs');
  if (fs === undefined) return console.error('%s', text.replace(/\n$/, ''));
  try {
    writeFully(fs.writeSync, 2, new TextEncoder().encode(text));
  } catch {
    // As in C, a broken standard error does not stop the scan.
  }
}

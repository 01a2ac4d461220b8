// The exit statuses of getopt-compile, and the one place where it prints text taken from scripts.
import { escapeControls } from '../../host/escape-controls';
import { messageOf } from '../../host/message-of';
import { writeNow, writeToStderr } from '../../host/write';

export const STATUS = { ok: 0, findings: 1, failure: 2 } as const;

/** A message may quote a file name or a script, either of which can hold terminal control codes. */
export function printError(line: string): void {
  writeToStderr(`${escapeControls(line)}\n`);
}

export function printResults(lines: readonly string[]): void {
  writeNow(1, lines.map((line) => `${escapeControls(line)}\n`).join(''));
}

export const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'syscall' in error;

/** Describes a failure to read a file, without Node's error code and system call. */
export function cannotRead(path: string, error: unknown): string {
  const cause = /^E[A-Z]+: (.*?), /.exec(messageOf(error))?.[1] ?? messageOf(error);
  return `cannot read ${path}: ${cause}`;
}

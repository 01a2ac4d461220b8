// What `run` and `fuzz` show while they work, and when they are done.
import { writeWhole } from '../../../lib/host/files';
import type { Invocation } from '../cli';
import { print } from '../print';
import { FORMATS, formatOfFile } from '../reports/formats';
import { printable } from '../reports/formats/phrases';
import { conforms, reportOf } from '../reports/report';
import type { Run } from '../reports/report';

export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${printable(text)}\x1b[K`);
}

/** Returns the exit status. */
export function deliver(runs: Run[], { options }: Invocation<'run' | 'fuzz'>): number {
  const path = options.output.value;
  const text = FORMATS[options.format.value ?? formatOfFile(path)](reportOf(runs));
  if (path) writeWhole(path, text);
  else print(text);
  return runs.every(conforms) ? 0 : 1;
}

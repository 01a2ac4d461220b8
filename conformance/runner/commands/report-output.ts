// What `run` and `fuzz` show while they work, and when they are done.
import { existsSync } from 'node:fs';
import { checkWritable, isSameFile, isStream, writeWhole } from '../../../lib/host/files';
import type { Invocation } from './command-line';
import { UsageError } from '../support/errors';
import { toBriefText } from '../reporting/formats/text';
import { print } from '../support/print';
import { FORMATS, formatOfFile } from '../reporting/formats';
import { printable } from '../reporting/describe-case';
import { conforms, reportOf } from '../judging/results';
import type { Run } from '../judging/results';

export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${printable(text)}\x1b[K`);
}

/** Before a run that may take an hour. `saved` is the command's other output. */
export function checkOutputs(
  { options }: Invocation<'run' | 'fuzz'>,
  saved: string | undefined,
  read: (string | undefined)[],
): void {
  const outputs = [saved, options.output.value].filter((path) => path !== undefined);
  const inputs = [
    ...read,
    ...options.source.value,
    ...options.adapter.value.filter((name) => existsSync(name)),
  ];
  outputs.forEach((path, nth) => {
    checkWritable(path);
    const other = [...inputs, ...outputs.slice(0, nth)].find(
      (each) => each && isSameFile(each, path),
    );
    if (other && !isStream(path))
      throw new UsageError(`writing ${path} would overwrite ${other}, which this run uses`);
  });
}

/** Returns the exit status. */
export function deliver(runs: Run[], { options }: Invocation<'run' | 'fuzz'>): number {
  const path = options.output.value;
  const format = options.format.value ?? formatOfFile(path);
  const isBrief =
    format === 'text' &&
    options.source.given &&
    !options.all.given &&
    !('id' in options && options.id.given);
  const text = (isBrief ? toBriefText : FORMATS[format])(reportOf(runs));
  if (path) writeWhole(path, text);
  else print(text);
  return runs.every(conforms) ? 0 : 1;
}

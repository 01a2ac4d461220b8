// Shows the progress of `run` and `fuzz`, and writes their reports.
import { existsSync } from 'node:fs';
import { checkWritable, isSameFile, isStream, writeWhole } from '../../../lib/host/files';
import { isSuccessful, reportOf } from '../judging/results';
import type { Run } from '../judging/results';
import { FORMATS, formatOfFile } from '../reporting/formats';
import { toBriefText } from '../reporting/formats/text';
import { UsageError } from '../support/errors';
import { print } from '../support/print';
import { printable } from '../support/phrasing';
import type { Invocation } from './command-line';

export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${printable(text)}\x1b[K`);
}

/** Checks the output files before a run, which may take an hour, instead of after it. */
export function checkOutputs(
  { options }: Invocation<'run' | 'fuzz'>,
  otherOutput: string | undefined,
  otherInputs: (string | undefined)[],
): void {
  const outputs = [otherOutput, options.output.value].filter((path) => path !== undefined);
  const adapterFiles = options.adapter.value.filter((name) => existsSync(name));
  const inputs = [...otherInputs, ...options.source.value, ...adapterFiles];
  for (const [index, path] of outputs.entries()) {
    checkWritable(path);
    const inUse = [...inputs, ...outputs.slice(0, index)];
    const sameFile = inUse.find((other) => other && isSameFile(other, path));
    if (sameFile && !isStream(path)) {
      throw new UsageError(`writing ${path} would overwrite ${sameFile}, which this run uses`);
    }
  }
}

/** Writes the report, and returns the exit status. */
export function writeReport(runs: Run[], { options }: Invocation<'run' | 'fuzz'>): number {
  const path = options.output.value;
  const format = options.format.value ?? formatOfFile(path);
  const showsEveryFailure = options.all.given || ('id' in options && options.id.given);
  const render = format === 'text' && !showsEveryFailure ? toBriefText : FORMATS[format];
  const text = render(reportOf(runs));
  if (path) writeWhole(path, text);
  else print(text);
  return runs.every(isSuccessful) ? 0 : 1;
}

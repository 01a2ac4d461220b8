import { readFileSync, statSync } from 'node:fs';
import { decode, encode } from '../command/bytes';
import { WriteError, checkWritable, writeWhole } from '../host/files';
import { writeNow, writeToStderr } from '../host/write';
import { messageOf } from '../host/message-of';
import { callFrom, cli } from './call';
import { generate } from './generate';
import { CLOSING, opening } from './markers';
import { Refusal } from './refusal';
import { refresh } from './script';

const STATUS = { ok: 0, stale: 1, refused: 2 };

function read(path: string): string {
  if (!statSync(path).isFile()) throw new Refusal(`${path} is not a regular file`);
  return decode(readFileSync(path));
}

function maintain(paths: readonly string[], writes: boolean): number {
  if (paths.length === 0) cli.fail('missing operand <script>');
  // All are read before any is written, so that a broken marker changes nothing.
  const scripts = paths.map((path) => ({ path, ...refresh(path, read(path)) }));
  const stale = scripts.filter(({ staleLines }) => staleLines.length > 0);
  if (writes) for (const { path } of stale) checkWritable(path);
  for (const { path, text, staleLines } of stale) {
    if (writes) writeWhole(path, encode(text));
    else
      for (const line of staleLines)
        writeToStderr(`${path}:${line}: this block is stale; run getopt-compile --update\n`);
  }
  return writes || stale.length === 0 ? STATUS.ok : STATUS.stale;
}

function main(args: readonly string[]): number {
  const parsed = cli.main({ args });
  const { update, check } = parsed.options;
  if (update.given || check.given) return maintain(parsed.operands, update.given);
  writeNow(1, [opening(args), ...generate(callFrom(parsed)), CLOSING, ''].join('\n'));
  return STATUS.ok;
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  const { code } = error as NodeJS.ErrnoException;
  if (!(error instanceof Refusal || error instanceof WriteError) && code === undefined) throw error;
  if (code !== 'EPIPE') writeToStderr(`getopt-compile: ${messageOf(error)}\n`);
  process.exitCode = STATUS.refused;
}

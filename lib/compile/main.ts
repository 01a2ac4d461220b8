import { readFileSync, statSync } from 'node:fs';
import { decode, encode } from '../command/bytes';
import { WriteError, checkWritable, writeWhole } from '../host/files';
import { messageOf } from '../host/message-of';
import { writeNow, writeToStderr } from '../host/write';
import { bodyFor, standaloneProgram } from './body';
import { callFrom, cli, withOldAbbreviations } from './call';
import { Refusal } from './refusal';
import { blockFor, revise } from './script';
import type { Job, Revision } from './script';

const STATUS = { ok: 0, stale: 1, refused: 2 };

function read(path: string, job: Job): Revision & { path: string; isChanged: boolean } {
  if (!statSync(path).isFile()) throw new Refusal(`${path} is not a regular file`);
  const old = decode(readFileSync(path));
  try {
    const revision = revise(path, old, job);
    return { ...revision, path, isChanged: revision.text !== old };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const line = error.index === undefined ? '' : `:${error.index + 1}`;
    throw new Refusal(`${path}${line}: ${error.message}`);
  }
}

function check(paths: readonly string[]): number {
  const lines = paths
    .map((path) => read(path, { embeds: false, forces: true }))
    .flatMap(({ path, stale }) => stale.map((index) => `${path}:${index + 1}`));
  for (const line of lines)
    writeToStderr(`${line}: this block is stale; run getopt-compile --update\n`);
  return lines.length === 0 ? STATUS.ok : STATUS.stale;
}

function rewrite(paths: readonly string[], job: Job): void {
  // All are examined before any is written, so that one refusal changes nothing.
  const scripts = paths.map((path) => read(path, job));
  const changed = scripts.filter(({ isChanged }) => isChanged);
  for (const { path } of changed) checkWritable(path);
  for (const { path, text } of changed) writeWhole(path, encode(text));
  for (const { path, warnings } of scripts) {
    for (const [index, text] of warnings) writeToStderr(`${path}:${index + 1}: warning: ${text}\n`);
  }
}

function main(args: readonly string[]): number {
  const parsed = cli.main({ args: withOldAbbreviations(args) });
  const { options, operands } = parsed;
  const [embeds, forces] = [options.embed.given, options.force.given];
  const needsScripts = options.update.given || options.check.given;
  if (operands.length === 0 && (needsScripts || forces)) cli.fail('missing operand <script>');
  if (operands.length > 0 && options.standalone.given) cli.fail(`extra operand '${operands[0]}'`);

  if (options.check.given) return check(operands);
  if (needsScripts || (embeds && operands.length > 0)) rewrite(operands, { embeds, forces });
  else if (options.standalone.given) writeNow(1, standaloneProgram());
  else {
    const block = embeds
      ? blockFor(['--embed'], bodyFor(null))
      : blockFor(args, bodyFor(callFrom(parsed)));
    writeNow(1, `${block.join('\n')}\n`);
  }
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

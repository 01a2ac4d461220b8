// --embed, --update and --check, over the user's files.
import { lstatSync, readFileSync, statSync } from 'node:fs';
import { FOR_OWNER_ONLY, checkWritable, isSameFile, writeWhole } from '../../host/files';
import { writeToStderr } from '../../host/write';
import type { Finding } from '../checks/run-checks';
import { CompileError } from '../compile-error';
import { revise } from '../blocks/revision';
import type { Revision } from '../blocks/revision';

export const STATUS = { ok: 0, stale: 1, refused: 2 };

const LARGEST_SCRIPT_IN_MB = 100;

interface Job {
  readonly embeds: boolean;
  readonly forces: boolean;
}

interface Script extends Revision {
  readonly path: string;
  readonly old: string;
}

const place = (path: string, index?: number): string =>
  index === undefined ? path : `${path}:${index + 1}`;

function read(path: string, embeds: boolean): Script {
  const stats = statSync(path);
  if (!stats.isFile()) throw new CompileError(`${path} is not a regular file`);
  if (stats.size > LARGEST_SCRIPT_IN_MB * 1e6) {
    throw new CompileError(
      `${path} is over ${LARGEST_SCRIPT_IN_MB} MB; embed before the payload is added`,
    );
  }
  const old = readFileSync(path, 'latin1');
  try {
    return { ...revise(path, old, embeds), path, old };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    throw new CompileError(`${place(path, error.index)}: ${error.message}`);
  }
}

/** Each file once, under whichever names it is given. */
function readAll(paths: readonly string[], embeds: boolean): Script[] {
  const scripts = paths.map((path) => read(path, embeds));
  return scripts.filter(({ path, old }, nth) =>
    scripts.slice(0, nth).every((other) => other.old !== old || !isSameFile(other.path, path)),
  );
}

/** A finding may quote the script, and that may hold a terminal's codes. */
function report(text: string): void {
  writeToStderr(`${text.replace(/\p{Cc}/gu, '?')}\n`);
}

function warn({ path, index, text }: Finding): void {
  report(`${place(path, index)}: warning: ${Buffer.from(text, 'latin1').toString()}`);
}

export function check(paths: readonly string[]): number {
  const scripts = readAll(paths, false);
  for (const { path, renewed, findings } of scripts) {
    for (const { condition, index } of renewed) {
      const text = condition === 'edited' ? 'was edited; see' : 'is stale; run';
      report(`${place(path, index)}: this block ${text} getopt-compile --update`);
    }
    findings.forEach(warn);
  }
  return scripts.some(({ renewed }) => renewed.length > 0) ? STATUS.stale : STATUS.ok;
}

/** What breaks a script is a refusal only while it has no block, and so still works. */
function refusalsOf({ path, renewed, findings, addsBlock }: Script): string[] {
  const edits = renewed.filter(({ condition }) => condition === 'edited');
  return [
    ...edits.map(
      ({ index }) =>
        `${place(path, index)}: this line is inside a block that was edited; move your change out, or drop it with --force`,
    ),
    ...findings.flatMap((each) =>
      addsBlock && each.breaks ? `${place(each.path, each.index)}: ${each.text}` : [],
    ),
  ];
}

const needsCopy = ({ renewed }: Script): boolean =>
  renewed.some(({ condition }) => condition !== 'stale');

function freeNameBeside(path: string): string {
  for (let count = 0; ; count++) {
    const name = count === 0 ? `${path}.orig` : `${path}.orig.${count}`;
    if (!lstatSync(name, { throwIfNoEntry: false })) return name;
  }
}

function write(script: Script): void {
  const { path, old, text } = script;
  if (needsCopy(script)) {
    const copy = freeNameBeside(path);
    writeWhole(copy, Buffer.from(old, 'latin1'), FOR_OWNER_ONLY);
    report(`${path}: the old block may hold lines of yours, so the old script is saved as ${copy}`);
  }
  writeWhole(path, Buffer.from(text, 'latin1'));
}

/** All are examined before any is written, so that one refusal changes nothing. */
export function rewrite(paths: readonly string[], { embeds, forces }: Job): number {
  const scripts = readAll(paths, embeds);
  const refusals = forces ? [] : scripts.flatMap(refusalsOf);
  for (const refusal of refusals) report(`getopt-compile: ${refusal}`);
  if (refusals.length > 0) return STATUS.refused;

  const changed = scripts.filter(({ old, text }) => text !== old);
  for (const script of changed) {
    checkWritable(script.path);
    if (needsCopy(script)) checkWritable(freeNameBeside(script.path));
  }
  changed.forEach(write);
  for (const script of scripts) {
    for (const finding of script.findings) {
      const moved = scripts.find(({ path }) => isSameFile(path, finding.path));
      warn({ ...finding, index: moved?.indexAfter(finding.index) ?? finding.index });
    }
  }
  return STATUS.ok;
}

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** RECORDED names a directory with larger files of the same names. */
const DIRECTORY = process.env.RECORDED ?? resolve(__dirname, '../fixtures/recorded');

export const readRecorded = (name) =>
  readFileSync(resolve(DIRECTORY, `${name}.jsonl`), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

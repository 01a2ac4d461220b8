import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** RECORDED names a folder with larger files of the same names. */
const FOLDER = process.env.RECORDED ?? resolve(__dirname, '../fixtures/recorded');

export const readRecorded = (name) =>
  readFileSync(resolve(FOLDER, `${name}.jsonl`), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export function readRecorded(file) {
  const text = readFileSync(resolve(__dirname, '../fixtures', file), 'utf8');
  return text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ differs, fn, posixly_correct, calls, argv_after, ...rest }) => ({
      differs,
      input: { function: fn, posixlyCorrect: posixly_correct, ...rest },
      trace: { calls, argv: argv_after },
    }));
}

// Type tests for longopts entries that are tuples. This file is compiled, but never run.
import { getopt, getopt_long, no_argument, required_argument } from 'getopt-long';
import type { LongOption, LongOptionTable, LongOptionTuple } from 'getopt-long';
import { typeOf } from './same';
import { exactRows, looseRows } from './table';

const argv = process.argv;
const brief = { value: 0 };
const g = getopt_long(argv, 'v', [
  ['verbose', no_argument, null, 'v'],
  ['brief', no_argument, brief, 1],
  ['key', required_argument, 0, 256],
  { name: 'size', has_arg: required_argument, flag: 0, val: 's' },
  [0, 0, 0, 0],
]);
for (const [c, optarg] of g.entries()) {
  typeOf(c).is<'v' | 0 | 256 | 's' | '?'>(true);
  if (c === 256 || c === 's') typeOf(optarg).is<string>(true);
  if (c === 'v' || c === 0) typeOf(optarg).is<null>(true);
}
typeOf(g.argument).is<string>(true);
typeOf([...getopt_long(argv, '', exactRows)]).is<('a' | '?')[]>(true);
typeOf([...getopt_long(argv, '', looseRows)]).is<(string | number)[]>(true);
typeOf([...getopt_long(argv, 'aW;', null)]).is<('a' | 'W' | '?')[]>(true);

const inferred = [];
const tuples: LongOptionTuple[] = [];
const objects: LongOption[] = [];
for (const name of ['one', 'two']) {
  inferred.push([name, no_argument, null, 256]);
  tuples.push([name, no_argument, 0, 256]);
  const row: LongOption = { name: '', has_arg: no_argument, val: 0 };
  row.name = name;
  objects.push(row);
}
const unfrozen = [
  { name: 'a', has_arg: 0, flag: 0, val: 'a' },
  { name: 0, has_arg: 0, flag: 0, val: 0 },
];
export const all: LongOptionTable[] = [
  inferred,
  tuples,
  objects,
  unfrozen,
  [...tuples, ...objects],
];
getopt_long(argv, '', inferred, { programName: 'tool' });

// @ts-expect-error: the flag is missing
getopt_long(argv, '', [['all', no_argument, 'a']]);
// @ts-expect-error: the flag and the value have changed places
getopt_long(argv, '', [['all', no_argument, 'a', null]]);

declare const more: boolean;
declare const extra: string;
typeOf([...getopt(argv, more ? 'abc' : 'a')]).is<('a' | 'b' | 'c' | '?')[]>(true);
for (const [c, optarg] of getopt(argv, more ? 'f' : 'vf:').entries()) {
  if (c === 'f') typeOf(optarg).is<string | null>(true);
}
typeOf([...getopt(argv, `ab${extra}` as const)]).is<(string | number)[]>(true);
typeOf(getopt(argv, '-a').getopt('b')).is<'b' | 1 | '?' | -1>(true);
typeOf(getopt(argv, 'a', { dialect: 'freebsd' }).getopt('-a', [])).is<'a' | 1 | '?' | -1>(true);

import { isDoubleDash, splitPrefix } from '../dialect';
import type { Dashes, Dialect, Fault, Match, OptstringParts, Order, Rules } from '../dialect';
import { isPosixlyCorrect } from '../host';
import {
  NOT_FOUND,
  DASH,
  codeOf,
  findName,
  findPrefix,
  isSameValue,
  lookUpLetter,
  lookUpPlainLetter,
  rowsOf,
} from '../tables';
import type { ErrorKind, LongOption, LongOptions, Settings, Value } from '../types';

const PROBLEMS: Readonly<Record<ErrorKind, string>> = {
  'unknown-option': 'illegal option',
  'ambiguous-option': 'ambiguous option',
  'missing-argument': 'option requires an argument',
  'unexpected-argument': "option doesn't take an argument",
  'missing-long-equivalent': 'equivalent long option required',
  'missing-short-equivalent': 'equivalent short option required',
};

function order(prefix: string, settings: Settings): Order {
  if (prefix === '') return 'undecided';
  return prefix === '+' || isPosixlyCorrect(settings) ? 'stop' : 'return';
}

function isShortOption(letters: string, letter: number): boolean {
  return lookUpLetter(letters, letter) !== NOT_FOUND;
}

/** Table order decides: two prefix matches are ambiguous even if the exact name comes third. */
function findLong(longopts: LongOptions, name: string, dashes: Dashes, letters: string): Match {
  const exact = findName(longopts, name);
  if (dashes === '-' && isShortOption(letters, codeOf(name))) return exact;

  const first = findPrefix(longopts, name, 0);
  if (first === exact) return exact;
  const second = findPrefix(longopts, name, first + 1);
  if (second === NOT_FOUND) return first;
  if (second === exact) return exact;
  return rowsOf(longopts)
    .map((row) => row.name)
    .filter((candidate) => candidate.startsWith(name));
}

function optoptFor({ dashes, name, row }: Fault): Value {
  if (dashes === undefined) return name;
  return row === undefined || row.flag ? 0 : row.val;
}

/** CLIP wants every option in both a short and a long form. */
function checkEquivalents(letters: string, longopts: LongOptions): Fault | null {
  const rows = rowsOf(longopts);
  const shorts = [...letters.replace(/W;|:/g, '')];
  const letter = shorts.find((short) => !rows.some((row) => isSameValue(row.val, short)));
  if (letter !== undefined) return { kind: 'missing-long-equivalent', name: letter, typed: letter };
  const row = rows.find(({ val }) => !shorts.some((short) => isSameValue(val, short)));
  if (row === undefined) return null;
  return { kind: 'missing-short-equivalent', dashes: '--', name: row.name, typed: row.name };
}

/** Reads `a(all)f:(file)(input)`. */
function splitAliases(optstring: string): OptstringParts {
  const aliases: LongOption[] = [];
  let letters = '';
  let owner = '';
  for (const [part, name] of optstring.matchAll(/\(([^)]*)\)?|./gsu)) {
    if (name === undefined) {
      letters += part;
      if (part !== ':') owner = part;
    } else if (owner !== '') {
      aliases.push({ name, has_arg: lookUpPlainLetter(letters, codeOf(owner)), val: owner });
    }
  }
  return { prefix: '', letters, aliases };
}

const getopt_long: Rules = {
  readOptstring: splitPrefix,
  order,
  checkTables: null,
  findShort: lookUpLetter,
  triesLong: (letter) => letter === DASH,
  fallsBackToShort: isShortOption,
  findLong,
  optionalMeansRequired: false,
  optoptLasts: false,
  resetsAtEnd: true,
  wNameIsOptarg: true,
  colonErrors: ['missing-argument', 'unexpected-argument'],
  optoptFor,
  describe: ({ kind, name, typed }) =>
    `${PROBLEMS[kind]} -- ${kind === 'unknown-option' ? typed : name}`,
};

const getopt_long_only: Rules = { ...getopt_long, triesLong: () => true };

export const clip: Rules = {
  ...getopt_long,
  order: () => 'stop',
  checkTables: checkEquivalents,
  findLong: findName,
  optionalMeansRequired: true,
};

const getopt: Rules = {
  ...getopt_long,
  readOptstring: splitAliases,
  order: () => 'stop',
  findShort: lookUpPlainLetter,
  triesLong: isDoubleDash,
  findLong: findName,
  optionalMeansRequired: true,
  resetsAtEnd: false,
  colonErrors: ['missing-argument'],
  optoptFor: ({ dashes, name }) => (dashes === undefined ? name : '-'),
  describe: ({ kind, typed }) => `${PROBLEMS[kind]} -- ${typed}`,
};

export const illumos: Dialect = { getopt, getopt_long, getopt_long_only };

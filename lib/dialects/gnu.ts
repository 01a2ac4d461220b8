import { isDoubleDash, splitPrefix } from '../dialect';
import type { Dialect, Fault, Match, Order, Rules } from '../dialect';
import {
  NOT_FOUND,
  SEMICOLON,
  lengthOf,
  findName,
  findPrefix,
  isSameValue,
  lookUpLetter,
  lookUpPlainLetter,
  mentions,
} from '../tables';
import type { LongOption, LongOptions } from '../types';

function order(prefix: string): Order {
  if (prefix === '') return 'undecided';
  return prefix === '+' ? 'stop' : 'return';
}

function exceptSemicolon(lookUp: Rules['findShort']): Rules['findShort'] {
  return (letters, letter) => (letter === SEMICOLON ? NOT_FOUND : lookUp(letters, letter));
}

/** `--color` and `--colour`, declared alike. */
function areSynonyms(one: LongOption, other: LongOption): boolean {
  return (
    one.has_arg === other.has_arg &&
    (one.flag ?? null) === (other.flag ?? null) &&
    isSameValue(one.val, other.val)
  );
}

function findLong(longopts: LongOptions, name: string, allowsSynonyms: boolean): Match {
  const exact = findName(longopts, name);
  if (exact !== NOT_FOUND) return exact;
  const first = findPrefix(longopts, name, 0);
  if (first === NOT_FOUND) return NOT_FOUND;

  const rows = longopts as readonly LongOption[];
  const candidates = [rows[first].name];
  for (let next = first; (next = findPrefix(rows, name, next + 1)) !== NOT_FOUND;) {
    if (!allowsSynonyms || !areSynonyms(rows[first], rows[next])) candidates.push(rows[next].name);
  }
  return candidates.length === 1 ? first : candidates;
}

/** `-f`, where `f` is in the optstring. */
function isLoneShortOption(letter: number, word: string, letters: string): boolean {
  return word.length === 1 + lengthOf(letter) && mentions(letters, letter);
}

function describe({ kind, dashes, name, typed, row, candidates = [] }: Fault): string {
  if (dashes === undefined) {
    const problem = kind === 'missing-argument' ? 'option requires an argument' : 'invalid option';
    return `${problem} -- '${name}'`;
  }
  if (row !== undefined) {
    const problem = kind === 'missing-argument' ? 'requires' : "doesn't allow";
    return `option '${dashes}${row.name}' ${problem} an argument`;
  }
  if (kind === 'unknown-option') return `unrecognized option '${dashes}${typed}'`;
  const possibilities = candidates.map((candidate) => `'${dashes}${candidate}'`).join(' ');
  return `option '${dashes}${typed}' is ambiguous; possibilities: ${possibilities}`;
}

const getopt_long: Rules = {
  readOptstring: splitPrefix,
  order,
  checkTables: null,
  findShort: exceptSemicolon(lookUpLetter),
  triesLong: isDoubleDash,
  fallsBackToShort: mentions,
  findLong: (longopts, name) => findLong(longopts, name, true),
  optionalMeansRequired: false,
  optoptLasts: true,
  resetsAtEnd: true,
  wNameIsOptarg: false,
  colonErrors: ['missing-argument'],
  optoptFor: ({ dashes, name, row }) => (dashes === undefined ? name : (row?.val ?? 0)),
  describe,
};

const getopt_long_only: Rules = {
  ...getopt_long,
  triesLong: (letter, position, word, letters) =>
    position === 1 && !isLoneShortOption(letter, word, letters),
  findLong: (longopts, name, dashes) => findLong(longopts, name, dashes === '-W '),
};

const getopt: Rules = {
  ...getopt_long,
  findShort: exceptSemicolon(lookUpPlainLetter),
  triesLong: () => false,
};

export const gnu: Dialect = { getopt, getopt_long, getopt_long_only };

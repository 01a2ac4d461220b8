import type { LongOption, LongOptions, Value } from './types';

export const no_argument = 0;
export const required_argument = 1;
export const optional_argument = 2;

/** `W;`: the option's argument is a long option. */
export const LONG_OPTION_FOLLOWS = 3;
export const NOT_FOUND = -1;

// The scan compares characters as numbers, which is faster than making a string of each.
export const DASH = 0x2d;
const COLON = 0x3a;
export const SEMICOLON = 0x3b;
const W = 0x57;

/** How many UTF-16 units a code point takes: `-😀` is one option. */
export function lengthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

export function characterOf(code: number): string {
  return code > 0xffff ? String.fromCodePoint(code) : String.fromCharCode(code);
}

/** A value as C's int. A `val` of several characters has none. */
export function codeOf(value: Value): number {
  if (typeof value === 'number') return value;
  if (value.length === 1) return value.charCodeAt(0);
  return value.length === 2 && value.codePointAt(0)! > 0xffff ? value.codePointAt(0)! : NaN;
}

/** `'a'` and 97 are one value to C. */
export function isSameValue(one: Value, other: Value): boolean {
  return one === other || codeOf(one) === codeOf(other);
}

/** The index just past the first `letter` in `letters`, where its colons stand. */
function endOfLetter(letters: string, letter: number): number {
  for (let index = 0; index < letters.length;) {
    const code = letters.codePointAt(index)!;
    index += lengthOf(code);
    if (code === letter) return index;
  }
  return NOT_FOUND;
}

/** Whether the character stands anywhere in `letters`, even as a `:` or a `;`. */
export function mentions(letters: string, letter: number): boolean {
  return endOfLetter(letters, letter) !== NOT_FOUND;
}

/** What `letters` says of `letter`: a `has_arg`, LONG_OPTION_FOLLOWS or NOT_FOUND. */
export function lookUpLetter(letters: string, letter: number): number {
  const end = letter === COLON ? NOT_FOUND : endOfLetter(letters, letter);
  if (end === NOT_FOUND) return NOT_FOUND;
  if (end === letters.length) return no_argument;
  const mark = letters.charCodeAt(end);
  if (mark !== COLON) return letter === W && mark === SEMICOLON ? LONG_OPTION_FOLLOWS : no_argument;
  const isOptional = end + 1 < letters.length && letters.charCodeAt(end + 1) === COLON;
  return isOptional ? optional_argument : required_argument;
}

/** Like `lookUpLetter`, for a function with no long options for `W;` to introduce. */
export function lookUpPlainLetter(letters: string, letter: number): number {
  const takes = lookUpLetter(letters, letter);
  return takes === LONG_OPTION_FOLLOWS ? no_argument : takes;
}

/** The rows before the closing one. */
export function rowsOf(longopts: LongOptions): LongOption[] {
  const end = longopts.findIndex((row) => row.name === null);
  return longopts.slice(0, end === NOT_FOUND ? undefined : end) as LongOption[];
}

/** The index of the first row called `name`. */
export function findName(longopts: LongOptions, name: string): number {
  for (let index = 0; index < longopts.length; index++) {
    const candidate = longopts[index].name;
    if (candidate === null) break;
    if (candidate === name) return index;
  }
  return NOT_FOUND;
}

/** The index of the first row, at `from` or later, whose name starts with `prefix`. */
export function findPrefix(longopts: LongOptions, prefix: string, from: number): number {
  for (let index = from; index < longopts.length; index++) {
    const candidate = longopts[index].name;
    if (candidate === null) break;
    if (candidate.startsWith(prefix)) return index;
  }
  return NOT_FOUND;
}

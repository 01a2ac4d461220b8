import type { LongOption, LongOptions, Value } from './types';

export const no_argument = 0;
export const required_argument = 1;
export const optional_argument = 2;

/** `W;`: the option's argument is a long option. */
export const LONG_OPTION_FOLLOWS = 3;
export const NOT_FOUND = -1;

/** The whole code point at `index`, so that `-😀` is one option. */
export function characterAt(text: string, index: number): string {
  return text.codePointAt(index)! > 0xffff ? text.slice(index, index + 2) : text[index];
}

/** A value as C's int. A `val` of several characters has none. */
export function codeOf(value: Value): number {
  if (typeof value === 'number') return value;
  return characterAt(value, 0) === value ? value.codePointAt(0)! : NaN;
}

/** `'a'` and 97 are one value to C. */
export function isSameValue(one: Value, other: Value): boolean {
  return one === other || codeOf(one) === codeOf(other);
}

/** The index just past the first `letter` in `letters`, where its colons stand. */
function endOfLetter(letters: string, letter: string): number {
  const wanted = letter.codePointAt(0);
  for (let index = 0; index < letters.length;) {
    const code = letters.codePointAt(index)!;
    index += code > 0xffff ? 2 : 1;
    if (code === wanted) return index;
  }
  return NOT_FOUND;
}

/** Whether the character stands anywhere in `letters`, even as a `:` or a `;`. */
export function mentions(letters: string, letter: string): boolean {
  return endOfLetter(letters, letter) !== NOT_FOUND;
}

/** What `letters` says of `letter`: a `has_arg`, LONG_OPTION_FOLLOWS or NOT_FOUND. */
export function lookUpLetter(letters: string, letter: string): number {
  const end = letter === ':' ? NOT_FOUND : endOfLetter(letters, letter);
  if (end === NOT_FOUND) return NOT_FOUND;
  if (end === letters.length) return no_argument;
  if (letters[end] !== ':') {
    return letter === 'W' && letters[end] === ';' ? LONG_OPTION_FOLLOWS : no_argument;
  }
  return end + 1 < letters.length && letters[end + 1] === ':'
    ? optional_argument
    : required_argument;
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

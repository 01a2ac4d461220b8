// The scan compares characters as numbers, which is faster than making a string of each.
import type { Value } from '../types';

export const DASH = 0x2d;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const NOT_FOUND = -1;

/** How many UTF-16 units a code point takes: `-😀` is one option. */
export function utf16Length(code: number): number {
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

// Characters as code points. Comparing numbers is faster than making a string for each character.
import type { Value } from '../types';

export const DASH = 0x2d;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const NOT_FOUND = -1;

/** Returns the number of UTF-16 units in a code point, so that `-😀` can be read as one option. */
export function utf16Length(code: number): number {
  return code > 0xffff ? 2 : 1;
}

export function characterOf(code: number): string {
  return code > 0xffff ? String.fromCodePoint(code) : String.fromCharCode(code);
}

/** Converts a value to C's `int`. A string of several characters gives NaN. */
export function codeOf(value: Value): number {
  if (typeof value === 'number') return value;
  if (value.length === 1) return value.charCodeAt(0);
  return value.length === 2 && value.codePointAt(0)! > 0xffff ? value.codePointAt(0)! : NaN;
}

/** Compares two values as C would, so `'a'` equals 97. */
export function isSameValue(one: Value, other: Value): boolean {
  return one === other || codeOf(one) === codeOf(other);
}

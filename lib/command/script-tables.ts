// How util-linux reads the tables that a script gives it.
import { no_argument, optional_argument, required_argument } from '../has-arg';
import type { LongOption } from '../types';

/** Adds `all,file:,color::` to the table. Returns false if a name is empty. */
export function addLongOptions(longopts: LongOption[], list: string): boolean {
  for (const item of list.split(/[, \t\n]+/)) {
    if (item === '') continue;
    const colons = item.endsWith('::') ? 2 : item.endsWith(':') ? 1 : 0;
    if (colons === item.length) return false;
    const has_arg = [no_argument, required_argument, optional_argument][colons];
    // No two share a `val`, or an abbreviation of both would not be ambiguous.
    longopts.push({ name: item.slice(0, item.length - colons), has_arg, val: longopts.length });
  }
  return true;
}

/** A `+` goes in front, which makes a leading `-` an option character. */
export function underPosixlyCorrect(optstring: string): string {
  return optstring.startsWith('+') ? optstring : `+${optstring}`;
}

/**
 * util-linux looks for the colon in the whole optstring, prefix and all. So with `+a+:` it takes
 * the argument of `-+` and does not print it.
 */
export function printsArgument(optstring: string, letter: string): boolean {
  return optstring[optstring.indexOf(letter) + letter.length] === ':';
}

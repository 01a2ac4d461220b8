// Reads a script's optstring and long options as util-linux does.
import { no_argument, optional_argument, required_argument } from '../has-arg';
import type { LongOption } from '../types';

/** Adds `all,file:,color::` to `longopts`. Returns false if a name is empty. */
export function addLongOptions(longopts: LongOption[], list: string): boolean {
  for (const item of list.split(/[, \t\n]+/)) {
    if (item === '') continue;
    const colons = item.endsWith('::') ? 2 : item.endsWith(':') ? 1 : 0;
    if (colons === item.length) return false;
    const has_arg = [no_argument, required_argument, optional_argument][colons];
    // Each entry gets its own `val`. Otherwise an abbreviation of two names would not be ambiguous.
    longopts.push({ name: item.slice(0, item.length - colons), has_arg, val: longopts.length });
  }
  return true;
}

/** Under POSIXLY_CORRECT, util-linux adds a `+`, which makes a leading `-` an option character. */
export function underPosixlyCorrect(optstring: string): string {
  return optstring.startsWith('+') ? optstring : `+${optstring}`;
}

/**
 * Whether util-linux prints an argument after a short option. It looks for the colon in the whole
 * optstring, including the prefix. So with `+a+:` it consumes the argument of `-+` but omits it.
 */
export function printsArgument(optstring: string, character: string): boolean {
  return optstring[optstring.indexOf(character) + character.length] === ':';
}

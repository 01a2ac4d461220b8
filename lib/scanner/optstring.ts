// Reads an optstring. In this file, `letters` is the optstring without its `+` or `-` prefix.
import { no_argument, optional_argument, required_argument } from '../has-arg';
import { COLON, DASH, NOT_FOUND, SEMICOLON, utf16Length } from './characters';
import type { OptstringParts, Syntax } from './rules';

/** A fourth value of `has_arg`, for `W;`. It means that the option's argument is a long option. */
export const LONG_OPTION_FOLLOWS = 3;
const PLUS = 0x2b;
const W = 0x57;

/** Splits an optstring such as `+:ab:` into `+` and `:ab:`. */
export function splitPrefix(optstring: string): OptstringParts {
  const first = optstring === '' ? NOT_FOUND : optstring.charCodeAt(0);
  return first === PLUS || first === DASH
    ? { prefix: optstring[0], letters: optstring.slice(1), aliases: null }
    : { prefix: '', letters: optstring, aliases: null };
}

/** Returns the index just after the first occurrence of `letter`, where its colons would be. */
function endOfLetter(letters: string, letter: number): number {
  for (let index = 0; index < letters.length;) {
    const code = letters.codePointAt(index)!;
    index += utf16Length(code);
    if (code === letter) return index;
  }
  return NOT_FOUND;
}

/** Whether the character appears anywhere in `letters`, even if it is `:` or `;`. */
export function containsCharacter(letters: string, letter: number): boolean {
  return endOfLetter(letters, letter) !== NOT_FOUND;
}

/** Returns the letter's `has_arg`, LONG_OPTION_FOLLOWS or NOT_FOUND. */
export function lookUpLetter(letters: string, letter: number): number {
  const end = letter === COLON ? NOT_FOUND : endOfLetter(letters, letter);
  if (end === NOT_FOUND) return NOT_FOUND;
  if (end === letters.length) return no_argument;
  const mark = letters.charCodeAt(end);
  if (mark !== COLON) return letter === W && mark === SEMICOLON ? LONG_OPTION_FOLLOWS : no_argument;
  const isOptional = end + 1 < letters.length && letters.charCodeAt(end + 1) === COLON;
  return isOptional ? optional_argument : required_argument;
}

export function isLetterOf(letters: string, letter: number): boolean {
  return lookUpLetter(letters, letter) !== NOT_FOUND;
}

export function needsArgument(hasArg: number): boolean {
  return hasArg === required_argument || hasArg === LONG_OPTION_FOLLOWS;
}

/** The usual syntax of the long functions, with a prefix, `:`, `::` and `W;`. */
export const LONG_SYNTAX: Syntax = { split: splitPrefix, hasArgOf: lookUpLetter, needsArgument };

/** Returns a copy of the syntax in which `W;` has no special meaning. */
export function withoutW(syntax: Syntax): Syntax {
  const hasArgOf = (letters: string, letter: number): number => {
    const usual = syntax.hasArgOf(letters, letter);
    return usual === LONG_OPTION_FOLLOWS ? no_argument : usual;
  };
  return { ...syntax, hasArgOf };
}

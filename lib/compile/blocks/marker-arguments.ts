// The arguments in a marker, which are quoted as for a shell.
import { CompileError } from '../compile-error';

/** Each way to write a part of a word without expanding anything, with what it then means. */
const PARTS: readonly [RegExp, (text: string) => string][] = [
  [/'([^']*)'/y, (text) => text],
  [/"((?:[^"\\$`]|\\.)*)"/y, (text) => text.replace(/\\(["\\$`])/g, '$1')],
  [
    /\$'((?:[^'\\]|\\n|\\x[0-7][\da-f])*)'/y,
    (text) =>
      text.replace(/\\(?:n|x(..))/g, (_, hex?: string) =>
        String.fromCharCode(parseInt(hex ?? '0a', 16)),
      ),
  ],
  [/\\(.)/y, (text) => text],
  [/([^ \t'"\\$`;&|<>()]+)/y, (text) => text],
];

function partAt(text: string, index: number): { meaning: string; end: number } {
  for (const [pattern, unquote] of PARTS) {
    pattern.lastIndex = index;
    const found = pattern.exec(text);
    if (found) return { meaning: unquote(found[1]), end: pattern.lastIndex };
  }
  const advice = /^("[^"]*)?[$`]/.test(text.slice(index))
    ? 'a marker expands nothing; for a call that is known only when the script runs, use --embed'
    : 'close each quote, and quote ; ( and the like';
  throw new CompileError(`cannot read the marker from ${text.slice(index)} on: ${advice}`);
}

/** Splits a text as a shell would, but runs and expands nothing. */
export function splitMarkerArguments(rest: string): string[] {
  const words: string[] = [];
  for (let index = 0, isInWord = false; index < rest.length;) {
    if (rest[index] === ' ' || rest[index] === '\t') {
      [index, isInWord] = [index + 1, false];
    } else {
      const { meaning, end } = partAt(rest, index);
      words.push((isInWord ? words.pop()! : '') + meaning);
      [index, isInWord] = [end, true];
    }
  }
  return words;
}

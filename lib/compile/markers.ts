// The comments around a generated block. The first holds the arguments that made it.
import { spellForSh } from '../sh/quote';
import { Refusal } from './refusal';

export const CLOSING = '# <<< getopt-compile';

export function opening(args: readonly string[]): string {
  return ['# >>> getopt-compile', ...args.map(spellForSh)].join(' ');
}

export interface Marker {
  readonly opens: boolean;
  readonly indent: string;
  readonly rest: string;
}

export function markerIn(line: string): Marker | null {
  const found =
    /^\ufeff?([ \t]*)#[ \t]*(>>>|<<<)[ \t]*getopt-compile(?![^ \t\r\n])(.*?)\r?\n?$/s.exec(line);
  return found && { opens: found[2] === '>>>', indent: found[1], rest: found[3] };
}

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
  throw new Refusal(
    `cannot read the marker from ${text.slice(index)} on: close each quote, and put $ and the like in single quotes`,
  );
}

/** Splits a marker's arguments as a shell would, but runs and expands nothing. */
export function argumentsIn({ rest }: Marker): string[] {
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

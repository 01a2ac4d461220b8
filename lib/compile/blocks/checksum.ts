// The checksum in a closing marker. Released blocks depend on every detail of its computation.
import { createHash } from 'node:crypto';

/** Quoted text, an escaped character, or a run of separators with or without an operator in it. */
const QUOTED_OR_SEPARATOR =
  /'[^']*'|"(?:[^"\\]|\\.)*"|\\[^\n]|(?:[\s;]|\\\n)*([()|&<>]+|$)(?:[\s;]|\\\n)*|(?:[\s;]|\\\n)+/gs;

/** Removes the layout from code, since an editor or shfmt may change the layout. */
export function normalize(lines: readonly string[]): string {
  return (
    lines
      .map((line) => line.replace(/^[ \t]+|\r?\n$/g, ''))
      // An apostrophe in a comment does not start quoted text.
      .map((line) => (line.startsWith('#') ? line.replace(/['"]/g, '_') : line))
      .join('\n')
      .replace(
        QUOTED_OR_SEPARATOR,
        (text, operator?: string) => operator ?? (/^(['"]|\\.)/.test(text) ? text : ' '),
      )
      .trim()
  );
}

export function checksumOf(lines: readonly string[]): string {
  return createHash('sha256').update(normalize(lines)).digest('hex').slice(0, 8);
}

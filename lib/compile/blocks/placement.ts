// Where the function getopt goes in a script.
import { withoutByteOrderMark } from '../syntax/parsed-script';

/** So that a script which prints its lines that start with `#` prints none of the block's. */
export const EMBEDDED_INDENT = '\t';

const isBlank = (line: string): boolean => /^[ \t]*\r?\n$/.test(withoutByteOrderMark(line));

export const isComment = (line: string): boolean => /^[ \t]*#/.test(withoutByteOrderMark(line));

/** Below the opening comments and the blank line after them, if there is one. */
export function indexForBlock(lines: readonly string[]): number {
  const code = lines.findIndex((line) => !isComment(line) && !isBlank(line));
  const afterComments = lines.slice(0, code === -1 ? undefined : code).findLastIndex(isComment) + 1;
  return afterComments > 0 && isBlank(lines[afterComments] ?? '')
    ? afterComments + 1
    : afterComments;
}

/** Puts `text` at the start of a line, but after a byte order mark. */
export function prefixed(line: string, text: string): string {
  const rest = withoutByteOrderMark(line);
  return line.slice(0, line.length - rest.length) + text + rest;
}

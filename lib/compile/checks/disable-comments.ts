// The comment `# getopt-compile disable=CODE,...` silences diagnostics for the line below it.
import { isComment, withoutByteOrderMark } from '../syntax/script-text';
import type { Diagnostic } from './diagnostic';

const DISABLE_COMMENT = /^[ \t]*#[ \t]*getopt-compile[ \t]+disable=([\w-]+(?:,[ \t]*[\w-]+)*)/;

/** How far a comment may be above the line, which keeps the search linear. */
const MAX_DISTANCE = 100;

function codesIn(line: string): string[] {
  return DISABLE_COMMENT.exec(withoutByteOrderMark(line))?.[1].split(/,[ \t]*/) ?? [];
}

export const isDisableComment = (line: string): boolean => codesIn(line).length > 0;

/**
 * Other comments, such as a shellcheck directive, may come between the comment and its line.
 * If the line continues another after a backslash, the comment goes above the first of them.
 */
export function isDisabled(lines: readonly string[], { line, code }: Diagnostic): boolean {
  const above = lines.slice(Math.max(0, line - MAX_DISTANCE), line);
  for (const text of above.reverse()) {
    if (codesIn(text).includes(code)) return true;
    if (!isComment(text) && !/\\\r?\n$/.test(text)) break;
  }
  return false;
}

// The comments around a block. The first holds the arguments that made it, and the last a checksum.
import { decode } from '../../command/bytes';
import { spellForSh } from '../../sh/quote';
import { splitMarkerArguments } from './marker-arguments';
import { CompileError } from '../compile-error';
import { linesOfText } from '../syntax/parsed-script';
import type { ParsedScript } from '../syntax/parsed-script';

/** Its numbers are indexes of lines. */
export interface Block {
  readonly indent: string;
  /** The opening marker, which may take several lines. */
  readonly start: number;
  readonly bodyStart: number;
  /** The closing marker. */
  readonly end: number;
  /** There is none in a block of version 0.2.0, or in one that is yet to be filled. */
  readonly checksum: string | undefined;
  args(): string[];
}

const CLOSING = '# <<< getopt-compile';
const MARKER =
  /^(?:\xef\xbb\xbf)?([ \t]*)#[ \t]*(>>>|<<<)[ \t]*getopt-compile(?![^ \t\r\n])(.*?)\r?\n?$/s;
const LINE_WIDTH = 100;

/** Wraps with backslashes, as in sh: between words, or after a comma in a plain one. */
export function opening(args: readonly string[]): string[] {
  const pieces = args
    .map(spellForSh)
    .flatMap((word) => (/^\$?'/.test(word) ? [` ${word}`] : ` ${word}`.split(/(?<=,)/)));
  const lines = ['# >>> getopt-compile'];
  for (const piece of pieces) {
    const line = lines.pop()!;
    if (line.length + piece.length < LINE_WIDTH - 1) lines.push(line + piece);
    else lines.push(`${line}${piece.startsWith(' ') ? ' ' : ''}\\`, `#   ${piece.trimStart()}`);
  }
  return lines;
}

export function closing(checksum: string): string {
  return `${CLOSING} ${checksum}`;
}

/** Joins the lines of an opening marker. Returns its text, and the index of the line after it. */
function unwrap(lines: readonly string[], start: number, first: string): [string, number] {
  const parts = [first];
  for (let index = start + 1; ; index++) {
    const isContinued = /(?<!\\)(\\\\)*\\$/.test(parts.at(-1)!);
    if (!isContinued) return [parts.join(''), index];
    const next = /^[ \t]*#[ \t]*(.*?)\r?\n?$/s.exec(lines[index] ?? '');
    if (next === null || MARKER.test(lines[index])) {
      throw new CompileError(
        'this marker ends in a backslash, but no comment continues it',
        index - 1,
      );
    }
    parts.push(parts.pop()!.slice(0, -1), next[1]);
  }
}

/** Markers in a here-document or between quotes are only text. */
export function blocksIn(source: ParsedScript): Block[] {
  const [{ lines }, inText] = [source, linesOfText(source)];
  const markers = lines.flatMap((line, index) => {
    const found = !inText.has(index) && MARKER.exec(line);
    return found ? { index, indent: found[1], opens: found[2] === '>>>', rest: found[3] } : [];
  });
  const blocks: Block[] = [];
  for (let nth = 0; nth < markers.length; nth += 2) {
    const [{ index: start, indent, opens, rest }, last] = [markers[nth], markers.at(nth + 1)];
    if (!opens) throw new CompileError('this marker closes no block', start);
    if (last?.opens !== false)
      throw new CompileError(`this block is not closed by '${CLOSING}'`, start);
    const [text, bodyStart] = unwrap(lines, start, rest);
    const checksum = /^ ([\da-f]{8})\b/.exec(last.rest)?.[1];
    const args = (): string[] => splitMarkerArguments(decode(Buffer.from(text, 'latin1')));
    blocks.push({ indent, start, bodyStart, end: last.index, checksum, args });
  }
  return blocks;
}

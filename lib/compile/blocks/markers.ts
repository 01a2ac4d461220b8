// Reads and writes the two marker comments around a block. The opening marker holds the arguments
// that generated the block, and the closing marker holds a checksum of the lines between them.
import { spellForSh } from '../../sh/quote';
import { CompileError } from '../compile-error';
import { quotedLines } from '../syntax/parsed-script';
import type { ParsedScript } from '../syntax/parsed-script';
import { fromByteString } from '../syntax/script-text';

/** Where a block is, and what its markers say. Line numbers are zero-based. */
export interface MarkedRange {
  readonly indent: string;
  /** Whether the markers follow `{` and `}`, as they do in an `--embed` block since 0.5.0. */
  readonly hasBraces: boolean;
  /** The first line of the block. The opening marker may take several lines. */
  readonly start: number;
  /** The first line after the opening marker. */
  readonly bodyStart: number;
  /** The line of the closing marker. */
  readonly end: number;
  /** Missing from a block of version 0.2.0, and from one that has not been filled in yet. */
  readonly checksum: string | undefined;
  /** The arguments in the opening marker, still quoted. */
  readonly argumentText: string;
}

interface Marker {
  readonly line: number;
  readonly indent: string;
  readonly brace: string | undefined;
  readonly isOpening: boolean;
  /** The text after `getopt-compile`. */
  readonly rest: string;
}

const CLOSING = '# <<< getopt-compile';
const MARKER =
  /^(?:\xef\xbb\xbf)?([ \t]*)(?:([{}])[ \t]+)?#[ \t]*(>>>|<<<)[ \t]*getopt-compile(?![^ \t\r\n])(.*?)\r?\n?$/s;
const LINE_WIDTH = 100;

export const isMarker = (line: string): boolean => MARKER.test(line);

/** A long marker is wrapped with backslashes: between arguments, or after an unquoted comma. */
export function openingMarker(args: readonly string[]): string[] {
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

export function closingMarker(checksum: string): string {
  return `${CLOSING} ${checksum}`;
}

/** Joins the lines of an opening marker that is wrapped with backslashes. */
function unwrap(
  lines: readonly string[],
  opening: Marker,
): Pick<MarkedRange, 'argumentText' | 'bodyStart'> {
  let joined = '';
  let part = opening.rest;
  let line = opening.line + 1;
  while (/(?<!\\)(\\\\)*\\$/.test(part)) {
    const comment = /^[ \t]*#[ \t]*(.*?)\r?\n?$/s.exec(lines[line] ?? '');
    if (comment === null || isMarker(lines[line])) {
      throw new CompileError(
        'this marker ends in a backslash, but the next line does not continue it; remove the backslash',
        line - 1,
      );
    }
    joined += part.slice(0, -1);
    part = comment[1];
    line++;
  }
  return { argumentText: fromByteString(joined + part), bodyStart: line };
}

/** A line in a here-document or between quotes is only text, even if it looks like a marker. */
function markersIn(script: ParsedScript): Marker[] {
  const markers = script.lines.flatMap((text, line) => {
    const match = text.includes('getopt-compile') && MARKER.exec(text);
    if (!match) return [];
    const [, indent, brace, arrows, rest] = match;
    return { line, indent, brace, isOpening: arrows === '>>>', rest };
  });
  if (markers.length === 0) return [];
  const quoted = quotedLines(script);
  return markers.filter(({ line }) => !quoted.has(line));
}

function rangeBetween(lines: readonly string[], opening: Marker, closing: Marker): MarkedRange {
  const hasBraces = closing.brace === '}';
  // A formatter may move the opening marker to the line below its brace.
  const isBelowBrace = hasBraces && !opening.brace && lines[opening.line - 1]?.trim() === '{';
  if (hasBraces !== (opening.brace === '{' || isBelowBrace)) {
    throw new CompileError(
      "only one marker of this block follows a brace; restore the '{' before the opening marker and the '}' before the closing marker",
      opening.line,
    );
  }
  return {
    indent: hasBraces ? closing.indent : opening.indent,
    hasBraces,
    start: isBelowBrace ? opening.line - 1 : opening.line,
    end: closing.line,
    checksum: /^ ([\da-f]{8})\b/.exec(closing.rest)?.[1],
    ...unwrap(lines, opening),
  };
}

/** @throws CompileError if the markers do not come in pairs. */
export function markedRangesIn(script: ParsedScript): MarkedRange[] {
  const markers = markersIn(script);
  const ranges: MarkedRange[] = [];
  for (let index = 0; index < markers.length; index += 2) {
    const opening = markers[index];
    const closing = markers.at(index + 1);
    if (!opening.isOpening) {
      throw new CompileError(
        'this closing marker has no opening marker; restore the opening marker, or delete this line',
        opening.line,
      );
    }
    if (closing === undefined || closing.isOpening) {
      const missingLine = opening.brace ? `} ${CLOSING}` : CLOSING;
      throw new CompileError(
        `this block is not closed; add '${missingLine}' after its last line`,
        opening.line,
      );
    }
    ranges.push(rangeBetween(script.lines, opening, closing));
  }
  return ranges;
}

// Adds, updates and removes blocks. Every other byte of the script stays as it is.
import { bodyFor } from '../body';
import { isDisableComment } from '../checks/disable-comments';
import type { ParsedScript } from '../syntax/parsed-script';
import {
  byteOrderMarkOf,
  isBlank,
  isComment,
  lineEndingOf,
  toByteString,
  withoutByteOrderMark,
  withoutLineEnding,
} from '../syntax/script-text';
import { EMBEDDED_OPENING, embeddedBlock, isEmbedded } from './block';
import type { Block } from './block';
import { lineEndingFor } from './block-state';
import { checksumOf } from './checksum';
import { closingMarker, isMarker } from './markers';

/** The code of a script while it is being changed. All line numbers refer to the original. */
export class Revision {
  private readonly byteOrderMark: string;
  /** The new text for each original line, which may be empty or span several lines. */
  private readonly parts: string[];
  /** The text that is inserted above the first line. */
  private top = '';

  constructor(private readonly script: ParsedScript) {
    this.byteOrderMark = byteOrderMarkOf(script.lines[0]);
    this.parts = script.lines.with(0, withoutByteOrderMark(script.lines[0]));
  }

  /** The revised code, without the payload. */
  get code(): string {
    return this.byteOrderMark + this.top + this.parts.join('');
  }

  /** Returns the new number of each original line. */
  newLineNumbers(): number[] {
    const countLines = (text: string): number => text.split('\n').length - 1;
    const numbers = [countLines(this.top)];
    for (const part of this.parts) numbers.push(numbers.at(-1)! + countLines(part));
    return numbers;
  }

  /** Inserts an `--embed` block. Nothing else is added, so `removeBlock` can undo this exactly. */
  addEmbeddedBlock(): this {
    const line = lineForNewBlock(this.script.lines);
    const lineEnding = lineEndingOf(this.script.lines[0]);
    const block = embeddedBlock().join(lineEnding);
    if (line === 0) this.top = block + lineEnding;
    else if (this.parts[line - 1].endsWith('\n')) this.parts[line - 1] += block + lineEnding;
    // The file has no final newline, and must stay that way.
    else this.parts[line - 1] += lineEnding + block;
    return this;
  }

  updateBlock(block: Block): this {
    const { start, bodyStart, end } = block;
    const lineEnding = lineEndingFor(this.script.lines, block);
    const needsBraces = isEmbedded(block) && !block.hasBraces;
    // Version 0.4.0 indented the whole block, even at the top level.
    const indent = needsBraces && !this.isNested(block) ? '' : block.indent;
    const bodyIndent = needsBraces || block.hasBraces ? `${indent}\t` : indent;
    const body = bodyFor(block.call);
    const closing = this.parts[end].replace(
      /#.*?getopt-compile( [\da-f]{8}\b)?/,
      closingMarker(checksumOf(body)),
    );
    // A line that starts with a quote continues a quoted string, so it must not be indented.
    const indented = body.map((line) => (line.startsWith("'") ? line : bodyIndent + line));

    this.parts.fill('', needsBraces ? start : bodyStart, end);
    if (needsBraces) this.parts[start] = indent + EMBEDDED_OPENING + lineEnding;
    this.parts[end] =
      toByteString(indented.join(lineEnding) + lineEnding) +
      (needsBraces ? `${indent}} ${closing.trimStart()}` : closing);
    return this;
  }

  removeBlock({ start, end }: Block): this {
    if (start > 0 && !this.parts[end].endsWith('\n')) {
      this.parts[start - 1] = withoutLineEnding(this.parts[start - 1]);
    }
    this.parts.fill('', start, end + 1);
    return this;
  }

  /** Whether the block is inside a function or another compound command. */
  private isNested({ start, end }: Block): boolean {
    const { script } = this;
    return script.statements.some(
      (each) => script.lineOf(each) < start && script.lineOf(each, each.end - 1) > end,
    );
  }
}

/** A new block goes below the opening comments, and below the blank line after them if any. */
function lineForNewBlock(lines: readonly string[]): number {
  // The opening comments end before another block, and before a comment that disables a check.
  const firstCode = lines.findIndex(
    (line) => isMarker(line) || isDisableComment(line) || (!isComment(line) && !isBlank(line)),
  );
  const header = firstCode === -1 ? lines : lines.slice(0, firstCode);
  const afterComments = header.findLastIndex(isComment) + 1;
  return afterComments > 0 && isBlank(lines[afterComments] ?? '')
    ? afterComments + 1
    : afterComments;
}

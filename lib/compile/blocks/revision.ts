// Makes the blocks of a script again, or adds one, and leaves every other byte as it is.
import { decode } from '../../command/bytes';
import { bodyFor } from '../body';
import { callInMarker } from '../call';
import type { FixedCall } from '../call';
import { examine } from '../checks/run-checks';
import type { Finding } from '../checks/run-checks';
import { checksumOf, conditionOf, findEdit } from './block-state';
import type { Condition } from './block-state';
import { EMBEDDED_INDENT, indexForBlock, isComment, prefixed } from './placement';
import { blocksIn, closing, opening } from './markers';
import type { Block } from './markers';
import { CompileError } from '../compile-error';
import { linesOf, parseScript } from '../syntax/parsed-script';
import type { ParsedScript } from '../syntax/parsed-script';

/** Its indexes are those of the lines as they were. In its text, one character is one byte. */
export interface Revision {
  readonly text: string;
  readonly addsBlock: boolean;
  /** The blocks that were made again. */
  readonly renewed: readonly Renewal[];
  readonly findings: readonly Finding[];
  /** Where a line stands in `text`. */
  indexAfter(index: number): number;
}

export interface Renewal {
  readonly condition: Exclude<Condition, 'fresh'>;
  /** Of the opening marker or, if it can be told, of the edit. */
  readonly index: number;
}

const newlineOf = (line: string): string => (line.endsWith('\r\n') ? '\r\n' : '\n');
const asBytes = (text: string): string => Buffer.from(text).toString('latin1');

/** With its markers, and without a final newline. */
export function blockFor(args: readonly string[], body: readonly string[]): string[] {
  return [...opening(args), ...body, closing(checksumOf(body))];
}

export function embeddedBlock(): string[] {
  return blockFor(['--embed'], bodyFor(null)).map((line) => EMBEDDED_INDENT + line);
}

/** Each block's call, which is null for the function getopt. */
function callsOf(blocks: readonly Block[], embeds: boolean): (FixedCall | null)[] {
  const starts = new Map<string, number>();
  return blocks.map((block) => {
    try {
      const call = callInMarker(block.args());
      const name = call?.functionName ?? 'getopt';
      if (starts.has(name)) {
        throw new CompileError(`the block on line ${starts.get(name)! + 1} defines ${name} too`);
      }
      if (call && name === 'getopt' && embeds) throw new CompileError('this block defines getopt');
      starts.set(name, block.start);
      return call;
    } catch (error) {
      if (error instanceof CompileError) error.index ??= block.start;
      throw error;
    }
  });
}

/** The new text goes in the closing marker's item, so that no index moves. */
function renew(lines: string[], block: Block, call: FixedCall | null): Renewal[] {
  const { start, bodyStart, end, checksum } = block;
  const fresh = bodyFor(call);
  const old = lines.slice(bodyStart, end).map((line) => decode(Buffer.from(line, 'latin1')));
  const newline = newlineOf(lines[0]) === '\n' ? '\n' : newlineOf(lines[start]);
  const found = conditionOf(old, checksum, fresh);
  const hasOtherNewlines = old.some((line) => newlineOf(line) !== newline);
  if (found === 'fresh' && !hasOtherNewlines) return [];

  // Version 0.3.0 put the block right below the comments, and did not indent it.
  const addedIndent = call === null && block.indent === '' ? EMBEDDED_INDENT : '';
  const gap = call === null && start > 0 && isComment(lines[start - 1]) ? newline : '';
  // A line that starts with a quote is inside a quoted text.
  const body = fresh.map(
    (line) => (line.startsWith("'") ? '' : block.indent + addedIndent) + asBytes(line) + newline,
  );
  const closingLine = lines[end].replace(
    /#.*?getopt-compile( [\da-f]{8}\b)?/,
    closing(checksumOf(fresh)),
  );
  lines[start] = prefixed(lines[start], gap + addedIndent);
  lines.fill('', bodyStart, end);
  lines[end] = body.join('') + addedIndent + closingLine;

  if (found === 'edited')
    return [{ condition: found, index: bodyStart + findEdit(old, checksum, fresh) }];
  return [{ condition: found === 'fresh' ? 'stale' : found, index: start }];
}

/** Into the item of the line before it, so that no index moves. Returns what goes before them all. */
function addGetopt(lines: string[]): string {
  const [index, newline] = [indexForBlock(lines), newlineOf(lines[0])];
  const block = embeddedBlock().join(newline);
  if (index === 0) return block + newline;
  const last = lines[index - 1];
  const gap = isComment(last) ? newline : '';
  // A last line with no newline stays so.
  lines[index - 1] += last.endsWith('\n') ? gap + block + newline : newline + gap + block;
  return '';
}

function outside(blocks: readonly Block[]): (index: number) => boolean {
  return (index) => blocks.every(({ start, end }) => index < start || index > end);
}

function findingsIn(
  path: string,
  source: ParsedScript,
  blocks: readonly Block[],
  embedded: readonly Block[],
  code: string,
): Finding[] {
  const [isOwn, wasThere] = [outside(blocks), outside(embedded)];
  const nodes = source.nodes.filter((node) => isOwn(source.lineOf(node)));
  const before = source.lines.filter((_, index) => wasThere(index));
  const firstError = isOwn(source.firstError ?? -1) ? source.firstError : undefined;
  return examine(path, { ...source, nodes, firstError }, { before, after: linesOf(code) });
}

/** With `embeds`, it adds or renews the function getopt, and leaves the other blocks alone. */
export function revise(path: string, text: string, embeds: boolean): Revision {
  if (/^[^\n]*\0/.test(text))
    throw new CompileError('this is not text; is it UTF-16? sh needs UTF-8');
  const source = parseScript(text);
  const blocks = blocksIn(source);
  if (blocks.length === 0 && !embeds) {
    const place = text.includes('>>> getopt-compile')
      ? ', but in a here-document, in quotes or after exit'
      : '';
    throw new CompileError(`no line starts with '# >>> getopt-compile'${place}`);
  }
  const calls = callsOf(blocks, embeds);
  const embedded = blocks.filter((_, nth) => calls[nth] === null);

  const lines = [...source.lines];
  const renewed = blocks.flatMap((block, nth) =>
    embeds && calls[nth] !== null ? [] : renew(lines, block, calls[nth]),
  );
  const addsBlock = embeds && embedded.length === 0;
  const top = addsBlock ? addGetopt(lines) : '';
  const code = prefixed(lines.join(''), top);
  return {
    text: code + source.payload,
    addsBlock,
    renewed,
    findings: embeds || embedded.length > 0 ? findingsIn(path, source, blocks, embedded, code) : [],
    indexAfter: (index) => (top + lines.slice(0, index).join('')).split('\n').length - 1,
  };
}

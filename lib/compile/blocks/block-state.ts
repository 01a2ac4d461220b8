// Decides whether a block is up to date, and whether replacing it would lose a user's edit.
import { parse } from 'unbash';
import type { SyntaxNode } from 'unbash';
import { bodyFor } from '../body';
import { fromByteString, lineEndingOf, withoutLineEnding } from '../syntax/script-text';
import { nodesIn } from '../syntax/syntax-tree';
import { isEmbedded } from './block';
import type { Block } from './block';
import { checksumOf, normalize } from './checksum';

/**
 * - `fresh`: the block is what this version would write.
 * - `stale`: the block is empty, or unchanged since some release wrote it for some marker.
 * - `unverified`: version 0.2.0 wrote the block. It has no checksum, so it may have been edited.
 * - `edited`: the block was changed after it was generated.
 */
export type BlockState = 'fresh' | 'stale' | 'unverified' | 'edited';

export interface BlockStatus {
  readonly block: Block;
  readonly state: BlockState;
  /** The zero-based line to report: the first edited line if there is one, or else the marker. */
  readonly line: number;
}

function leafTextOf(node: SyntaxNode): string | undefined {
  const hasChildren = ('parts' in node && node.parts) || 'script' in node || 'expression' in node;
  return 'text' in node && node.type !== 'Assignment' && !hasChildren ? node.text : undefined;
}

/**
 * Describes how a shell parses the lines, or returns null after a syntax error. The checksum
 * ignores layout, but some changes of layout matter, such as joining two commands on one line.
 */
function structureOf(lines: readonly string[]): string | null {
  const nodes = nodesIn(parse(lines.map(withoutLineEnding).join('\n')), () => false);
  if (nodes.some((node) => node.type === 'Script' && node.errors?.length)) return null;
  return JSON.stringify(
    nodes.map((node) => [node.type, leafTextOf(node), node.type === 'CaseItem' && node.terminator]),
  );
}

function stateOf(
  body: readonly string[],
  checksum: string | undefined,
  fresh: readonly string[],
): BlockState {
  if (body.every((line) => line.trim() === '')) return 'stale';
  if (normalize(body) === normalize(fresh)) {
    const isIdentical = body.every(
      (line, index) => line.replace(/^\t+|\n$/g, '') === fresh[index]?.replace(/^\t+/, ''),
    );
    if (!isIdentical && structureOf(body) !== structureOf(fresh)) return 'edited';
    return checksum === checksumOf(fresh) ? 'fresh' : 'stale';
  }
  if (checksum === undefined) {
    return body.some((line) => line.includes('# Generated: change')) ? 'unverified' : 'edited';
  }
  return checksum === checksumOf(body) && structureOf(body) !== null ? 'stale' : 'edited';
}

/** Returns the index of the first edited line, or 0 if another version generated the block. */
function findEdit(
  body: readonly string[],
  checksum: string | undefined,
  fresh: readonly string[],
): number {
  if (checksum !== checksumOf(fresh)) return 0;
  const withoutLayout = (text: string): string => text.replace(/[\s;\\]/g, '');
  const generated = withoutLayout(fresh.join(''));
  const added = body.findIndex((line) => !generated.includes(withoutLayout(line)));
  if (added !== -1) return added;
  const changed = body.findIndex((line, index) => line.trim() !== fresh[index]?.trim());
  return Math.max(0, changed);
}

/** A block uses CRLF only if both the script's first line and the opening marker do. */
export function lineEndingFor(lines: readonly string[], { start }: Block): string {
  return lineEndingOf(lines[0]) === '\n' ? '\n' : lineEndingOf(lines[start]);
}

export function statusOf(lines: readonly string[], block: Block): BlockStatus {
  const { start, bodyStart, end, checksum } = block;
  const body = lines.slice(bodyStart, end).map(fromByteString);
  const fresh = bodyFor(block.call);
  const state = stateOf(body, checksum, fresh);
  if (state === 'edited') {
    return { block, state, line: bodyStart + findEdit(body, checksum, fresh) };
  }
  const lineEnding = lineEndingFor(lines, block);
  const hasOldLayout =
    body.some((line) => lineEndingOf(line) !== lineEnding) ||
    (isEmbedded(block) && !block.hasBraces);
  return { block, state: state === 'fresh' && hasOldLayout ? 'stale' : state, line: start };
}

// Whether a block is still as it was generated, so that replacing it loses nothing.
import { createHash } from 'node:crypto';
import { parse } from 'unbash';
import { nodesIn } from '../syntax/parsed-script';

const QUOTED_OR_GAP =
  /'[^']*'|"(?:[^"\\]|\\.)*"|\\[^\n]|(?:[\s;]|\\\n)*([()|&<>]+|$)(?:[\s;]|\\\n)*|(?:[\s;]|\\\n)+/gs;

/** The text less its layout, which an editor or shfmt may change. Checksums depend on it. */
function normalize(lines: readonly string[]): string {
  return lines
    .map((line) => line.replace(/^[ \t]+|\r?\n$/g, ''))
    .join('\n')
    .replace(
      QUOTED_OR_GAP,
      (text, operator?: string) => operator ?? (/^(['"]|\\.)/.test(text) ? text : ' '),
    )
    .trim();
}

export function checksumOf(lines: readonly string[]): string {
  return createHash('sha256').update(normalize(lines)).digest('hex').slice(0, 8);
}

/** What sh makes of the lines: layout that looks idle may join two commands, or be in a quote. */
function structureOf(lines: readonly string[]): string | null {
  const script = parse(lines.map((line) => line.replace(/\r?\n$/, '')).join('\n'));
  const nodes = nodesIn(script);
  if (nodes.some((node) => node.type === 'Script' && node.errors?.length)) return null;
  const isLeaf = (node: object): boolean =>
    'text' in node && !('parts' in node && node.parts) && !('script' in node);
  return JSON.stringify(
    nodes.map((node) => [
      node.type,
      node.type !== 'Assignment' && isLeaf(node) && 'text' in node && node.text,
      node.type === 'CaseItem' && node.terminator,
    ]),
  );
}

/**
 * - `fresh`: what would be written now
 * - `stale`: empty, or as some release wrote it for some marker
 * - `unproven`: of version 0.2.0, which wrote no checksum, so it may have been edited
 */
export type Condition = 'fresh' | 'stale' | 'unproven' | 'edited';

/** `checksum` is from the closing marker, and `fresh` is what would replace the lines. */
export function conditionOf(
  lines: readonly string[],
  checksum: string | undefined,
  fresh: readonly string[],
): Condition {
  if (lines.every((line) => line.trim() === '')) return 'stale';
  if (normalize(lines) === normalize(fresh)) {
    if (structureOf(lines) !== structureOf(fresh)) return 'edited';
    return checksum === checksumOf(fresh) ? 'fresh' : 'stale';
  }
  if (checksum === undefined) {
    return lines.some((line) => line.includes('# Generated: change')) ? 'unproven' : 'edited';
  }
  return checksum === checksumOf(lines) && structureOf(lines) !== null ? 'stale' : 'edited';
}

/** The index of the first line that `fresh` lacks. Only a block that was once `fresh` can tell. */
export function findEdit(
  lines: readonly string[],
  checksum: string | undefined,
  fresh: readonly string[],
): number {
  if (checksum !== checksumOf(fresh)) return 0;
  const exact = lines.findIndex((line, index) => line.trim() !== fresh[index]?.trim());
  const squeeze = (text: string): string => text.replace(/[\s;\\]/g, '');
  const generated = squeeze(fresh.join(''));
  const foreign = lines.findIndex((line) => !generated.includes(squeeze(line)));
  return Math.max(0, foreign === -1 ? exact : foreign);
}

// A block is the generated code between two markers. This file finds blocks and builds new ones.
import { bodyFor } from '../body';
import { callInMarker } from '../call';
import type { FixedCall } from '../call';
import { CompileError } from '../compile-error';
import type { ParsedScript } from '../syntax/parsed-script';
import { checksumOf } from './checksum';
import { splitMarkerArguments } from './marker-arguments';
import { closingMarker, markedRangesIn, openingMarker } from './markers';
import type { MarkedRange } from './markers';

export interface Block extends MarkedRange {
  /** The getopt call that the block performs, or null for an `--embed` block. */
  readonly call: FixedCall | null;
}

export const isEmbedded = ({ call }: Block): boolean => call === null;

export const functionNameOf = ({ call }: Block): string => call?.functionName ?? 'getopt';

function withCall(range: MarkedRange): Block {
  try {
    return { ...range, call: callInMarker(splitMarkerArguments(range.argumentText)) };
  } catch (error) {
    if (error instanceof CompileError) error.line ??= range.start;
    throw error;
  }
}

/** @throws CompileError if a marker is invalid, or two blocks define the same function. */
export function blocksIn(script: ParsedScript): Block[] {
  const byName = new Map<string, Block>();
  for (const range of markedRangesIn(script)) {
    const block = withCall(range);
    const name = functionNameOf(block);
    const earlier = byName.get(name);
    if (earlier !== undefined) {
      throw new CompileError(
        `the block on line ${earlier.start + 1} already defines ${name}; delete one of the blocks, or rename a function with --function`,
        block.start,
      );
    }
    byName.set(name, block);
  }
  return [...byName.values()];
}

/** Returns the lines of a block for one fixed call, which `args` describes. */
export function fixedCallBlock(args: readonly string[], call: FixedCall): string[] {
  const body = bodyFor(call);
  return [...openingMarker(args), ...body, closingMarker(checksumOf(body))];
}

export const EMBEDDED_OPENING = `{ ${openingMarker(['--embed'])[0]}`;

/**
 * Returns the lines of an `--embed` block. Many scripts print their help with `grep '^#' "$0"`, so
 * no line may start with `#`. The braces give shfmt a reason to keep every comment indented.
 */
export function embeddedBlock(): string[] {
  const body = bodyFor(null);
  return [
    EMBEDDED_OPENING,
    ...body.map((line) => `\t${line}`),
    `} ${closingMarker(checksumOf(body))}`,
  ];
}

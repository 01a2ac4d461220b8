// Makes the blocks of a script again, or adds one, and leaves every other byte as it is.
import { bodyFor } from './body';
import { callInMarker } from './call';
import { codeLinesOf } from './code-lines';
import { checksumOf, essenceOf, findEdit } from './edits';
import { callsOfPrograms, checkHasNoGetopt, checkIsBourne, indexForBlock } from './embed';
import { blocksIn, closing, opening } from './markers';
import type { Block } from './markers';
import { Refusal } from './refusal';

export interface Job {
  readonly embeds: boolean;
  /** Whether a block that was edited may be replaced. */
  readonly forces: boolean;
}

export interface Revision {
  readonly text: string;
  /** The index of the line on which each stale block starts. */
  readonly stale: readonly number[];
  /** Each with the index of its line in `text`. */
  readonly warnings: readonly [index: number, text: string][];
}

const newlineOf = (line: string): string => (line.endsWith('\r\n') ? '\r\n' : '\n');
const linesOf = (text: string): string[] => text.split(/(?<=\n)/);

/** With its markers, and without a final newline. */
export function blockFor(args: readonly string[], body: readonly string[]): string[] {
  return [...opening(args), ...body, closing(checksumOf(body))];
}

/** Runs `work` so that a refusal names the block, if it names no line of its own. */
function about<Result>({ start }: Block, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) error.index ??= start;
    throw error;
  }
}

/** Returns whether the block was stale. Its text goes in one item, so that no index moves. */
function renew(lines: string[], block: Block, fresh: readonly string[], { forces }: Job): boolean {
  const { indent, bodyStart, end, checksum } = block;
  const old = lines.slice(bodyStart, end);
  if (essenceOf(old) === essenceOf(fresh) && checksum === checksumOf(fresh)) return false;
  const edit = forces ? -1 : findEdit(old, checksum, fresh);
  if (edit !== -1) {
    throw new Refusal(
      'this line is inside a block, but was not generated; move it out, or drop it with --force',
      bodyStart + edit,
    );
  }
  const newline = newlineOf(lines[block.start]);
  // A line that starts with a quote is inside a quoted text.
  const body = fresh.map((line) => (line.startsWith("'") ? '' : indent) + line + newline);
  lines.fill('', bodyStart, end);
  lines[end] =
    body.join('') +
    lines[end].replace(/#.*?getopt-compile( [\da-f]{8}\b)?/, closing(checksumOf(fresh)));
  return true;
}

function withGetopt(lines: readonly string[]): string[] {
  const [index, newline] = [indexForBlock(lines), newlineOf(lines[0])];
  const block = blockFor(['--embed'], bodyFor(null)).join(newline);
  // A last line with no newline stays so, and a byte order mark stays first.
  if (index > 0 && !lines[index - 1].endsWith('\n')) return [...lines, newline + block];
  const mark = index === 0 && lines[0].startsWith('\ufeff') ? '\ufeff' : '';
  const rest = lines.slice(index).join('').slice(mark.length);
  return [...lines.slice(0, index), mark + block + newline, rest];
}

/** Line by line, with nothing for the lines of blocks. */
function ownCodeOf(lines: readonly string[]): ReturnType<typeof codeLinesOf> {
  const code = codeLinesOf(lines);
  for (const { start, end } of blocksIn(lines)) code.fill({ place: 'code', code: '' }, start, end);
  return code;
}

export function revise(path: string, text: string, job: Job): Revision {
  let lines = linesOf(text);
  if (job.embeds) checkIsBourne(path, lines);
  if (lines[0].includes('\0')) throw new Refusal('this is not text; is it UTF-16? sh needs UTF-8');
  const blocks = blocksIn(lines);
  if (blocks.length === 0 && !job.embeds) {
    const problem = text.includes('>>> getopt-compile') ? ', but in a here-document or quotes' : '';
    throw new Refusal(`no line starts with '# >>> getopt-compile'${problem}`);
  }
  if (job.embeds) checkHasNoGetopt(ownCodeOf(lines));

  const starts = new Map<string, number>();
  const stale = blocks.filter((block) =>
    about(block, () => {
      const call = callInMarker(block.args());
      const name = call?.functionName ?? 'getopt';
      if (starts.has(name)) {
        throw new Refusal(`the block on line ${starts.get(name)! + 1} defines ${name} too`);
      }
      if (call && name === 'getopt' && job.embeds) throw new Refusal('this block defines getopt');
      starts.set(name, block.start);
      // --embed leaves the other blocks to --update.
      return (!job.embeds || call === null) && renew(lines, block, bodyFor(call), job);
    }),
  );
  if (job.embeds && !starts.has('getopt')) lines = withGetopt(lines);

  const revised = lines.join('');
  const calls = job.embeds ? callsOfPrograms(ownCodeOf(linesOf(revised))) : [];
  return {
    text: revised,
    stale: stale.map(({ start }) => start),
    warnings: calls.map(([index, call]) => [
      index,
      `'${call}' starts a program, and not the function; write plain getopt`,
    ]),
  };
}

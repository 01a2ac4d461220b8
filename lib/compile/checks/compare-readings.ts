// Predicts whether code that reads the script's own text gets the same result with the block in it.
import type { CaseItem, Command, SyntaxNode } from 'unbash';
import { BOURNE_SHELL } from '../analysis/resolved-command';
import { MEASURED } from '../analysis/placeholders';
import type { WordValues } from '../analysis/word-values';
import { shellPatternToRegExp } from '../filters/shell-pattern';
import { filterFor, ifSupported } from '../filters/text-filters';
import { isCommand, nodesIn } from '../syntax/syntax-tree';

export type Outcome = 'same' | 'different' | 'unknown';

/** The lines of a script without the block and with it. Both end in a sample of any payload. */
export interface ScriptVersions {
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly payload: 'none' | 'whole' | 'sample';
}

export interface Stage {
  readonly program: string;
  readonly args: readonly string[];
}

/** Enough of a payload to hold the line that marks its start, and to show that it has moved. */
const PAYLOAD_SAMPLE_LENGTH = 2 ** 16;

/** Programs that store, show or run a complete copy of the script. */
const TAKES_COPY = /^(ssh|su|tee|less|more)$/;

/** Programs whose output is practically certain to change when their input does. */
const SHOWS_CHANGES =
  /^(base64|bunzip2|bzip2|column|cpio|cut|expand|fmt|fold|gunzip|gzip|less|more|nl|sort|tar|tr|unxz|uudecode|xz|zcat|zstd)$/;

export function scriptVersions(before: string, after: string, payload: string): ScriptVersions {
  const split = (code: string): string[] =>
    (code + payload.slice(0, PAYLOAD_SAMPLE_LENGTH)).replace(/\r?\n$/, '').split(/\r?\n/);
  const extent = payload.length > PAYLOAD_SAMPLE_LENGTH ? 'sample' : 'whole';
  return { before: split(before), after: split(after), payload: payload.trim() ? extent : 'none' };
}

const areEqual = (one: readonly string[], other: readonly string[]): boolean =>
  one.length === other.length && one.every((line, index) => line === other[index]);

/** Whether `after` is `before` with the whole block inserted. */
function gainsBlock(
  before: readonly string[],
  after: readonly string[],
  blockLength: number,
): boolean {
  const start = after.findIndex((line, index) => line !== before[index]);
  if (!after[start]?.includes('>>> getopt-compile')) return false;
  return areEqual(before, after.toSpliced(start, blockLength));
}

/** Recognizes `tail -n +$line` and `sed "1,${line}d"`, where the script found the line itself. */
function skipsToMeasuredLine({ program, args }: Stage): boolean {
  const range = new RegExp(`^(1,${MEASURED} *d|${MEASURED},(\\$|${MEASURED}) *(p|!d))$`, 'u');
  if (/^g?sed$/.test(program)) return args.some((word) => range.test(word));
  if (program === 'dd') return args.includes(`skip=${MEASURED}`);
  return /^g?tail$/.test(program) && args.some((word) => word.endsWith(MEASURED));
}

/**
 * Runs both versions through a pipeline. Once a stage prints the same for both, the later stages
 * do too. A complete copy of the script is as good as before, unless `isOutputUsed` by more code.
 */
export function comparePipeline(
  stages: readonly Stage[],
  versions: ScriptVersions,
  isOutputUsed: boolean,
): Outcome {
  let { before, after } = versions;
  const blockLength = after.length - before.length;
  for (const stage of stages) {
    const { program, args } = stage;
    if (skipsToMeasuredLine(stage)) return 'same';
    const filter = filterFor(program);
    if (filter === undefined && gainsBlock(before, after, blockLength)) {
      const takesCopy = TAKES_COPY.test(program) || BOURNE_SHELL.test(program);
      return takesCopy && before.length === versions.before.length ? 'same' : 'unknown';
    }
    if (filter === undefined) {
      const isLast = stage === stages.at(-1);
      const isProven = versions.payload !== 'none' || (isLast && SHOWS_CHANGES.test(program));
      return isProven ? 'different' : 'unknown';
    }
    const outputs = ifSupported(() => [before, after].map((lines) => filter(args, lines)));
    if (outputs === undefined) return 'unknown';
    [before, after] = outputs;
    if (areEqual(before, after)) {
      // The command may be looking for something beyond the sample.
      return versions.payload === 'sample' && before.join('') === '' ? 'unknown' : 'same';
    }
  }
  if (!gainsBlock(before, after, blockLength)) return 'different';
  if (before.length === versions.before.length) return isOutputUsed ? 'unknown' : 'same';
  // An excerpt that calls getopt may become a script of its own. Any other, such as a help text, is spoilt.
  return before.some((line) => /^[^#]*getopt/.test(line)) ? 'unknown' : 'different';
}

/** Returns the name of the one command in a branch: '' if it is empty, undefined if it has more. */
function soleCommandOf({ body }: CaseItem): string | undefined {
  if (body.commands.length === 0) return '';
  const { command } = body.commands[0];
  return body.commands.length === 1 && isCommand(command) ? command.name?.value : undefined;
}

/** Recognizes `while read -r line; do case $line in ...; esac; done`. */
function parseReadLoop(
  loop: SyntaxNode,
): { read: Command; items: readonly CaseItem[] } | undefined {
  if (loop.type !== 'While' || loop.body.commands.length !== 1) return undefined;
  const read = nodesIn(loop.clause).find(isCommand);
  const { command: body } = loop.body.commands[0];
  if (read?.name?.value !== 'read' || body.type !== 'Case') return undefined;
  const names = read.args.filter(({ text }) => text !== '-r').map(({ text }) => text);
  const isOnLine = body.word.text.replace(/["{}]/g, '') === `$${names.join(' ')}`;
  return isOnLine ? { read, items: body.items } : undefined;
}

/** Compares which branches a loop over the script's lines takes for each version. */
export function compareLoop(
  loop: SyntaxNode,
  versions: ScriptVersions,
  values: WordValues,
): Outcome {
  const parsed = parseReadLoop(loop);
  if (parsed === undefined) return 'unknown';
  // Without IFS=, read strips the indentation that keeps the block's comments out of sight.
  const keepsIndent = parsed.read.prefix.some((each) => 'name' in each && each.name === 'IFS');
  const branches = ifSupported(() =>
    parsed.items.map((item) => ({
      patterns: item.pattern.map((pattern) => shellPatternToRegExp(pattern, values)),
      action: soleCommandOf(item),
    })),
  );
  if (branches === undefined) return 'unknown';

  function handledLines(lines: readonly string[]): string[] {
    const handled: string[] = [];
    for (const line of lines) {
      const text = keepsIndent ? line : line.trim();
      const branch = branches!.find(({ patterns }) => patterns.some((each) => each.test(text)));
      if (branch === undefined || /^(|:|continue|true)$/.test(branch.action ?? 'other')) continue;
      if (/^(break|exit|return)$/.test(branch.action ?? '')) break;
      handled.push(text);
    }
    return handled;
  }
  if (areEqual(handledLines(versions.before), handledLines(versions.after))) return 'same';
  const isSimple = branches.every(({ action }) => action !== undefined);
  return isSimple ? 'different' : 'unknown';
}

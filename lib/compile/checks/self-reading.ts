// A script that reads its own text may get something else once the block is in it.
import { parse } from 'unbash';
import type { Command, Redirection, SyntaxNode } from 'unbash';
import { nodesIn } from '../syntax/parsed-script';
import type { ParsedScript } from '../syntax/parsed-script';
import { USE_STANDALONE } from './diagnostic';
import type { Diagnostic } from './diagnostic';
import { isFilter, outputOf } from '../filters/text-filters';
import { STARTER } from './getopt-uses';
import { OTHER_INTERPRETER } from './language';
import { OWN_PATH, isOwnFile } from '../analysis/word-values';
import type { Invocation, Values } from '../analysis/word-values';

/** The script's lines without the block and with it. */
export interface Versions {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** Enough of a payload to hold the line that marks its start, and to show that it has moved. */
const SAMPLE_OF_PAYLOAD = 2 ** 16;

const ARCHIVER = /^(unzip|zipinfo|7z[ar]?|unrar|tar|bsdtar|mount|losetup)$/;
const BY_POSITION = `the script reads its own text, and would get other lines with the block in it; ${USE_STANDALONE}`;

/** Whether the pipeline prints the same of both, or a whole copy of each. Blank lines aside. */
function isUnmoved(
  pipeline: readonly Invocation[],
  { before, after }: Versions,
  payload: string,
): boolean {
  const [old, now] = [before, after].map((lines) => {
    const text = lines.join('') + payload.slice(0, SAMPLE_OF_PAYLOAD);
    return outputOf(pipeline, text.replace(/\r?\n$/, '').split(/\r?\n/))?.filter(
      (line) => line !== '',
    );
  });
  if (!old || !now) return false;
  const [first, last] = ['>>>', '<<<'].map((mark) =>
    now.findIndex((line) => line.includes(`${mark} getopt-compile`)),
  );
  const withoutBlock = first !== -1 && last > first ? now.toSpliced(first, last - first + 1) : now;
  const isCopy = now.length - withoutBlock.length >= after.length - before.length - 1;
  return (isCopy ? withoutBlock : now).join('\n') === old.join('\n');
}

export function checkSelfReading(
  source: ParsedScript,
  values: Values,
  versions: Versions,
): Diagnostic[] {
  const isFromOwnFile = (redirects: readonly Redirection[]): boolean =>
    redirects.some(
      (each) => each.operator === '<' && each.target && isOwnFile(values.of(each.target)),
    );
  const takesOwnFile = (command: Command): boolean =>
    isFromOwnFile(command.redirects) ||
    values.invocationOf(command).args.some((word) => isOwnFile(word.replace(/^if=/, '')));

  const laterStages = new Map<SyntaxNode, readonly SyntaxNode[]>();
  for (const node of source.nodes) {
    if (node.type !== 'Pipeline') continue;
    node.commands.forEach((stage, nth) =>
      laterStages.set(stage, node.commands.slice(nth + 1, nth + 9)),
    );
  }

  function problemIn(command: Command): string | undefined {
    const invocation = values.invocationOf(command);
    const { program, args } = invocation;
    // eval 'exec perl -x "$0"'
    if (program === 'eval') {
      const inner = nodesIn(parse(args.join(' ').replaceAll(OWN_PATH, '$0')));
      const isPlain = (node: SyntaxNode): node is Command =>
        node.type === 'Command' && node.name?.value !== 'eval';
      return inner.filter(isPlain).map(problemIn).find(Boolean);
    }
    if (!takesOwnFile(command)) return undefined;
    const runsRest =
      command.name?.value === 'exec' &&
      /^[^#\s]/m.test(source.payload) &&
      !/sh$/.test(program) &&
      !STARTER.test(program) &&
      !isOwnFile(program);
    const isProgramFile =
      args.some((word, nth) => word === '-f' && isOwnFile(args[nth + 1] ?? '')) &&
      isFilter(invocation);
    if (OTHER_INTERPRETER.test(program) || isProgramFile || (runsRest && !isFilter(invocation))) {
      return `the script is also a program in another language, which would meet the block; ${USE_STANDALONE}`;
    }
    if (ARCHIVER.test(program) && source.payload !== '') return BY_POSITION;
    const later = (laterStages.get(command) ?? []).map((stage) =>
      stage.type === 'Command' ? values.invocationOf(stage) : { program: '', args: [] },
    );
    return isUnmoved([invocation, ...later], versions, source.payload) ? undefined : BY_POSITION;
  }

  /** `read` drops the indent that keeps the block's comments apart, unless IFS is empty. */
  function problemInLoop(loop: SyntaxNode): string | undefined {
    const isCareful = (node: SyntaxNode): boolean =>
      (node.type === 'Command' && /^(break|return|exit)$/.test(node.name?.value ?? '')) ||
      (node.type === 'Assignment' && node.name === 'IFS');
    return nodesIn(loop).some(isCareful) ? undefined : BY_POSITION;
  }

  return source.nodes.flatMap((node) => {
    const isLoop = node.type === 'Redirected' && isFromOwnFile(node.redirects);
    const text = node.type === 'Command' ? problemIn(node) : isLoop && problemInLoop(node);
    return text ? { index: source.lineOf(node), text, breaks: true } : [];
  });
}

// A script that reads its own text, as in `sed -n 2,9p "$0"`, may get other lines once the block
// is in it. Every use of the script's path that is not known to be harmless is reported.
import { basename } from 'node:path';
import type { Redirected, SyntaxNode } from 'unbash';

import { destinationOf } from '../analysis/data-flow';

import { BOURNE_SHELL, programOf } from '../analysis/resolved-command';
import type { Invocation } from '../analysis/resolved-command';
import { isLiteral } from '../analysis/placeholders';
import { inputFilesOf } from '../analysis/word-values';
import { filterFor } from '../filters/text-filters';
import { toByteString } from '../syntax/script-text';
import { enclosingFunction, isCommand } from '../syntax/syntax-tree';
import { findingAt } from './check-context';
import type { CheckContext, Finding } from './check-context';
import { compareLoop, comparePipeline } from './compare-readings';
import type { Outcome, ScriptVersions, Stage } from './compare-readings';
import { USE_STANDALONE, excerpt } from './diagnostic';
import type { Problem } from './diagnostic';
import { OTHER_INTERPRETER } from './language';
import {
  READER,
  certaintyOf,
  hasOwnPathInCode,
  isHarmlessCommand,
  mentionsOwnFile,
  ownFileOperandsOf,
  restartsScript,
  runsArguments,
  strongestOf,
} from './own-path-uses';
import type { Certainty } from './own-path-uses';

const ARCHIVER = /^(unzip|zipinfo|7z[ar]?|unrar|tar|bsdtar|mount|losetup)$/;

const READS_ITSELF: Problem = {
  code: 'reads-itself',
  message: `the script reads its own text, and would get different lines with the block in it; move the text to a here-document, or ${USE_STANDALONE}`,
};

const OTHER_LANGUAGE: Problem = {
  code: 'other-language',
  message: `the script is also a program in another language, whose interpreter would read the block; ${USE_STANDALONE}`,
};

const GAVE_UP: Problem = {
  code: 'analysis-limit',
  message:
    'the script reads its own text, and predicting the result took too long; check that the result is the same with the block',
};

const mayReadItself = (reader: string): Problem => ({
  code: 'may-read-itself',
  message: `${reader} may read the script's own text, which the block changes; check that the result is the same with the block`,
});

class SelfReadingCheck {
  private readonly outcomes = new Map<string, Outcome | undefined>();
  private readonly functionsWithUsedOutput = new Map<string, boolean>();
  private readonly getoptCalls: ReadonlySet<Invocation>;
  private readonly ownName: string;
  private readonly wrappers: ReadonlySet<string | undefined>;

  constructor(
    private readonly context: CheckContext,
    private readonly versions: () => ScriptVersions,
  ) {
    this.ownName = toByteString(basename(context.files.main.path));
    const runArguments = context.invocations.filter(runsArguments);
    this.wrappers = new Set(
      runArguments.map(({ command }) => enclosingFunction(command)?.name.value),
    );
    const direct = context.calls.filter(({ target }) => target !== 'child-shell');
    this.getoptCalls = new Set(direct.map(({ invocation }) => invocation));
  }

  problemAt(node: SyntaxNode): Problem | undefined {
    if (node.type === 'Redirected') return this.problemInCompound(node);
    if (!isCommand(node)) return undefined;
    const invocation = this.context.values.invocationOf(node);
    const isRelevant = [invocation.name, ...invocation.args].some((word) =>
      word?.values.some((value) => mentionsOwnFile(value, this.ownName)),
    );
    return isRelevant || node.redirects.length > 0
      ? this.problemIn(this.unwrap(invocation))
      : undefined;
  }

  private inputCertainty({ redirects }: Pick<Redirected, 'redirects'>): Certainty {
    const inputs = inputFilesOf(redirects).map((word) => this.context.values.of(word));
    return strongestOf(inputs.map((values) => certaintyOf(values)));
  }

  private problemInCompound(node: Redirected): Problem | undefined {
    const certainty = this.inputCertainty(node);
    if (certainty === undefined) return undefined;
    const { budget, values } = this.context;
    const versions = this.versions();
    const outcome = budget.run(() => compareLoop(node.command, versions, values));
    return problemFor(outcome, certainty, 'this redirection');
  }

  private problemIn(invocation: Invocation): Problem | undefined {
    const { command, name, program, args } = invocation;
    if (filterFor(program) && !this.isFunction(invocation)) return this.problemInFilter(invocation);
    const reader = name && isLiteral(program) ? excerpt(program) : 'this command';
    if (READER.test(program) && ownFileOperandsOf(invocation, this.ownName).size > 0)
      return mayReadItself(reader);
    if (args.some(({ values }) => certaintyOf(values)) && this.isPipedToXargs(command))
      return mayReadItself("'xargs'");
    const asInput = this.inputCertainty(command);
    const asArgument = this.usesOnlyName(invocation)
      ? undefined
      : strongestOf(args.map(({ values }) => certaintyOf(values)));
    const certainty = strongestOf([asInput, asArgument]);
    if (certainty === undefined) {
      return hasOwnPathInCode(invocation) ? mayReadItself(reader) : undefined;
    }
    if (BOURNE_SHELL.test(program) || program === 'ssh') return undefined;
    const problem = certainty === 'certain' ? this.provenProblemIn(invocation) : undefined;
    return problem ?? mayReadItself(reader);
  }

  private isPipedToXargs(command: SyntaxNode): boolean {
    const [next] = destinationOf(command).stages;
    if (next === undefined || !isCommand(next)) return false;
    const invocation = this.context.values.invocationOf(next);
    return invocation.launcher === 'xargs' && !isHarmlessCommand(invocation);
  }

  private isFunction({ launcher, program }: Invocation): boolean {
    return launcher === undefined && this.context.files.definitionsOf(program).length > 0;
  }

  /** Looks past functions that run their arguments, like `retry() { "$@" || "$@"; }`. */
  private unwrap(invocation: Invocation): Invocation {
    const { launcher, program, args } = invocation;
    if (launcher !== undefined || !this.wrappers.has(program)) return invocation;
    const start = args.findIndex(({ value }) => !this.wrappers.has(value));
    if (start === -1) return invocation;
    return {
      ...invocation,
      name: args[start],
      program: programOf(args[start]),
      args: args.slice(start + 1),
    };
  }

  private usesOnlyName(invocation: Invocation): boolean {
    // A script that is also a program in another language keeps that program in its payload.
    const hasPayload = this.context.files.main.script.payload.trim() !== '';
    return (
      isHarmlessCommand(invocation) ||
      (restartsScript(invocation) && !hasPayload) ||
      this.getoptCalls.has(invocation) ||
      // The body of a function is checked with its arguments, and a wrapper's at each call.
      this.isFunction(invocation) ||
      runsArguments(invocation)
    );
  }

  private provenProblemIn({ launcher, program, args }: Invocation): Problem | undefined {
    const { payload } = this.context.files.main.script;
    const hasInlineProgram = args.some(({ value }) => /^-\w*[ceE]$/.test(value));
    if (OTHER_INTERPRETER.test(program)) return hasInlineProgram ? undefined : OTHER_LANGUAGE;
    if (launcher === 'exec' && /^[^#\s]/m.test(payload) && !isLiteral(program)) {
      return OTHER_LANGUAGE;
    }
    return ARCHIVER.test(program) && payload !== '' ? READS_ITSELF : undefined;
  }

  private problemInFilter(invocation: Invocation): Problem | undefined {
    const { command, program, args } = invocation;
    const files = ownFileOperandsOf(invocation, this.ownName);
    const certainty = strongestOf([this.inputCertainty(command), ...files.values()]);
    if (certainty === undefined) {
      return hasOwnPathInCode(invocation) ? mayReadItself(excerpt(program)) : undefined;
    }
    const isFileOption = args.some(
      ({ value }, index) => value === '-f' && files.has(args[index + 1]),
    );
    if (isFileOption && /(awk|sed)$/.test(program)) {
      return certainty === 'certain' ? OTHER_LANGUAGE : mayReadItself(excerpt(program));
    }
    const { stages, end } = destinationOf(command);
    const pipeline = [
      { program, args: args.filter((word) => !files.has(word)).map(({ value }) => value) },
      ...stages.map((stage) => this.stageFor(stage)),
    ];
    if (end === 'discarded') {
      // Only the exit status matters, and only grep's depends on the text.
      const last = pipeline.pop()!;
      if (filterFor(last.program) && !last.program.endsWith('grep')) return undefined;
      pipeline.push({ ...last, args: ['-q', ...last.args] });
    }
    const isOutputUsed = end === 'captured' || (end === 'inherited' && this.isOutputUsed(command));
    return problemFor(this.compare(pipeline, isOutputUsed), certainty, excerpt(program));
  }

  private stageFor(node: SyntaxNode): Stage {
    if (!isCommand(node)) return { program: '', args: [] };
    const { program, args } = this.context.values.invocationOf(node);
    return { program, args: args.map(({ value }) => value) };
  }

  /** Whether the command is in a function whose output some caller pipes or captures. */
  private isOutputUsed(command: SyntaxNode): boolean {
    const name = enclosingFunction(command)?.name.value;
    if (name === undefined) return false;
    if (!this.functionsWithUsedOutput.has(name)) {
      const destinations = this.context.files.callsOf(name).map(destinationOf);
      const isUsed = destinations.some(
        ({ stages, end }) => stages.length > 0 || end === 'captured',
      );
      this.functionsWithUsedOutput.set(name, isUsed);
    }
    return this.functionsWithUsedOutput.get(name)!;
  }

  private compare(pipeline: readonly Stage[], isOutputUsed: boolean): Outcome | undefined {
    const key = JSON.stringify([pipeline, isOutputUsed]);
    if (!this.outcomes.has(key)) {
      const versions = this.versions();
      const { budget } = this.context;
      this.outcomes.set(
        key,
        budget.run(() => comparePipeline(pipeline, versions, isOutputUsed)),
      );
    }
    return this.outcomes.get(key);
  }
}

/** `outcome` is undefined if the time ran out. */
function problemFor(
  outcome: Outcome | undefined,
  certainty: Certainty,
  reader: string,
): Problem | undefined {
  if (outcome === undefined) return GAVE_UP;
  if (outcome === 'same') return undefined;
  return outcome === 'different' && certainty === 'certain' ? READS_ITSELF : mayReadItself(reader);
}

/** `computeVersions` is called at most once, and only if the script reads itself. */
export function checkSelfReading(
  context: CheckContext,
  computeVersions: () => ScriptVersions,
): Finding[] {
  let versions: ScriptVersions | undefined;
  const check = new SelfReadingCheck(context, () => (versions ??= computeVersions()));
  return context.nodes.flatMap((node) => findingAt(node, check.problemAt(node)));
}

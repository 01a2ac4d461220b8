// A script that reads its own text, as in `sed -n 2,9p "$0"`, may get other lines once the block
// is in it. Every use of the script's path that is not known to be harmless is reported.
import type { Redirected, SyntaxNode } from 'unbash';
import { lookupKindOf } from '../analysis/command-output';
import { destinationOf } from '../analysis/data-flow';
import { childShellCodeOf } from '../analysis/getopt-calls';
import { BOURNE_SHELL, isPrinting, programOf } from '../analysis/resolved-command';
import type { Argument, Invocation } from '../analysis/resolved-command';
import { OWN_NAME, OWN_PATH, isLiteral, isOwnFile } from '../analysis/placeholders';
import { inputFilesOf } from '../analysis/word-values';
import { filterFor } from '../filters/text-filters';
import { enclosingFunction, isCommand } from '../syntax/syntax-tree';
import { findingAt } from './check-context';
import type { CheckContext, Finding } from './check-context';
import { compareLoop, comparePipeline } from './compare-readings';
import type { Outcome, ScriptVersions, Stage } from './compare-readings';
import { USE_STANDALONE, excerpt } from './diagnostic';
import type { Problem } from './diagnostic';
import { OTHER_INTERPRETER } from './language';

/** Commands that use only a file's name or attributes, or that copy or run the whole file. */
const HARMLESS = new Set(
  `. [ basename cd chgrp chmod chown complete cp cygpath debconf declare dirname eval exit export expr frontend getopt
  getopts greadlink grealpath install killall let ln local ls man mktemp mv pgrep pidof pkill readlink
  readonly realpath rm rsync scp set source stat test touch trap typeset`.split(/\s+/),
);

/** The usual names of functions that print a message, for when their library cannot be found. */
const MESSAGE_FUNCTION =
  /(^|_)(debug|die|echo|err|error|fail|fatal|info|log|msg|warn|warning)(_|$)/i;

const ARCHIVER = /^(unzip|zipinfo|7z[ar]?|unrar|tar|bsdtar|mount|losetup)$/;

/** Programs that may open a file whose name is written inside their own program text. */
const TAKES_PROGRAM_TEXT = /^([gmn]?awk|ed|ex)$/;

const ALL_ARGUMENTS = /^"?\$\{?[@*]\}?"?$/;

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

/** Also recognizes the path in `if=$0` and `--file=$0`. */
const namesOwnFile = (value: string): boolean => isOwnFile(value.replace(/^-{0,2}[\w-]+=/, ''));

const mentionsOwnFile = (value: string): boolean =>
  value.includes(OWN_PATH) || value.includes(OWN_NAME);

type Certainty = 'certain' | 'possible' | undefined;

function certaintyOf(values: readonly string[], isMatch = namesOwnFile): Certainty {
  if (!values.some(isMatch)) return undefined;
  return values.every((value) => value === '' || isMatch(value)) ? 'certain' : 'possible';
}

function strongestOf(certainties: readonly Certainty[]): Certainty {
  return certainties.includes('certain') ? 'certain' : certainties.find(Boolean);
}

class SelfReadingCheck {
  private readonly outcomes = new Map<string, Outcome | undefined>();
  private readonly functionsWithUsedOutput = new Map<string, boolean>();
  private readonly getoptCalls: ReadonlySet<Invocation>;
  private readonly wrappers: ReadonlySet<string | undefined>;

  constructor(
    private readonly context: CheckContext,
    private readonly versions: () => ScriptVersions,
  ) {
    const runArguments = context.invocations.filter(({ name }) =>
      ALL_ARGUMENTS.test(name?.node.text ?? ''),
    );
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
      word?.values.some(mentionsOwnFile),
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

  /** The arguments of a function are harmless here, because its body is checked with them. */
  private usesOnlyName(invocation: Invocation): boolean {
    const { name, program } = invocation;
    return (
      HARMLESS.has(program) ||
      MESSAGE_FUNCTION.test(program) ||
      this.restartsScript(invocation) ||
      isPrinting(invocation) ||
      lookupKindOf(invocation) !== undefined ||
      this.isFunction(invocation) ||
      certaintyOf(name?.values ?? []) === 'certain' ||
      ALL_ARGUMENTS.test(name?.node.text ?? '') ||
      this.getoptCalls.has(invocation)
    );
  }

  /** Recognizes `exec wrapper "$0" "$@"`. A script that is also in another language has a payload. */
  private restartsScript({ launcher, name, program, args }: Invocation): boolean {
    const isKnown = isLiteral(program) || /sh/i.test(name?.node.text ?? '');
    return (
      launcher === 'exec' &&
      isKnown &&
      !OTHER_INTERPRETER.test(program) &&
      this.context.files.main.script.payload.trim() === '' &&
      args.some(
        ({ values }, index) => values.some(isOwnFile) && /@/.test(args[index + 1]?.node.text),
      )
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
    // The bare name of the script is a file only as the last of several arguments.
    const certaintyAt = (word: Argument): Certainty =>
      certaintyOf(word.values) ??
      (word === args.at(-1) && args.length > 1 && !/grep$/.test(program)
        ? certaintyOf(word.values, (value) => value === OWN_NAME)
        : undefined);
    const files = args.filter(
      (word) => certaintyAt(word) !== undefined && !isGrepPattern(invocation, word),
    );
    const certainty = strongestOf([this.inputCertainty(command), ...files.map(certaintyAt)]);
    if (certainty === undefined) {
      return hasOwnPathInCode(invocation) ? mayReadItself(excerpt(program)) : undefined;
    }
    if (args.some(({ value }, index) => value === '-f' && files.includes(args[index + 1]))) {
      return certainty === 'certain' ? OTHER_LANGUAGE : mayReadItself(excerpt(program));
    }
    const { stages, end } = destinationOf(command);
    const pipeline = [
      { program, args: args.filter((word) => !files.includes(word)).map(({ value }) => value) },
      ...stages.map((stage) => this.stageFor(stage)),
    ];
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

/** In `ps ax | grep "$0"`, the path is the pattern and not a file. */
function isGrepPattern({ program, args }: Invocation, word: Argument): boolean {
  if (!program.endsWith('grep')) return false;
  if (args.some(({ value }) => /^-\w*e$/.test(value))) {
    return /^-\w*e$/.test(args[args.indexOf(word) - 1]?.value);
  }
  return word === args.find(({ value }) => !/^(-|\d+$)/.test(value));
}

/** Whether the path is part of code that is not analyzed, as in `sh -c "head $0"`. */
function hasOwnPathInCode(invocation: Invocation): boolean {
  const { name, program, args } = invocation;
  // In `"${command[@]}"`, the path may be any word of the command.
  if (name && /\[[@*]\]/.test(name.node.text) && certaintyOf(name.values) === 'possible') {
    return true;
  }
  const takesProgram = TAKES_PROGRAM_TEXT.test(program) || OTHER_INTERPRETER.test(program);
  const code = takesProgram ? args.flatMap(({ values }) => values) : childShellCodeOf(invocation);
  // A command that starts with the path only runs the script again.
  return code.some((text) => text.replace(/^(exec )?\W{0,2}/u, '').includes(OWN_PATH));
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

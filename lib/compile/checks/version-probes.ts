// Scripts examine `getopt --version` or `getopt --help` to find out which getopt they have. The
// function prints its own text, so each such test is tried on that text.
import type { SyntaxNode, Word } from 'unbash';
import { engineHelpText, engineVersionText } from './engine-texts';
import { probeOutputOf } from '../analysis/command-output';
import { destinationOf } from '../analysis/data-flow';
import { isPrinting } from '../analysis/resolved-command';
import type { Invocation } from '../analysis/resolved-command';
import { GETOPT_HELP, GETOPT_VERSION, UNKNOWN } from '../analysis/placeholders';
import { UnsupportedError, requireLiteral } from '../filters/filter';
import { toRegExp } from '../filters/regular-expression';
import { shellPatternToRegExp } from '../filters/shell-pattern';
import { filterFor, ifSupported } from '../filters/text-filters';
import { isCommand } from '../syntax/syntax-tree';
import type { Check, CheckContext } from './check-context';

/** A test that a script applies to some text, with the values that the text may have. */
interface Probe {
  readonly subjects: readonly string[];
  /** @throws UnsupportedError if the result cannot be predicted. */
  readonly matches: (text: string) => boolean;
}

const UTIL_LINUX_VERSION = 'getopt from util-linux 2.38.1';

/** A traditional getopt takes `--version` and `--help` for an optstring, and prints one of these. */
const TRADITIONAL_OUTPUTS = [' --', '-- '];

const isProbeText = (value: string): boolean =>
  value.includes(GETOPT_VERSION) || value.includes(GETOPT_HELP);

function unpredictable(): never {
  throw new UnsupportedError();
}

/** A probe passes if it accepts our text, or if it looks for a traditional getopt and finds none. */
function passes({ subjects, matches }: Probe): boolean {
  return subjects.filter(isProbeText).every((subject) => {
    const fill = (version: string, help: string): string =>
      requireLiteral(subject.replaceAll(GETOPT_VERSION, version).replaceAll(GETOPT_HELP, help));
    const acceptsOurs = matches(fill(engineVersionText(), engineHelpText()));
    const acceptsUtilLinux =
      subject.includes(GETOPT_VERSION) && matches(fill(UTIL_LINUX_VERSION, ''));
    if (acceptsUtilLinux) return acceptsOurs;
    return TRADITIONAL_OUTPUTS.some((text) => matches(fill(text, text)) !== acceptsOurs);
  });
}

/** Only a pipeline of emulated filters that ends in grep has a predictable result. */
function pipelineProbe(
  subjects: readonly string[],
  stages: readonly SyntaxNode[],
  { values }: CheckContext,
): Probe {
  function matches(text: string): boolean {
    let lines: readonly string[] = text.split('\n');
    let lastProgram = '';
    for (const stage of stages) {
      const { program, args } = isCommand(stage) ? values.invocationOf(stage) : unpredictable();
      const filter = filterFor(program) ?? unpredictable();
      const words = args.map(({ value }) => value);
      // With grep -o, the script goes on to use a part of the text.
      if (words.some((word) => /^-\w*o/.test(word))) unpredictable();
      lines = filter(words, lines);
      lastProgram = program;
    }
    return lastProgram.endsWith('grep') ? lines.length > 0 && lines[0] !== '0' : unpredictable();
  }
  return { subjects, matches };
}

function probesInTest({ args }: Invocation): Probe[] {
  return args.flatMap(({ value }, index) => {
    if (!/^[!=]?=$/.test(value) || index === 0 || index === args.length - 1) return [];
    const left = args[index - 1];
    const right = args[index + 1];
    return [
      { subjects: left.values, matches: (text) => text === requireLiteral(right.value) },
      { subjects: right.values, matches: (text) => text === requireLiteral(left.value) },
    ];
  });
}

function probesInCommand(invocation: Invocation, context: CheckContext): Probe[] {
  const { command, program, args } = invocation;
  const output = probeOutputOf(invocation);
  const argumentValues = args.flatMap(({ values }) => values);
  const input = command.redirects.flatMap((each) =>
    each.type === 'HereString' && each.target ? context.values.of(each.target) : [],
  );
  if (output === undefined && ![...argumentValues, ...input].some(isProbeText)) return [];
  const { stages } = destinationOf(command);
  if (input.some(isProbeText)) return [pipelineProbe(input, [command, ...stages], context)];
  if (output !== undefined || isPrinting(invocation)) {
    return stages.length > 0
      ? [pipelineProbe(output ? [output] : argumentValues, stages, context)]
      : [];
  }
  if (program === '[' || program === 'test') return probesInTest(invocation);
  const isFunction = context.files.definitionsOf(program).length > 0;
  return isFunction ? [] : [{ subjects: argumentValues, matches: unpredictable }];
}

function probesAt(node: SyntaxNode, context: CheckContext): Probe[] {
  const { values } = context;
  const matchesPattern = (pattern: Word, text: string): boolean =>
    shellPatternToRegExp(pattern, values).test(text);
  if (node.type === 'Command') return probesInCommand(values.invocationOf(node), context);
  if (node.type === 'TestBinary') {
    const { left, operator, right } = node;
    const [pattern, ...others] = values.of(right);
    const matches = (text: string): boolean =>
      operator === '=~'
        ? toRegExp(others.length > 0 ? UNKNOWN : pattern, true).test(text)
        : matchesPattern(right, text);
    return [
      { subjects: values.of(left), matches },
      { subjects: values.of(right), matches: unpredictable },
    ];
  }
  if (node.type !== 'Case') return [];
  // The test is whether the text takes the branch that util-linux's version would take.
  const branchFor = (text: string): number =>
    node.items.findIndex(({ pattern }) => pattern.some((each) => matchesPattern(each, text)));
  const subjects = values.of(node.word);
  const matches = (text: string): boolean =>
    subjects.includes(GETOPT_VERSION)
      ? branchFor(text) === branchFor(UTIL_LINUX_VERSION)
      : branchFor(text) !== branchFor(TRADITIONAL_OUTPUTS[0]);
  return [{ subjects, matches }];
}

export const checkVersionProbes: Check = (context) => {
  if (!context.calls.some(({ invocation }) => probeOutputOf(invocation))) return [];
  const isSatisfied = (probe: Probe): boolean =>
    !probe.subjects.some(isProbeText) ||
    context.budget.run(() => ifSupported(() => passes(probe))) === true;
  return context.nodes
    .filter((node) => !probesAt(node, context).every(isSatisfied))
    .map((node) => ({
      node,
      code: 'version-probe',
      message:
        "this test of getopt's version or help text may reject the block's function, which prints its own text; delete the test, or check that 'getopt -T' exits with status 4",
    }));
};

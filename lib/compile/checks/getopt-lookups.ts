// Once getopt is a function, `command -v getopt` prints `getopt` instead of a path. That is harmless
// if the result is only called, printed or tested for being empty. Every other use is reported.
import type { SyntaxNode } from 'unbash';
import { lookupKindOf } from '../analysis/command-output';
import { destinationOf } from '../analysis/data-flow';
import { flagsOf, hasArgument, isPrinting } from '../analysis/resolved-command';
import type { Invocation } from '../analysis/resolved-command';
import { GETOPT_LOOKUP } from '../analysis/placeholders';
import { findingAt } from './check-context';
import type { Check, CheckContext } from './check-context';
import type { Problem } from './diagnostic';

const FILE_TEST = /^-[efhLrsx]$/;

const NEEDS_PATH: Problem = {
  code: 'needs-path',
  message:
    "the script needs the path of getopt, but the block defines a function, which has no path; test with 'command -v getopt >/dev/null', and call plain getopt",
};

const MAY_NEED_PATH: Problem = {
  code: 'may-need-path',
  message:
    "the script may expect a path where it looks up getopt, but the block defines a function, which has no path; test with 'command -v getopt >/dev/null', and call plain getopt",
};

const containsLookup = (values: readonly string[]): boolean =>
  values.some((value) => value.includes(GETOPT_LOOKUP));

/** Returns the problem with a value that is used where only a file will do. */
function problemAsFile(values: readonly string[]): Problem | undefined {
  if (!containsLookup(values)) return undefined;
  return values.every((value) => value === GETOPT_LOOKUP) ? NEEDS_PATH : MAY_NEED_PATH;
}

const problemInComparison = (values: readonly string[], other: string): Problem | undefined =>
  containsLookup(values) && other !== '' && other !== 'x' ? MAY_NEED_PATH : undefined;

function problemInTest({ args }: Invocation): Problem | undefined {
  const problems = args.map(({ values }, index) => {
    const before = args[index - 1]?.value ?? '';
    if (FILE_TEST.test(before)) return problemAsFile(values);
    if (/^[!=]?=$/.test(before)) return problemInComparison(values, args[index - 2]?.value);
    const isLeftOperand = /^[!=]?=$/.test(args[index + 1]?.value);
    return isLeftOperand ? problemInComparison(values, args[index + 2]?.value) : undefined;
  });
  return problems.find(Boolean);
}

function problemInLookup(invocation: Invocation): Problem | undefined {
  const { command, program, args } = invocation;
  const name = args.find(({ values }) => values.includes('getopt'));
  if (name === undefined) return undefined;
  const { stages, end } = destinationOf(command);
  if (stages.length > 0) return MAY_NEED_PATH;
  const flags = flagsOf(invocation);
  if (end !== 'captured' || program === 'whence' || flags.includes('v')) return undefined;
  // For a function, `type -p` prints nothing, and the other forms print a description.
  return flags.includes('p') && name.value === 'getopt' ? NEEDS_PATH : MAY_NEED_PATH;
}

function problemInCommand(invocation: Invocation, { files }: CheckContext): Problem | undefined {
  const { launcher, name, program } = invocation;
  if (lookupKindOf(invocation) === 'shell') return problemInLookup(invocation);
  if (launcher !== undefined && containsLookup(name!.values)) return MAY_NEED_PATH;
  if (program === '[' || program === 'test') return problemInTest(invocation);
  if (isPrinting(invocation) && destinationOf(invocation.command).stages.length === 0)
    return undefined;
  if (program === 'eval' || files.definitionsOf(program).length > 0) return undefined;
  return hasArgument(invocation, GETOPT_LOOKUP) ? MAY_NEED_PATH : undefined;
}

function problemAt(node: SyntaxNode, context: CheckContext): Problem | undefined {
  const { values } = context;
  switch (node.type) {
    case 'Command':
      return problemInCommand(values.invocationOf(node), context);
    case 'TestUnary':
      return FILE_TEST.test(node.operator) ? problemAsFile(values.of(node.operand)) : undefined;
    case 'TestBinary':
      return (
        problemInComparison(values.of(node.left), node.right.value) ??
        problemInComparison(values.of(node.right), node.left.value)
      );
    case 'Case':
      return containsLookup(values.of(node.word)) ? MAY_NEED_PATH : undefined;
    default:
      return undefined;
  }
}

export const checkLookups: Check = (context) => {
  if (!context.invocations.some((each) => lookupKindOf(each) && hasArgument(each, 'getopt')))
    return [];
  return context.nodes.flatMap((node) => findingAt(node, problemAt(node, context)));
};

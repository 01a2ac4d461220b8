// The checks of last resort: whatever the analysis did not understand is reported, not ignored.
import { lookupKindOf } from '../analysis/command-output';
import { destinationOf } from '../analysis/data-flow';
import { CALL_IN_TEXT } from '../analysis/getopt-calls';
import { hasArgument, isPrinting } from '../analysis/resolved-command';
import type { Invocation } from '../analysis/resolved-command';
import type { ShellFile } from '../analysis/shell-file';
import { isCommand } from '../syntax/syntax-tree';
import type { Check, CheckContext } from './check-context';
import { excerpt } from './diagnostic';
import type { Diagnostic } from './diagnostic';
import { functionsPassedBy } from './exported-functions';
import { isPackageManager } from './workarounds';

/** Commands that treat the name getopt as text, or whose use of it is checked elsewhere. */
const HARMLESS = /^(\[|test|eval|trap|man|[ef]?grep|local|declare|typeset|readonly|export)$/;

function isRecognized(invocation: Invocation, { files }: CheckContext): boolean {
  const { command, program } = invocation;
  return (
    HARMLESS.test(program) ||
    (isPrinting(invocation) && destinationOf(command).stages.length === 0) ||
    isPackageManager(invocation) ||
    lookupKindOf(invocation) !== undefined ||
    functionsPassedBy(invocation) !== undefined ||
    // The body of a function is checked with the arguments of its callers.
    files.definitionsOf(program).length > 0
  );
}

export const checkUnrecognizedUses: Check = (context) => {
  const calls = new Set(context.calls.map(({ invocation }) => invocation));
  function usesGetopt(invocation: Invocation): boolean {
    const { command } = invocation;
    // code='options=$(getopt -o a)'; eval "$code"
    const names = command.name?.parts ? context.values.of(command.name) : [];
    if (names.some((value) => CALL_IN_TEXT.test(value))) return true;
    return hasArgument(invocation, 'getopt') && !isRecognized(invocation, context);
  }
  return context.invocations
    .filter((invocation) => !calls.has(invocation) && usesGetopt(invocation))
    .map(({ command, name }) => ({
      node: command,
      code: 'unrecognized-use',
      message: `${excerpt(name!.node.text)} uses the name getopt in a way that cannot be checked; make sure that this works when getopt is a shell function`,
    }));
};

/** Finds commands such as `declare -F` whose unfiltered list of functions would gain getopt. */
export const checkFunctionLists: Check = ({ invocations, values }) =>
  invocations
    .filter(
      ({ program, args }) =>
        /^(declare|typeset|compgen)$/.test(program) &&
        /^(-F|\+f|-A function)$/.test(args.map(({ value }) => value).join(' ')),
    )
    .filter(
      ({ command }) =>
        !destinationOf(command).stages.some(
          (stage) => isCommand(stage) && values.invocationOf(stage).program.endsWith('grep'),
        ),
    )
    .map(({ command }) => ({
      node: command,
      code: 'unrecognized-use',
      message:
        'this list of functions will include getopt; make sure that the script ignores that name',
    }));

export const checkSkippedSources: Check = ({ skippedSources }) =>
  [...skippedSources].map(([node, reason]) => ({
    node,
    code: 'analysis-limit',
    message: `a file that is sourced here was not checked, because ${reason}; check its uses of getopt and $0 yourself`,
  }));

/** Reports a syntax error if code that matters follows it, since that code may be misparsed. */
export function checkSyntaxErrors({ path, script, blocks }: ShellFile): Diagnostic[] {
  const line = script.firstErrorLine;
  if (line === undefined || blocks.some(({ start, end }) => line >= start && line <= end))
    return [];
  const rest = script.lines.slice(line).filter((text) => !/^\s*#/.test(text));
  if (!rest.some((text) => /\$\{?0|BASH_SOURCE|getopt(?!s)/i.test(text))) return [];
  const message =
    'this is not valid bash syntax, so the code from here on was not checked reliably; check its uses of getopt and $0 yourself';
  return [{ path, line, code: 'unparsed-code', message }];
}

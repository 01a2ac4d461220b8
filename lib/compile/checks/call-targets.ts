// Finds calls that would not reach the getopt function.
import { sourceCommandsIn } from '../analysis/analyze';
import { lookupKindOf } from '../analysis/command-output';
import type { GetoptCall } from '../analysis/getopt-calls';
import { hasArgument } from '../analysis/resolved-command';
import { enclosingFunction } from '../syntax/syntax-tree';
import { findingAt } from './check-context';
import type { Check } from './check-context';
import { excerpt } from './diagnostic';
import type { Problem } from './diagnostic';
import { exportsGetopt } from './exported-functions';
import { wordsOutsideMessages } from './getopt-words';

const bypass = (what: string, fix: string): Problem => ({
  code: 'bypasses-function',
  message: `${what} the system's getopt program, not the block's function; ${fix}`,
});

function problemInCall(
  { invocation, target }: GetoptCall,
  isExported: boolean,
): Problem | undefined {
  const { launcher, name, program } = invocation;
  if (target === 'child-shell' && !(isExported && program === 'bash')) {
    return bypass(
      `the code passed to ${excerpt(program)} runs`,
      "call getopt in this script, or pass the function on with 'export -f getopt' in bash",
    );
  }
  if (target === 'program' && launcher !== undefined && name!.values.includes('getopt')) {
    return bypass(`${excerpt(`${launcher} getopt`)} runs`, 'call plain getopt');
  }
  if (target !== 'unknown') return undefined;
  return {
    code: 'indirect-call',
    message: `${excerpt(name!.node.text)} may be set elsewhere, so this call may not reach the block's function; call plain getopt`,
  };
}

export const checkCallTargets: Check = (context) => {
  const isExported = exportsGetopt(context);
  const searches = context.invocations.filter(
    (each) => lookupKindOf(each) === 'path' && hasArgument(each, 'getopt'),
  );
  const paths = wordsOutsideMessages(context).filter(({ values }) =>
    values.some((value) => /^\S*\/getopt($|\s+-)/.test(value)),
  );
  return [
    ...searches.flatMap(({ command, program }) =>
      findingAt(
        command,
        bypass(`${excerpt(program)} looks for`, 'delete any test for it, and call plain getopt'),
      ),
    ),
    ...paths.flatMap(({ word }) =>
      findingAt(
        word,
        bypass(`${excerpt(word.text)} is`, 'delete any test for that file, and call plain getopt'),
      ),
    ),
    ...context.calls
      // A library is also checked with each script that sources it, which may set the variable.
      .filter(({ target }) => target !== 'unknown' || context.files.role !== 'library')
      .flatMap((call) => findingAt(call.invocation.command, problemInCall(call, isExported))),
  ];
};

/** Finds top-level calls above both the script's own block and its first `source` command. */
export const checkCallOrder: Check = ({ files, calls }) => {
  const { main } = files;
  if (!files.hasBlock) return [];
  const { script, blocks } = main;
  const starts = [
    ...blocks.map(({ start }) => start),
    ...sourceCommandsIn(main).map((each) => script.lineOf(each)),
  ];
  if (starts.length === 0) return [];
  const firstStart = starts.reduce((one, other) => Math.min(one, other));
  return calls
    .filter(({ target, form }) => target === 'function' && form !== 'traditional')
    .map(({ invocation }) => invocation.command)
    .filter(
      (node) =>
        files.fileOf(node) === main && !enclosingFunction(node) && script.lineOf(node) < firstStart,
    )
    .map((node) => ({
      node,
      code: 'call-before-block',
      message:
        'this call runs before the getopt function is defined; move the block, or the command that sources it, above the call',
    }));
};

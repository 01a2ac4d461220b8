// A function that is passed to another shell can call getopt there only if getopt is passed too.
import { childShellCodeOf } from '../analysis/getopt-calls';
import { flagsOf } from '../analysis/resolved-command';
import type { Invocation } from '../analysis/resolved-command';
import type { Check, CheckContext } from './check-context';
import { excerpt } from './diagnostic';

interface PassedFunctions {
  /** `export -f` passes functions through the environment, and `declare -f` prints their text. */
  readonly method: 'export' | 'print';
  readonly names: readonly string[];
}

export function functionsPassedBy(invocation: Invocation): PassedFunctions | undefined {
  const { program, args } = invocation;
  if (!/^(export|declare|typeset)$/.test(program)) return undefined;
  const flags = flagsOf(invocation);
  if (!flags.includes('f') || flags.includes('n')) return undefined;
  return {
    method: program === 'export' || flags.includes('x') ? 'export' : 'print',
    names: args.flatMap(({ values }) => values),
  };
}

export function exportsGetopt({ invocations }: CheckContext): boolean {
  return invocations
    .map(functionsPassedBy)
    .some((passed) => passed?.method === 'export' && passed.names.includes('getopt'));
}

export const checkExportedFunctions: Check = (context) => {
  const { invocations, callers } = context;
  const isExported = exportsGetopt(context);
  // Under `set -a`, bash exports the functions that are defined later, but not the block's.
  const exportsAll = invocations.some(
    ({ program, args }) =>
      program === 'set' && args.some(({ value }) => /^(-[a-z]*a|allexport)/.test(value)),
  );

  function namesPassedWithoutGetopt(invocation: Invocation): readonly string[] {
    const passed = functionsPassedBy(invocation);
    if (passed === undefined) {
      return exportsAll && !isExported
        ? childShellCodeOf(invocation).flatMap((code) => code.split(/[\s;]+/))
        : [];
    }
    const hasGetopt = passed.method === 'export' ? isExported : passed.names.includes('getopt');
    return hasGetopt ? [] : passed.names;
  }

  return invocations.flatMap((invocation) => {
    const name = namesPassedWithoutGetopt(invocation).find((each) => callers.has(each));
    if (name === undefined) return [];
    const fix =
      functionsPassedBy(invocation)?.method === 'print'
        ? 'add getopt to the names in this command'
        : "add 'export -f getopt'";
    return {
      node: invocation.command,
      code: 'not-exported',
      message: `${excerpt(name)} calls getopt, but another shell gets it without the getopt function; ${fix}`,
    };
  });
};

// Finds names in a script that clash with the getopt function or with its variables.
import { engineLines } from '../../sh/engine';
import type { Invocation } from '../analysis/resolved-command';
import { declaredNameOf } from '../analysis/variable-index';
import { enclosingFunction } from '../syntax/syntax-tree';
import type { Check } from './check-context';

let reservedNames: ReadonlySet<string> | undefined;

function isReserved(name: string): boolean {
  reservedNames ??= new Set(
    engineLines()
      .join('\n')
      .match(/\b_[a-z_]+/g),
  );
  return reservedNames.has(name);
}

/** The function escapes attributes such as `declare -i`, but no shell lets it escape this one. */
function makesReadOnly(
  { command, program, args }: Invocation,
  callers: ReadonlySet<string>,
): boolean {
  if (program === 'readonly') return true;
  const hasFlag = (flag: RegExp): boolean => args.some(({ value }) => flag.test(value));
  if (!/^(declare|typeset|local)$/.test(program) || !hasFlag(/^-\w*r/)) return false;
  // A local variable matters only while its function calls getopt.
  const scope = enclosingFunction(command)?.name.value;
  return scope === undefined || hasFlag(/^-\w*g/) || callers.has(scope);
}

export const checkReservedVariables: Check = ({ invocations, callers }) =>
  invocations
    .filter((invocation) => makesReadOnly(invocation, callers))
    .flatMap(({ args }) => args.filter(({ node }) => isReserved(declaredNameOf(node))))
    .map(({ node }) => ({
      node,
      code: 'reserved-variable',
      message: `the getopt function needs to set ${declaredNameOf(node)}, which is made read-only here; rename your variable`,
    }));

export const checkDefinitions: Check = ({ files }) =>
  files.definitionsOf('getopt').map((node) => ({
    node,
    code: 'defines-getopt',
    message:
      "this function named getopt would replace the block's function; delete it if it only finds or emulates util-linux's getopt, or else rename it",
  }));

/** The getopt function uses these built-in commands before it can remove the script's functions. */
export const checkOverriddenBuiltins: Check = ({ files }) =>
  ['builtin', 'trap', 'unset']
    .flatMap((name) => files.definitionsOf(name))
    .map((node) => ({
      node,
      code: 'overrides-builtin',
      message: `the getopt function may call this function instead of the shell's own ${node.name.value}; rename your function`,
    }));

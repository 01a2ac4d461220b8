// Finds the calls of getopt, and classifies them.
import type { Command } from 'unbash';
import { enclosingFunction, parentOf } from '../syntax/syntax-tree';
import type { Analysis } from './analyze';
import { namesFunction } from './command-output';
import type { FileSet } from './file-set';
import { BOURNE_SHELL, isLauncher } from './resolved-command';
import type { Argument, Invocation } from './resolved-command';
import { GETOPT_LOOKUP, UNKNOWN, isLiteral } from './placeholders';
import { GETOPT_NAME } from './shell-file';

export interface GetoptCall {
  readonly invocation: Invocation;
  /** The traditional form, `getopt ab: $*`, works with every getopt. The enhanced form does not. */
  readonly form: 'enhanced' | 'traditional' | 'unknown';
  /**
   * What the call runs once a block is present: the function, a program, code in a child shell,
   * or a command whose name is not known.
   */
  readonly target: 'function' | 'program' | 'child-shell' | 'unknown';
}

/** A path to getopt, or one of the names under which packages install util-linux's getopt. */
const PROGRAM = /\/getopt$|(^|\/)(gnu[-_]?getopt|getopt-gnu|ggetopt)$/;

/** A call of getopt in a string of shell code. The group is the start of its first argument. */
export const CALL_IN_TEXT = /(?:^|[;(`|&{]|\b(?:then|do|else|if))[ \t]*getopt[ \t]+(\S)/m;

/** Programs other than shells that pass their arguments to a shell as code. */
const RUNS_CODE = /^(ssh|su|runuser|watch|parallel)$/;

export const firstFieldOf = (value: string): string => /\S+/.exec(value)?.[0] ?? '';

/** Returns the literal input of a command, also in `cat <<EOF | sh` and `echo code | sh`. */
function inputTextOf(command: Command): string[] {
  const pipeline = parentOf(command);
  const first =
    pipeline?.type === 'Pipeline' && pipeline.commands[1] === command
      ? pipeline.commands[0]
      : undefined;
  const producer = first?.type === 'Command' ? first : undefined;
  const documents = [...command.redirects, ...(producer?.redirects ?? [])].flatMap((each) => {
    if (each.type === 'HereString') return each.target?.value ?? [];
    return each.type === 'HereDoc' ? each.body.text : [];
  });
  const echoed = /^(echo|printf)$/.test(producer?.name?.value ?? '') ? producer!.args : [];
  return [...documents, ...echoed.flatMap((word) => (word.type === 'Word' ? word.value : []))];
}

/** Returns the shell code that a command passes to another shell, as an argument or as input. */
export function childShellCodeOf({ command, program, args }: Invocation): string[] {
  const isRemote = RUNS_CODE.test(program);
  const shell = args.findIndex(({ value }) => BOURNE_SHELL.test(value.replace(/.*\//, '')));
  const hasCode = args.slice(shell + 1).some(({ value }) => /^-\w*c$/.test(value));
  if (!isRemote && !BOURNE_SHELL.test(program) && !(shell !== -1 && hasCode)) return [];
  return [
    ...(isRemote || hasCode ? args.flatMap(({ values }) => values) : []),
    ...inputTextOf(command),
  ];
}

function formOf(name: Argument, args: readonly Argument[]): GetoptCall['form'] {
  // The name may bring options with it, as in GETOPT='getopt -a' or in an array.
  if (name.values.some((value) => /(^|\s)-/.test(value))) return 'enhanced';
  const first = args.at(0)?.values ?? [''];
  if (first.some((value) => value.trimStart().startsWith('-'))) return 'enhanced';
  if (first.every((value) => isLiteral(value.slice(0, 1)))) return 'traditional';
  return args.some(({ value }) => value.startsWith('-')) ? 'enhanced' : 'unknown';
}

/** Recognizes `$parser -o ab --long all -- "$@"` by its arguments. */
function hasGetoptArguments({ args }: Invocation): boolean {
  const has = (pattern: RegExp): boolean => args.some(({ node }) => pattern.test(node.text));
  return has(/^(-o|--options)/) && has(/^(-l$|--long)/) && has(/^--$/);
}

function targetOf(invocation: Invocation, analysis: Analysis): GetoptCall['target'] | undefined {
  const { name, launcher } = invocation;
  if (name === undefined) return undefined;
  const names = name.values.map(firstFieldOf);
  if (names.some((each) => PROGRAM.test(each))) return 'program';
  const isFunction = names.some(namesFunction);
  if (isFunction && launcher !== undefined) return 'program';

  const isVariable = /^"?\$\{?[a-z_]/i.test(name.node.text);
  const isUnknown =
    names.some((each) => each.endsWith(UNKNOWN)) ||
    (isVariable && analysis.hasComputedSource && !names.includes(GETOPT_LOOKUP));
  // In "${command[@]}" and "$@", the unknown values are the arguments.
  if (isFunction) return isUnknown && !/[@*]/.test(name.node.text) ? 'unknown' : 'function';
  const looksLikeGetopt = GETOPT_NAME.test(name.node.text) || hasGetoptArguments(invocation);
  return isUnknown && looksLikeGetopt ? 'unknown' : undefined;
}

/** A quick test that spares most commands from being evaluated. */
function mayCallGetopt({ name, args }: Command): boolean {
  if (name === undefined) return false;
  if (name.parts !== undefined || name.value.includes('getopt')) return true;
  const program = name.value.replace(/.*\//, '');
  const startsProgram =
    isLauncher(program) || BOURNE_SHELL.test(program) || RUNS_CODE.test(program);
  return startsProgram || args.some(({ text }) => text.includes('getopt'));
}

export function findGetoptCalls(analysis: Analysis): GetoptCall[] {
  const commands = analysis.files.all.flatMap((file) => file.commands.filter(mayCallGetopt));
  return commands.flatMap((command): GetoptCall | [] => {
    const invocation = analysis.values.invocationOf(command);
    const target = targetOf(invocation, analysis);
    if (target) return { invocation, target, form: formOf(invocation.name!, invocation.args) };
    const start = CALL_IN_TEXT.exec(childShellCodeOf(invocation).join('\n'))?.[1];
    if (start === undefined) return [];
    return { invocation, target: 'child-shell', form: start === '-' ? 'enhanced' : 'traditional' };
  });
}

/** Returns the names of the functions that call getopt, directly or through other functions. */
export function findGetoptCallers(calls: readonly GetoptCall[], files: FileSet): Set<string> {
  const callers = new Set<string>();
  for (const { invocation, target } of calls) {
    const caller = enclosingFunction(invocation.command);
    if (caller && target === 'function') callers.add(caller.name.value);
  }
  // The loop also visits the names that it adds.
  for (const name of callers) {
    for (const command of files.callsOf(name)) {
      const caller = enclosingFunction(command);
      if (caller) callers.add(caller.name.value);
    }
  }
  return callers;
}

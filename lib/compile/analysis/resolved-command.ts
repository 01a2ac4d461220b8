// Works out which program a command runs, looking past launchers such as `env` and `sudo`.

import type { Command, CommandArgument } from 'unbash';
import { UNKNOWN } from './placeholders';

export interface Argument {
  readonly node: CommandArgument;
  /** Every value that the argument may have. */
  readonly values: readonly string[];
  /** The value if there is only one, or else UNKNOWN. */
  readonly value: string;
}

export interface Invocation {
  readonly command: Command;
  /** The first launcher in front of the program, such as `env`. Launchers never run functions. */
  readonly launcher: string | undefined;
  /** The word that names the program. A command of only assignments or redirections has none. */
  readonly name: Argument | undefined;
  /** The program's name without its directory. */
  readonly program: string;
  readonly args: readonly Argument[];
}

interface LauncherSyntax {
  /** The short options that take an argument. */
  readonly options?: string;
  /** Whether an operand comes before the program, as in `timeout 5 program`. */
  readonly hasOperand?: boolean;
}

const LAUNCHERS = new Map<string, LauncherSyntax>(
  Object.entries({
    busybox: {},
    chroot: { hasOperand: true },
    command: {},
    doas: { options: 'Cu' },
    env: { options: 'Cu' },
    exec: { options: 'a' },
    fakeroot: { options: 'is' },
    flock: { options: 'Ew', hasOperand: true },
    gtimeout: { options: 'ks', hasOperand: true },
    ionice: { options: 'cn' },
    nice: { options: 'n' },
    nohup: {},
    pkexec: {},
    setsid: {},
    stdbuf: { options: 'eio' },
    strace: { options: 'eo' },
    sudo: { options: 'CDghprtUu' },
    taskset: { hasOperand: true },
    time: { options: 'fo' },
    timeout: { options: 'ks', hasOperand: true },
    unshare: {},
    xargs: { options: 'adEILnPs' },
  }),
);

export const BOURNE_SHELL =
  /^(r?(ba|k|z)|a|da|mk|lk|pdk|ok|lok|po|ya|hu|o|j|bo)?sh([\d.-]*|-static)(\.exe)?$/;

/** A variable such as `$READLINK` or `$as_echo` is taken for the program that it is named after. */
const VARIABLE_FOR_PROGRAM = /^"?\$\{?(?:\w*_)?(echo|basename|dirname|readlink|realpath)\}?"?$/i;

export const isLauncher = (program: string): boolean => LAUNCHERS.has(program);

export const isPrinting = ({ program }: Invocation): boolean =>
  /^(echo|printf|print|logger|gettext|eval_gettext|:)$/.test(program);

export const hasArgument = ({ args }: Invocation, value: string): boolean =>
  args.some(({ values }) => values.includes(value));

/** Joins the arguments that start with a dash, so that they can be searched for an option letter. */
export const flagsOf = ({ args }: Invocation): string =>
  args.flatMap(({ value }) => (value.startsWith('-') ? value : [])).join('');

/** Returns the one value other than the empty string, or UNKNOWN if there are several. */
function onlyValue(values: readonly string[]): string {
  if (values.length === 1) return values[0];
  const distinct = new Set(values.filter((value) => value !== ''));
  return distinct.size > 1 ? UNKNOWN : ([...distinct][0] ?? '');
}

/** The shell splits the value of an unquoted variable, as in `pager='less -R'; $pager`. */
function splitFields(node: CommandArgument, values: readonly string[]): Argument[] {
  const value = onlyValue(values);
  if (!/^\$[\w{][^"']*$/.test(node.text) || !/\s/.test(value)) return [{ node, values, value }];
  return (value.match(/\S+/g) ?? []).map((field) => ({ node, values: [field], value: field }));
}

export function programOf(name: Argument | undefined): string {
  const program = onlyValue(
    name?.values.map((value) => value.slice(value.lastIndexOf('/') + 1)) ?? [],
  );
  if (program !== UNKNOWN) return program;
  return VARIABLE_FOR_PROGRAM.exec(name!.node.text)?.[1].toLowerCase() ?? UNKNOWN;
}

/** Returns the index of the word that `words[start]` launches, or undefined if it launches none. */
function launchedWord(words: readonly Argument[], start: number): number | undefined {
  const launcher = programOf(words[start]);
  const syntax = LAUNCHERS.get(launcher);
  if (syntax === undefined) return undefined;
  let needsOperand = syntax.hasOperand;
  for (let index = start + 1; index < words.length; index++) {
    const { value, node } = words[index];
    if (launcher === 'command' && /^-p?[vV]$/.test(value)) return undefined;
    if (/^-\w+$/.test(value) && syntax.options?.includes(value.at(-1)!)) index++;
    else if (value.startsWith('-') || /^"?\w+=/.test(node.text)) continue;
    else if (needsOperand) needsOperand = false;
    else return index;
  }
  return undefined;
}

export function resolveInvocation(
  command: Command,
  valuesOf: (word: CommandArgument) => readonly string[],
): Invocation {
  const nodes = command.name ? [command.name, ...command.args] : [];
  const words = nodes.flatMap((node) => splitFields(node, valuesOf(node)));
  let start = 0;
  for (let next = launchedWord(words, 0); next !== undefined; next = launchedWord(words, next)) {
    start = next;
  }
  return {
    command,
    launcher: start > 0 ? programOf(words[0]) : undefined,
    name: words.at(start),
    program: programOf(words.at(start)),
    args: words.slice(start + 1),
  };
}

// Builds the object that `defineOptions` returns.
import { isObject, reject } from '../host/reject';
import type { Cli, Effects, Input } from './cli-interface';
import { completionScript } from './completion';
import { widthFor } from './help/columns';
import { helpPage, usageParts } from './help/help-page';
import { parse } from './parse';
import type { ParseState } from './parse/parse-state';
import { exitOnHelpOrError, exitWithUsageError } from './print-and-exit';
import { checkConsistency } from './table/check-consistency';
import { checkInput } from './table/check-properties';
import { buildCommand, commandAt } from './table/command-tree';
import type { Table } from './table/spec';

const NO_INPUT = {};

/** `parse` and `main` take either one input object or any number of argv arrays. */
function inputOf(parameters: readonly unknown[], allowsEffects: boolean): Input & Effects {
  if (parameters.length !== 1) return NO_INPUT;
  const [input] = parameters;
  if (input === undefined) return {};
  if (!isObject(input) || Array.isArray(input)) return NO_INPUT;
  checkInput(input, allowsEffects);
  return input;
}

export function createCli(table: Table): Cli {
  const root = buildCommand(table);
  checkConsistency(root);
  const { optstring, longopts } = root.grammar;
  const run = (parameters: readonly unknown[], input: Input): ParseState =>
    parse(root, input === NO_INPUT ? (parameters as string[][]) : [], input);
  let lastMain = { command: root, effects: NO_INPUT as Effects };
  return {
    parse: (...parameters: unknown[]) => run(parameters, inputOf(parameters, false)).parsed,
    main(...parameters: unknown[]) {
      const effects = inputOf(parameters, true);
      const state = run(parameters, effects);
      lastMain = { command: state.namedCommand, effects };
      exitOnHelpOrError(state, effects);
      return state.parsed;
    },
    fail(message) {
      if (typeof message !== 'string') reject('message', 'a string', message);
      const { command, effects } = lastMain;
      return exitWithUsageError([`${command.name}: ${message}`], command, effects) as never;
    },
    usage: () => usageParts(root).join(' '),
    help: (layout = {}) => helpPage(commandAt(root, layout.command ?? []), widthFor(layout)),
    completion: (shell) => completionScript(shell, root),
    optstring: (table.order === 'posix' ? '+' : '') + optstring.slice(1),
    // This is a copy because a caller with its own loop may add entries.
    longopts: longopts.slice(),
  };
}

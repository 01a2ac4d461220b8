import { isObject, reject } from '../host/reject';
import type { Cli, Effects, Input } from './cli-interface';
import { completionScript } from './completion';
import { widthFor } from './help/columns';
import { helpPage, usageParts } from './help/help-page';
import type { AsGiven, CliOf, LiteralTable } from './table-inference';
import { exitOnHelpOrError, exitWithUsageError } from './print-and-exit';
import { parse } from './parse';
import type { ParseState } from './parse/parse-state';
import { commandAt, buildCommand } from './table/command-tree';
import { checkConsistency } from './table/check-consistency';
import { checkInput } from './table/check-properties';
import type { CommandTables, OperandSpec, OptionSpecs, Table } from './table/spec';

export type { Cli } from './cli-interface';
export type { Shell } from './completion';
export { formatColumns } from './help/columns';
export type { Layout } from './help/columns';
export type {
  AnyCommand,
  Occurrence,
  OptionResult,
  ParseError,
  Parsed,
  ParsedCommand,
} from './parse/parse-result';
export type { CommandTable, OperandSpec, OptionSpec, Table } from './table/spec';

const NO_INPUT = {};

/** A call has either one object, or vectors. */
function inputIn(given: readonly unknown[], allowsEffects: boolean): Input & Effects {
  if (given.length === 1 && given[0] === undefined) return {};
  if (given.length !== 1 || !isObject(given[0]) || Array.isArray(given[0])) return NO_INPUT;
  checkInput(given[0], allowsEffects);
  return given[0];
}

/** Turns one table into a parser, its help and its completions. Throws if it contradicts itself. */
export function defineOptions<
  const Specs extends OptionSpecs = Record<never, never>,
  Version extends string | undefined = undefined,
  const Operands extends readonly OperandSpec[] = readonly OperandSpec[],
  const Commands extends CommandTables = Record<never, never>,
  GivenOptions = never,
  GivenOperands = never,
  GivenCommands = never,
  Default = undefined,
>(
  table:
    | LiteralTable<Specs, Version, Operands, Commands>
    | AsGiven<'options', GivenOptions>
    | AsGiven<'operands', GivenOperands>
    | AsGiven<'commands', GivenCommands>
    | AsGiven<'defaultCommand', Default>,
): CliOf<Specs, Version, Operands, Commands, Default, [GivenOptions, GivenOperands, GivenCommands]>;
export function defineOptions(table: Table): unknown {
  return cliFor(table);
}

function cliFor(table: Table): Cli {
  const root = buildCommand(table);
  checkConsistency(root);
  const { optstring, longopts } = root.grammar;
  const read = (given: readonly unknown[], input: Input): ParseState =>
    parse(root, input === NO_INPUT ? (given as string[][]) : [], input);
  let lastMain = { command: root, effects: NO_INPUT as Effects };
  return {
    parse: (...given: unknown[]) => read(given, inputIn(given, false)).parsed,
    main(...given: unknown[]) {
      const effects = inputIn(given, true);
      const state = read(given, effects);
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
    // A copy, since a caller with its own loop may extend it.
    longopts: longopts.slice(),
  };
}

import type { LongOption } from '../types';
import { isObject, reject } from '../host/reject';
import { checkInput } from './check-shape';
import { commandOf } from './command';
import { completionScript } from './completion';
import type { Findings } from './findings';
import { widthFor } from './help/columns';
import { helpPage, usageParts } from './help/page';
import type { CliOf, LiteralTable } from './inference';
import { exitUnlessRunnable, refuse } from './main';
import { parse } from './parse';
import type { Cli, CommandTables, Effects, Input, OperandSpec, OptionSpecs, Table } from './types';

export { formatColumns } from './help/columns';
export type { Layout } from './help/columns';
export type {
  Cli,
  CommandTable,
  Occurrence,
  OperandSpec,
  OptionResult,
  OptionSpec,
  ParseError,
  Parsed,
  ParsedCommand,
  Shell,
  Table,
} from './types';

const NO_INPUT = {};

/** A call has either one object, or vectors. */
function inputIn(given: readonly unknown[], allowsEffects: boolean): Input & Effects {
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
>(
  table: LiteralTable<Specs, Version, Operands, Commands>,
): CliOf<Specs, Version, Operands, Commands>;
export function defineOptions(table: Table): unknown {
  return cliFor(table);
}

function cliFor(table: Table): Cli {
  const root = commandOf(table);
  const { letters, longopts } = root.grammar.tables;
  const read = (given: readonly unknown[], input: Input): Findings =>
    parse(root, input === NO_INPUT ? (given as string[][]) : [], input);
  let lastMain = { command: root, effects: NO_INPUT as Effects };
  return {
    parse: (...given: unknown[]) => read(given, inputIn(given, false)).parsed,
    main(...given: unknown[]) {
      const effects = inputIn(given, true);
      const findings = read(given, effects);
      lastMain = { command: findings.command, effects };
      exitUnlessRunnable(findings, effects);
      return findings.parsed;
    },
    fail(message) {
      if (typeof message !== 'string') reject('message', 'a string', message);
      const { command, effects } = lastMain;
      return refuse([`${command.name}: ${message}`], command, effects) as never;
    },
    usage: () => usageParts(root).join(' '),
    help: (layout = {}) => helpPage(root, widthFor(layout)),
    completion: (shell) => completionScript(shell, root),
    optstring: table.order === 'posix' ? `+${letters}` : letters,
    // A copy, since a caller with its own loop may extend it.
    longopts: longopts.slice() as LongOption[],
  };
}

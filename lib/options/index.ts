// The entry point for option tables, 'getopt-long/options'.
import { createCli } from './create-cli';
import type { CliOf } from './table-inference';
import type { InferProperty, LiteralTable } from './table-parameter';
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

/**
 * Creates a parser with typed results, a help page and shell completions from one option table.
 * The parser reads command lines as GNU's `getopt_long` does. Call `main()` on the result to parse
 * `process.argv` and handle `--help`, `--version` and errors.
 *
 * @param table - The program's `name`, and its `options`, `operands` and `commands`. Add `as const`
 * if the table is in a variable, so that the value types can be inferred.
 * @returns An object with the methods `main`, `parse`, `fail`, `usage`, `help` and `completion`.
 * @throws A `TypeError` that names the property, if the table is invalid or inconsistent.
 * @example
 * ```ts
 * import { defineOptions } from 'getopt-long/options';
 *
 * const cli = defineOptions({
 *   name: 'tool',
 *   options: {
 *     verbose: { short: 'v', help: 'print more details' },
 *     jobs: { short: 'j', value: 'n', type: 'integer', default: 1 },
 *   },
 *   operands: [{ name: 'file' }],
 * });
 * const { options, named } = cli.main({ args: ['-vj4', 'a.txt'] }); // or cli.main()
 * console.log(options.verbose.given, options.jobs.value, named.file); // Prints: true 4 a.txt
 * ```
 */
export function defineOptions<
  // The compiler infers all of these. Their positions are fixed, because a released program may
  // pass them explicitly. The first four are the literal types of the table's properties. They are
  // separate so that the parameter of an inline `check` function gets its type from the context.
  const Specs extends OptionSpecs = Record<never, never>,
  Version extends string | undefined = undefined,
  const Operands extends readonly OperandSpec[] = readonly OperandSpec[],
  const Commands extends CommandTables = Record<never, never>,
  // The next three only record whether a property may be undefined, as it may in
  // `options: isFull ? all : undefined`. Inference from an optional property loses that fact.
  GivenOptions = never,
  GivenOperands = never,
  GivenCommands = never,
  // The type of `defaultCommand` decides whether the result always has a command.
  Default = undefined,
>(
  table:
    | LiteralTable<Specs, Version, Operands, Commands>
    | InferProperty<'options', GivenOptions>
    | InferProperty<'operands', GivenOperands>
    | InferProperty<'commands', GivenCommands>
    | InferProperty<'defaultCommand', Default>,
): CliOf<
  {
    options: Specs | Extract<GivenOptions, undefined>;
    version: Version;
    operands: Operands | Extract<GivenOperands, undefined>;
    commands: Commands | Extract<GivenCommands, undefined>;
    defaultCommand: Default;
  },
  Specs,
  Version
>;
export function defineOptions(table: Table): unknown {
  return createCli(table);
}

import type { Environment } from '../host/environment';
import type { ErrorKind, LongOption } from '../types';

export interface Spellings {
  /** A letter, or several that are aliases. */
  readonly short?: string | readonly string[] | undefined;
  /** A name, several aliases, or false for none. By default the key: `dryRun` is `--dry-run`. */
  readonly long?: string | readonly string[] | false | undefined;
  readonly help?: string | undefined;
}

export interface OptionSpec extends Spellings {
  /** What help calls the option's value. Without this it takes none. */
  readonly value?: string | undefined;
  /** The value may be left out, and must otherwise be attached. */
  readonly optional?: boolean | undefined;
  readonly type?: 'non-empty' | 'number' | 'integer' | undefined;
  readonly choices?: readonly string[] | undefined;
  /** Returns the value for the text, or throws an Error that says what is wrong with it. */
  readonly check?: ((text: string) => unknown) | undefined;
  /** The value is a comma-separated list; `type`, `choices` or `check` applies to each item. */
  readonly list?: boolean | undefined;
  /** The option that turns this flag off. Its long name is by default `no-` and the flag's. */
  readonly disable?: true | Spellings | undefined;
  /** The value when neither the command line nor `env` gives one. */
  readonly default?: unknown;
  /** A variable whose text stands in for the option. */
  readonly env?: string | undefined;
  readonly required?: boolean | undefined;
  /** The keys of options that cannot go with this one. */
  readonly conflicts?: readonly string[] | undefined;
  /** The keys of options that must. */
  readonly requires?: readonly string[] | undefined;
  readonly hidden?: boolean | undefined;
  /** The heading under which help lists the option. */
  readonly group?: string | undefined;
}

export interface OperandSpec {
  readonly name: string;
  readonly help?: string | undefined;
  readonly optional?: boolean | undefined;
  readonly repeated?: boolean | undefined;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

export type CommandTables = Readonly<Record<string, CommandTable>>;

/** A command's table. It takes its name from its key, and the outer table's settings by default. */
export interface CommandTable<Specs = OptionSpecs> {
  readonly name?: string | undefined;
  readonly summary?: string | undefined;
  /** Adds `--version`. */
  readonly version?: string | undefined;
  /** Without this, the program takes none. */
  readonly operands?: readonly OperandSpec[] | undefined;
  readonly options?: Specs | undefined;
  /** The first operand must be one of these, and the rest is read by its table. */
  readonly commands?: CommandTables | undefined;
  /** `'posix'` stops at the first operand. */
  readonly order?: 'gnu' | 'posix' | undefined;
  readonly unknown?: 'error' | 'collect' | 'forward' | undefined;
  /** Whether `-5` and `-0.1` are operands. */
  readonly negativeNumbers?: boolean | undefined;
  /** Whether `-name` also means `--name`. */
  readonly singleDash?: boolean | undefined;
  /** Whether long names may be cut short, or to how few characters. */
  readonly abbreviations?: boolean | number | undefined;
  /** Refuse names that break the cmdline-3 convention. */
  readonly strictNames?: boolean | undefined;
}

export interface Table<Specs = OptionSpecs> extends CommandTable<Specs> {
  readonly name: string;
}

export interface Occurrence<Value = unknown, Key = string> {
  readonly key: Key;
  /** The spelling used, in full: `-o` or `--output`. */
  readonly option: string;
  readonly value: Value;
}

export interface OptionResult<Value = unknown, Otherwise = Value | undefined> {
  /** Whether it was on the command line. */
  readonly given: boolean;
  readonly count: number;
  readonly first: Occurrence<Value> | undefined;
  readonly last: Occurrence<Value> | undefined;
  readonly all: readonly Occurrence<Value>[];
  /** The last occurrence's value, else the variable's, else the default. */
  readonly value: Value | Otherwise;
}

export interface ParseError {
  readonly kind:
    | ErrorKind
    | 'invalid-value'
    | 'missing-option'
    | 'conflicting-options'
    | 'missing-operand'
    | 'extra-operand'
    | 'missing-command'
    | 'unknown-command';
  /** Null for an error in the operands. */
  readonly option: string | null;
  readonly candidates: readonly string[];
  /** The line to print, without a newline. */
  readonly message: string;
  /** Near spellings of an unknown option, command or choice. */
  readonly suggestions: readonly string[];
  /** What probably went wrong, if the word has a pasted dash or is a negative number. */
  readonly hint?: string;
}

export interface ParsedCommand {
  readonly name: string;
  readonly options: Readonly<Record<string, OptionResult>>;
  readonly operands: string[];
  readonly command: ParsedCommand | undefined;
}

export interface Parsed<Values = Record<string, unknown>> {
  readonly options: { readonly [Key in keyof Values]: OptionResult<Values[Key]> };
  /** Every option of this table, in command-line order. */
  readonly sequence: { [Key in keyof Values]: Occurrence<Values[Key], Key> }[keyof Values][];
  readonly operands: string[];
  readonly command?: ParsedCommand | undefined;
  /** The unknown options, if the table collects or forwards them. */
  readonly unknown: string[];
  readonly errors: ParseError[];
}

export type Shell = 'bash' | 'zsh' | 'fish';

type Argv = readonly string[];

/** By default, the process's own. */
export interface Input {
  /** Without the program's name, as in `process.argv.slice(2)`. */
  readonly args?: readonly string[] | undefined;
  readonly env?: Environment | undefined;
}

/** Stand-ins for the process's own, for tests. */
export interface Effects {
  readonly stdout?: ((text: string) => unknown) | undefined;
  readonly stderr?: ((text: string) => unknown) | undefined;
  readonly exit?: ((status: number) => unknown) | undefined;
}

export interface Cli<Values = Record<string, unknown>, Result = Parsed<Values>, Checked = Result> {
  parse(input?: Input): Result;
  /** Reads each argv in turn. As in C, the first word of each is the program's name. */
  parse(...vectors: [Argv, ...Argv[]]): Result;
  /** Like `parse`, but prints and exits on help, version or error. */
  main(input: Input & Effects): Checked;
  main(...vectors: Argv[]): Checked;
  /** Reports the program's own usage error, as the last `main` would have reported one. */
  fail(message: string): never;
  /** The usage line, without a newline. */
  usage(): string;
  help(layout?: { readonly width?: number | undefined }): string | undefined;
  completion(shell: Shell): string;
  readonly optstring: string;
  /** A row's `val` is the option's first letter or, if it has none, its first `--name`. */
  readonly longopts: readonly LongOption[];
}

import type { ErrorKind, LongOption } from '../types';

export interface Spellings {
  /** A letter, or several that are aliases. */
  readonly short?: string | readonly string[];
  /** A name, several aliases, or false for none. By default the key: `dryRun` is `--dry-run`. */
  readonly long?: string | readonly string[] | false;
  readonly help?: string;
}

export interface OptionSpec extends Spellings {
  /** What help calls the option's value. Without this it takes none. */
  readonly value?: string;
  /** The value may be left out, and must otherwise be attached. */
  readonly optional?: boolean;
  readonly type?: 'non-empty' | 'number' | 'integer';
  readonly choices?: readonly string[];
  /** Returns the value for the text, or throws an Error that says what is wrong with it. */
  readonly check?: (text: string) => unknown;
  /** The value is a comma-separated list; `type`, `choices` or `check` applies to each item. */
  readonly list?: boolean;
  /** The option that turns this flag off. Its long name is by default `no-` and the flag's. */
  readonly disable?: true | Spellings;
  readonly hidden?: boolean;
  /** The heading under which help lists the option. */
  readonly group?: string;
}

export interface OperandSpec {
  readonly name: string;
  readonly help?: string;
  readonly optional?: boolean;
  readonly repeated?: boolean;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

export interface Table<Specs = OptionSpecs> {
  readonly name: string;
  readonly summary?: string;
  /** Adds `--version`. */
  readonly version?: string;
  /** Without this, the program takes none. */
  readonly operands?: readonly OperandSpec[];
  readonly options?: Specs;
  /** `'posix'` stops at the first operand. */
  readonly order?: 'gnu' | 'posix';
  readonly unknown?: 'error' | 'collect';
  /** Whether `-name` also means `--name`. */
  readonly singleDash?: boolean;
  /** Whether long names may be cut short, or to how few characters. */
  readonly abbreviations?: boolean | number;
  /** Refuse names that break the cmdline-3 convention. */
  readonly strictNames?: boolean;
}

export interface Occurrence<Value = unknown, Key = string> {
  readonly key: Key;
  /** The spelling used, in full: `-o` or `--output`. */
  readonly option: string;
  readonly value: Value;
}

export interface OptionResult<Value = unknown> {
  readonly given: boolean;
  readonly count: number;
  readonly first: Occurrence<Value> | undefined;
  readonly last: Occurrence<Value> | undefined;
  readonly all: readonly Occurrence<Value>[];
  /** The last occurrence's value. */
  readonly value: Value | undefined;
}

export interface ParseError {
  readonly kind: ErrorKind | 'invalid-value' | 'missing-operand' | 'extra-operand';
  /** Null for an error in the operands. */
  readonly option: string | null;
  readonly candidates: readonly string[];
  /** The line to print, without a newline. */
  readonly message: string;
}

export interface Parsed<Values = Record<string, unknown>> {
  readonly options: { readonly [Key in keyof Values]: OptionResult<Values[Key]> };
  /** Every option, in command-line order. */
  readonly sequence: { [Key in keyof Values]: Occurrence<Values[Key], Key> }[keyof Values][];
  readonly operands: string[];
  /** The unknown options, if the table collects them. */
  readonly unknown: string[];
  readonly errors: ParseError[];
}

export type Shell = 'bash' | 'zsh' | 'fish';

type Argv = readonly string[];

export interface Cli<Values = Record<string, unknown>> {
  /** Reads each argv in turn. As in C, the first word of each is the program's name. */
  parse(...vectors: [Argv, ...Argv[]]): Parsed<Values>;
  /** Like `parse`, by default of `process.argv`, but prints and exits on help, version or error. */
  main(...vectors: Argv[]): Parsed<Values>;
  /** The usage line, without a newline. */
  usage(): string;
  help(layout?: { readonly width?: number }): string;
  completion(shell: Shell): string;
  readonly optstring: string;
  /** A row's `val` is the option's first letter or, if it has none, its first `--name`. */
  readonly longopts: readonly LongOption[];
}

// What a table may say. A new property starts here.

export interface Spellings {
  /** A letter, or several that are aliases. */
  readonly short?: string | readonly string[] | undefined;
  /** A name, several aliases, or false for none. By default the key: `dryRun` is `--dry-run`. */
  readonly long?: string | readonly string[] | false | undefined;
  /** Its text in the help page. */
  readonly help?: string | undefined;
}

/** How a text becomes a value. At most one may be given. */
export interface Conversion {
  /** What the text must be. Numbers are decimal. */
  readonly type?: 'non-empty' | 'number' | 'integer' | undefined;
  /** The texts that are allowed. */
  readonly choices?: readonly string[] | undefined;
  /** Returns the value for the text, or throws an Error that says what is wrong with it. */
  readonly check?: ((text: string) => unknown) | undefined;
}

/** One option of a table. */
export interface OptionSpec extends Spellings, Conversion {
  /** What help calls the option's value. Without this it takes none. */
  readonly value?: string | undefined;
  /** The value may be left out, and must otherwise be attached. */
  readonly optional?: boolean | undefined;
  /** The value is a comma-separated list; `type`, `choices` or `check` applies to each item. */
  readonly list?: boolean | undefined;
  /** The result's `value` is an array of every occurrence's. */
  readonly multiple?: boolean | undefined;
  /** The option that turns this flag off. Its long name is by default `no-` and the flag's. */
  readonly disable?: true | Spellings | undefined;
  /** The value when neither the command line nor `env` gives one. */
  readonly default?: unknown;
  /** A variable whose text stands in for the option. */
  readonly env?: string | undefined;
  /** The command line or `env` must give it. */
  readonly required?: boolean | undefined;
  /** The keys of options that cannot go with this one. */
  readonly conflicts?: readonly string[] | undefined;
  /** The keys of options that must. */
  readonly requires?: readonly string[] | undefined;
  /** Leaves it out of help, completions and suggestions. */
  readonly hidden?: boolean | undefined;
  /** The heading under which help lists the option. */
  readonly group?: string | undefined;
}

/** One operand of a table. */
export interface OperandSpec extends Conversion {
  /** Its name in help, and its key in `named`. */
  readonly name: string;
  /** Its text in the help page. */
  readonly help?: string | undefined;
  /** It may be left out. */
  readonly optional?: boolean | undefined;
  /** It takes all the words that the others leave. */
  readonly repeated?: boolean | undefined;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

export type CommandTables = Readonly<Record<string, CommandTable>>;

/** A command's table. It takes its name from its key, and the outer table's settings by default. */
export interface CommandTable<Specs = OptionSpecs> {
  /** The program's name. A command needs none. */
  readonly name?: string | undefined;
  /** A sentence for the top of the help page. */
  readonly summary?: string | undefined;
  /** Adds `--version`. */
  readonly version?: string | undefined;
  /** Without this, the program takes none. */
  readonly operands?: readonly OperandSpec[] | undefined;
  /** By key, which also gives the long name. */
  readonly options?: Specs | undefined;
  /** The first operand must be one of these, and the rest is read by its table. */
  readonly commands?: CommandTables | undefined;
  /** The command to use if the first operand names none; null makes a command optional. */
  readonly defaultCommand?: string | null | undefined;
  /** Of a command: its other names. */
  readonly aliases?: readonly string[] | undefined;
  /** Of a command: whether to leave it out of help, completions and suggestions. */
  readonly hidden?: boolean | undefined;
  /** Text for the end of the help page, laid out as by `formatColumns`. */
  readonly epilogue?: string | undefined;
  /** How help sorts the options: `'alphabetical'` by default. */
  readonly helpOrder?: 'alphabetical' | 'declared' | undefined;
  /** `'short'` puts `[options]` for the options in the usage line. */
  readonly usage?: 'full' | 'short' | undefined;
  /** `'posix'` stops at the first operand. */
  readonly order?: 'gnu' | 'posix' | undefined;
  /** What becomes of an unknown option: `'error'` by default. */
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

/** All that is declared of a program. */
export interface Table<Specs = OptionSpecs> extends CommandTable<Specs> {
  /** The program's name, for help and messages. */
  readonly name: string;
}

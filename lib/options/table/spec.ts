// The properties that an option table may have. Declare a new property here first.

// This is an alias because users' declaration files cannot name an interface that is not exported.
/** The names and the help text of an option. */
export type Spellings = {
  /**
   * The option character, such as `'v'` for `-v`, or an array of aliases. It cannot be `:`, `;`,
   * `+`, `-` or a space.
   */
  readonly short?: string | readonly string[] | undefined;
  /**
   * The long name without its dashes, an array of aliases, or `false` for no long name. The default
   * comes from the option's key: `dryRun` becomes `--dry-run`.
   */
  readonly long?: string | readonly string[] | false | undefined;
  /** The description of the option on the help page. */
  readonly help?: string | undefined;
};

/** The ways to validate and convert an argument. Use at most one of them. */
export interface Conversion {
  /**
   * The kind of argument to accept. `'number'` and `'integer'` accept decimal numbers and convert
   * them to `number`. `'non-empty'` accepts any string except `''`.
   */
  readonly type?: 'non-empty' | 'number' | 'integer' | undefined;
  /** The only arguments to accept. They also appear on the help page and in shell completions. */
  readonly choices?: readonly string[] | undefined;
  /**
   * A function that converts the argument and returns the value. To reject the argument, throw an
   * `Error`: its message becomes part of the usage error.
   */
  readonly check?: ((text: string) => unknown) | undefined;
}

/** The definition of one option. Without `value`, the option is a flag, which takes no argument. */
export interface OptionSpec extends Spellings, Conversion {
  /**
   * Makes the option take an argument, and names that argument on the help page: `value: 'file'`
   * gives `--output <file>`. Without this property the option is a flag.
   */
  readonly value?: string | undefined;
  /**
   * Whether the argument may be omitted, in which case the value is null. An optional argument must
   * be attached: `--color=always` or `-calways`.
   */
  readonly optional?: boolean | undefined;
  /**
   * Whether the argument is a comma-separated list. The value is then an array, and `type`,
   * `choices` or `check` applies to each item.
   */
  readonly list?: boolean | undefined;
  /** Whether to collect the values of all occurrences in an array, instead of keeping the last. */
  readonly multiple?: boolean | undefined;
  /**
   * Adds a second option that sets this flag to false. `true` names it `--no-` followed by the
   * flag's name. An object gives it other names or help text.
   */
  readonly disable?: true | Spellings | undefined;
  /**
   * The value to use when neither the command line nor `env` provides one. It is not converted, so
   * write `2` rather than `'2'` for an integer.
   */
  readonly default?: unknown;
  /** The name of an environment variable that provides the value when the option is not given. */
  readonly env?: string | undefined;
  /** Whether it is an error if neither the command line nor `env` provides the option. */
  readonly required?: boolean | undefined;
  /** The keys of the options that cannot be used together with this one. */
  readonly conflicts?: readonly string[] | undefined;
  /** The keys of the options that must be given whenever this one is. */
  readonly requires?: readonly string[] | undefined;
  /** Whether to omit the option from help, completions and suggestions. It is still accepted. */
  readonly hidden?: boolean | undefined;
  /** The heading under which the help page lists the option. */
  readonly group?: string | undefined;
}

/** The definition of one operand, which is a positional argument such as a file name. */
export interface OperandSpec extends Conversion {
  /** The operand's name on the help page, and its key in the result's `named` object. */
  readonly name: string;
  /** The description of the operand on the help page. */
  readonly help?: string | undefined;
  /** Whether the operand may be omitted. */
  readonly optional?: boolean | undefined;
  /** Whether the operand takes all the arguments that the others leave. Its value is an array. */
  readonly repeated?: boolean | undefined;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

export type CommandTables = Readonly<Record<string, CommandTable>>;

/**
 * The definition of a subcommand, such as the `commit` of `git commit`. It inherits the parsing and
 * help settings of the enclosing table, unless it sets its own.
 */
export interface CommandTable<Specs = OptionSpecs> {
  /** The name of the program. A command does not need one, because its key is its name. */
  readonly name?: string | undefined;
  /** A one-sentence description for the top of the help page. */
  readonly summary?: string | undefined;
  /** The version number. Setting it adds a `--version` option. */
  readonly version?: string | undefined;
  /** The operands (positional arguments), in order. Without this property, none is accepted. */
  readonly operands?: readonly OperandSpec[] | undefined;
  /** The options. Each key names the option in the result, and is its default long name. */
  readonly options?: Specs | undefined;
  /** The subcommands, by name. The first operand selects one, whose table parses the rest. */
  readonly commands?: CommandTables | undefined;
  /** The command to use when the first operand names none, or null to make the command optional. */
  readonly defaultCommand?: string | null | undefined;
  /** Other names for this command. The top-level table cannot have aliases. */
  readonly aliases?: readonly string[] | undefined;
  /** Whether to omit this command from help, completions and suggestions. It is still accepted. */
  readonly hidden?: boolean | undefined;
  /** Text for the end of the help page. Tabs separate columns, as in `formatColumns`. */
  readonly epilogue?: string | undefined;
  /** The order of the options on the help page. The default is `'alphabetical'`. */
  readonly helpOrder?: 'alphabetical' | 'declared' | undefined;
  /** Whether the usage line lists every option (`'full'`, the default) or just `[options]`. */
  readonly usage?: 'full' | 'short' | undefined;
  /**
   * Whether options may follow operands (`'gnu'`, the default, unless POSIXLY_CORRECT is set) or
   * end at the first operand (`'posix'`).
   */
  readonly order?: 'gnu' | 'posix' | undefined;
  /**
   * What to do with an unknown option. `'error'`, the default, reports it. `'collect'` adds it to
   * the result's `unknown`. `'forward'` also keeps every unused argument in `forwarded`.
   */
  readonly unknown?: 'error' | 'collect' | 'forward' | undefined;
  /** Whether negative numbers such as `-5` and `-0.1` are operands rather than options. */
  readonly negativeNumbers?: boolean | undefined;
  /** Whether a long option may start with a single dash, so that `-name` means `--name`. */
  readonly singleDash?: boolean | undefined;
  /** Whether long names may be abbreviated (the default), or an abbreviation's minimum length. */
  readonly abbreviations?: boolean | number | undefined;
  /**
   * Whether to enforce the names of the cmdline-3 convention. A short name must be an ASCII letter,
   * and a long name must be two or more lower-case letters and dashes.
   */
  readonly strictNames?: boolean | undefined;
}

/** An option table: the definition of a program's whole command line, for `defineOptions`. */
export interface Table<Specs = OptionSpecs> extends CommandTable<Specs> {
  /** The name of the program, as shown in help and error messages. */
  readonly name: string;
}

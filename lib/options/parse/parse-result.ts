// The public types of what `parse` and `main` return.
import type { ErrorKind } from '../../types';

/** One use of an option on the command line. */
export interface Occurrence<Value = unknown, Key = string> {
  /** The option's key in the table. */
  readonly key: Key;
  /** The name that was used, with any abbreviation expanded: `-o` or `--output`. */
  readonly option: string;
  /** The converted argument. For a flag it is true, or false for the negated form. */
  readonly value: Value;
}

/**
 * The result for one option. This object exists even if the option was not given, so test its
 * `value` or `given` rather than the object itself.
 *
 * @typeParam Value - The type of the option's converted argument, or `boolean` for a flag.
 * @typeParam Otherwise - What else `value` can be when the option is not given.
 */
export interface OptionResult<Value = unknown, Otherwise = Value | undefined> {
  /** Whether the option was on the command line. An environment variable does not count. */
  readonly given: boolean;
  /** The number of times that the option was on the command line, such as 3 for `-vvv`. */
  readonly count: number;
  /** The first occurrence on the command line, if there is one. */
  readonly first: Occurrence<Value> | undefined;
  /** The last occurrence on the command line, if there is one. */
  readonly last: Occurrence<Value> | undefined;
  /** Every occurrence on the command line, in order. */
  readonly all: readonly Occurrence<Value>[];
  /**
   * The value of the last occurrence. If there is none, it is the value from the environment
   * variable, then the default, and finally `undefined`.
   */
  readonly value: Value | Otherwise;
}

/** A description of one error on the command line. It is a plain object, and is never thrown. */
export interface ParseError {
  /** The category of the error, such as `'unknown-option'` or `'invalid-value'`. */
  readonly kind:
    | ErrorKind
    | 'invalid-value'
    | 'missing-option'
    | 'conflicting-options'
    | 'missing-operand'
    | 'extra-operand'
    | 'missing-command'
    | 'unknown-command';
  /** The option that caused the error, or null if the error concerns an operand or a command. */
  readonly option: string | null;
  /** The long names that an ambiguous abbreviation could mean. It is empty for other errors. */
  readonly candidates: readonly string[];
  /** The message to print, starting with the program's name and without a newline. */
  readonly message: string;
  /** The names that are close to a misspelt option, command or choice. */
  readonly suggestions: readonly string[];
  /** An explanation, if the argument is a negative number or starts with a typographic dash. */
  readonly hint?: string;
}

/**
 * Every real result has these members. They are optional in `Parsed` and `ParsedCommand` so that
 * programs which construct those types themselves keep compiling.
 */
export type OperandResults<Named = Readonly<Record<string, unknown>>> = {
  /** The converted operands, by name. The value of a repeated operand is an array. */
  readonly named: Named;
  /** The number of operands before `--`, or null if there was no `--`. */
  readonly separator: number | null;
};

/** The part of a result that belongs to a subcommand. */
export interface ParsedCommand extends Partial<OperandResults> {
  /** The command's key in the table, even if the user typed an alias. */
  readonly name: string;
  /** The results for the command's own options, by key. */
  readonly options: Readonly<Record<string, OptionResult>>;
  /** The command's operands, as the user typed them. */
  readonly operands: string[];
  /** The nested subcommand, if one was selected. */
  readonly command: ParsedCommand | undefined;
}

/** The result for a subcommand whose table is not known at compile time. */
export interface AnyCommand extends Required<ParsedCommand> {
  /** The results for the command's own options, by key. */
  readonly options: Readonly<Record<string, OptionResult> & { help: OptionResult<boolean> }>;
  /** The nested subcommand, if one was selected. */
  readonly command: AnyCommand | undefined;
}

/** The result of `parse` or `main`. Write `Parsed` without type arguments to accept any result. */
export interface Parsed<Values = Record<string, unknown>> extends Partial<OperandResults> {
  /** The result for every option in the table, by key, whether or not the option was given. */
  readonly options: { readonly [Key in keyof Values]: OptionResult<Values[Key]> };
  /** Every occurrence of the top-level table's options, in command-line order. */
  readonly sequence: { [Key in keyof Values]: Occurrence<Values[Key], Key> }[keyof Values][];
  /** The operands (positional arguments), as the user typed them. */
  readonly operands: string[];
  /** The subcommand that was selected, if the table has commands. */
  readonly command?: ParsedCommand | undefined;
  /** The unknown options, if the table's `unknown` is `'collect'` or `'forward'`. */
  readonly unknown: string[];
  /** Every argument that the table did not use, in order, if its `unknown` is `'forward'`. */
  readonly forwarded?: string[];
  /** The errors on the command line, in order. The array is empty if there were none. */
  readonly errors: ParseError[];
}

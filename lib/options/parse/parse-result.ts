// What a parse gives.
import type { ErrorKind } from '../../types';

/** One use of an option on the command line. */
export interface Occurrence<Value = unknown, Key = string> {
  /** The option's key in the table. */
  readonly key: Key;
  /** The spelling used, in full: `-o` or `--output`. */
  readonly option: string;
  /** Its converted value; for a flag, true or false. */
  readonly value: Value;
}

/** All that is known of one option. It is always true itself, so test `value` or `given`. */
export interface OptionResult<Value = unknown, Otherwise = Value | undefined> {
  /** Whether it was on the command line. */
  readonly given: boolean;
  /** How often it was on the command line. */
  readonly count: number;
  /** Its first occurrence. */
  readonly first: Occurrence<Value> | undefined;
  /** Its last occurrence. */
  readonly last: Occurrence<Value> | undefined;
  /** Every occurrence, in order. */
  readonly all: readonly Occurrence<Value>[];
  /** The last occurrence's value, else the variable's, else the default. */
  readonly value: Value | Otherwise;
}

/** One mistake on the command line. */
export interface ParseError {
  /** What went wrong. */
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
  /** The long names that an ambiguous option could mean. */
  readonly candidates: readonly string[];
  /** The line to print, without a newline. */
  readonly message: string;
  /** Near spellings of an unknown option, command or choice. */
  readonly suggestions: readonly string[];
  /** What probably went wrong, if the word has a pasted dash or is a negative number. */
  readonly hint?: string;
}

/** Every result has these. The exported types leave them optional, for those who make their own. */
export type OperandResults<Named = Readonly<Record<string, unknown>>> = {
  /** The operands' converted values, by name: an array for a repeated one. */
  readonly named: Named;
  /** How many operands stood before `--`, or null if there was none. */
  readonly separator: number | null;
};

/** A command's part of the result. */
export interface ParsedCommand extends Partial<OperandResults> {
  /** Its key in the table, even if an alias was typed. */
  readonly name: string;
  /** Its own options, by key. */
  readonly options: Readonly<Record<string, OptionResult>>;
  /** Its operands, as typed. */
  readonly operands: string[];
  /** The command within it, if any. */
  readonly command: ParsedCommand | undefined;
}

/** The result of a command whose table is known only when the program runs. */
export interface AnyCommand extends Required<ParsedCommand> {
  /** Its own options, by key. */
  readonly options: Readonly<Record<string, OptionResult> & { help: OptionResult<boolean> }>;
  /** The command within it, if any. */
  readonly command: AnyCommand | undefined;
}

/** What `parse` and `main` return. */
export interface Parsed<Values = Record<string, unknown>> extends Partial<OperandResults> {
  /** By key, whether given or not. */
  readonly options: { readonly [Key in keyof Values]: OptionResult<Values[Key]> };
  /** Every option of this table, in command-line order. */
  readonly sequence: { [Key in keyof Values]: Occurrence<Values[Key], Key> }[keyof Values][];
  /** As typed. */
  readonly operands: string[];
  /** The command that was chosen, if the table has any. */
  readonly command?: ParsedCommand | undefined;
  /** The unknown options, if the table collects or forwards them. */
  readonly unknown: string[];
  /** Under `unknown: 'forward'`, every word that the table did not use, in order. */
  readonly forwarded?: string[];
  /** The mistakes, in order. */
  readonly errors: ParseError[];
}

// What a parse gives.
import type { ErrorKind } from '../../types';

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

/** Every result has these. The exported types leave them optional, for those who make their own. */
export type OperandResults<Named = Readonly<Record<string, unknown>>> = {
  /** The operands' converted values, by name: an array for a repeated one. */
  readonly named: Named;
  /** How many operands stood before `--`, or null if there was none. */
  readonly separator: number | null;
};

export interface ParsedCommand extends Partial<OperandResults> {
  readonly name: string;
  readonly options: Readonly<Record<string, OptionResult>>;
  readonly operands: string[];
  readonly command: ParsedCommand | undefined;
}

export interface Parsed<Values = Record<string, unknown>> extends Partial<OperandResults> {
  readonly options: { readonly [Key in keyof Values]: OptionResult<Values[Key]> };
  /** Every option of this table, in command-line order. */
  readonly sequence: { [Key in keyof Values]: Occurrence<Values[Key], Key> }[keyof Values][];
  readonly operands: string[];
  readonly command?: ParsedCommand | undefined;
  /** The unknown options, if the table collects or forwards them. */
  readonly unknown: string[];
  /** Under `unknown: 'forward'`, every word that the table did not use, in order. */
  readonly forwarded?: string[];
  readonly errors: ParseError[];
}

import { DASH } from './tables';
import type { ErrorKind, LongOption, LongOptions, Settings, Value } from './types';

/**
 * What happens at an operand: it is skipped and moved behind the options, it ends the scan, or it
 * is returned as option 1. `undecided` is `permute`, unless POSIXLY_CORRECT makes it `stop`.
 */
export type Order = 'permute' | 'stop' | 'return' | 'undecided';

/** How a long option was introduced. */
export type Dashes = '--' | '-' | '-W ';

/** The index of the row that a name means, NOT_FOUND, or the names it is ambiguous between. */
export type Match = number | string[];

/** An error, before a dialect has put it into words. */
export interface Fault {
  readonly kind: ErrorKind;
  /** Absent for a short option. */
  readonly dashes?: Dashes;
  /** The letter, or the long name as typed. */
  readonly name: string;
  /** `name` with any `=value`. */
  readonly typed: string;
  /** The long option, if it was recognised. */
  readonly row?: LongOption;
  readonly candidates?: readonly string[];
}

/**
 * How one C function behaves. `letters` is the optstring without its `+` or `-`, and a `letter` is
 * a code point.
 */
export interface Rules {
  /** Splits off the `+` or `-`, and any long names that the optstring itself declares. */
  readOptstring(optstring: string): OptstringParts;
  order(prefix: string, settings: Settings): Order;
  /** Finds what is wrong with the tables, if this function refuses some. */
  readonly checkTables: ((letters: string, longopts: LongOptions) => Fault | null) | null;

  /** A `has_arg`, LONG_OPTION_FOLLOWS or NOT_FOUND. */
  findShort(letters: string, letter: number): number;
  /** Whether a long option may start at `letter`; after a `-`, its name follows. */
  triesLong(letter: number, position: number, word: string, letters: string): boolean;
  /** Whether `-name`, which matched no long option, is read as short ones instead. */
  fallsBackToShort(letters: string, letter: number): boolean;
  findLong(longopts: LongOptions, name: string, dashes: Dashes, letters: string): Match;
  readonly optionalMeansRequired: boolean;

  /** Whether `optopt` holds its last error's value, rather than following every option. */
  readonly optoptLasts: boolean;
  /** Whether the call that returns -1 resets `optarg` and `optopt` like any other. */
  readonly resetsAtEnd: boolean;
  /** Whether `-W name` leaves the name in an `optarg` that has no other use. */
  readonly wNameIsOptarg: boolean;

  /** The errors that return `:` when the optstring starts with one. */
  readonly colonErrors: readonly ErrorKind[];
  optoptFor(fault: Fault): Value;
  /** The message, without the program's name. */
  describe(fault: Fault): string;
}

export interface OptstringParts {
  readonly prefix: string;
  readonly letters: string;
  readonly aliases: LongOptions | null;
}

export type FunctionName = 'getopt' | 'getopt_long' | 'getopt_long_only';

export type Dialect = Readonly<Record<FunctionName, Rules>>;

/** Reads an optstring such as `+:ab:`. */
export function splitPrefix(optstring: string): OptstringParts {
  const first = optstring.charAt(0);
  return first === '+' || first === '-'
    ? { prefix: first, letters: optstring.slice(1), aliases: null }
    : { prefix: '', letters: optstring, aliases: null };
}

/** `--name`, as opposed to `-n` or the middle of `-a-name`. */
export function isDoubleDash(letter: number, position: number): boolean {
  return letter === DASH && position === 1;
}

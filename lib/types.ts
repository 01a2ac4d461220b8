// The public data types of the main entry point.
import type { DialectName } from './dialects/names';

export type { DialectName };

/**
 * A value that C stores in an `int`. An option character is a one-character string, such as `'a'`.
 * Any other value keeps the type that it was declared with, such as `256` or `'color'`.
 */
export type Value = string | number;

/**
 * The replacement for C's `int *flag`. Where C has `int brief = 0` and passes `&brief`, write
 * `const brief = { value: 0 }` and pass `brief`. A plain number does not work: 0 is read as NULL.
 */
export interface Flag {
  /** The parser stores the entry's `val` here when it reads the option. */
  value: Value;
}

/** One `longopts` entry, written as an object. It corresponds to C's `struct option`. */
export interface LongOption {
  /** The name of the option, without the leading dashes. */
  name: string;
  /** One of `no_argument`, `required_argument` and `optional_argument`. */
  has_arg: number;
  /** If this is an object, the parser stores `val` in its `value` and returns 0. */
  flag?: Flag | null | undefined;
  /** The value that the parser returns for this option, or stores in `flag`. */
  val: Value;
}

/** C's terminating entry, `{NULL, 0, NULL, 0}`. It is optional, and ends `longopts` if present. */
export interface EndOfOptions {
  /** A null name marks the end of `longopts`. */
  readonly name: null;
  /** This member is ignored. */
  readonly has_arg?: number | undefined;
  /** This member is ignored. */
  readonly flag?: Flag | null | undefined;
  /** This member is ignored. */
  readonly val?: Value | undefined;
}

/** A `longopts` array whose entries are all objects. See also {@link LongOptionTable}. */
export type LongOptions = readonly (LongOption | EndOfOptions)[];

/** One `longopts` entry, written as a tuple in C's order: `['verbose', no_argument, null, 'v']`. */
export type LongOptionTuple = [name: string, has_arg: number, flag: Flag | null | 0, val: Value];

/** C's NULL may be written as 0, which the compiler widens to `number` without `as const`. */
type Null = null | number;

/** Any entry of `longopts`: an object, a tuple, or the terminating entry in either form. */
type LongOptionEntry =
  | Readonly<Omit<LongOption, 'flag'> & { flag?: Flag | Null | undefined }>
  | Readonly<Omit<EndOfOptions, 'name' | 'flag'> & { name: Null; flag?: Flag | Null | undefined }>
  | readonly [name: string, has_arg: number, flag: Flag | Null | undefined, val: Value]
  | readonly [name: null | 0, ...rest: (Value | Flag | null)[]]
  // Without `as const`, the compiler widens a tuple in a variable to this array type.
  | (readonly (Value | Flag | null)[] & { readonly '0'?: never });

/**
 * A `longopts` array in any form that the long functions accept: objects, tuples or both, with or
 * without a terminating entry.
 */
export type LongOptionTable = readonly LongOptionEntry[];

/** The settings of a parser. They replace what C takes from the process and its C library. */
export interface Settings {
  /** The C library whose rules and messages to follow. The default is `'gnu'` (glibc). */
  readonly dialect?: DialectName | undefined;
  /**
   * Whether to behave as if the environment variable POSIXLY_CORRECT were set, which in most
   * dialects stops parsing at the first operand. By default the parser reads the variable.
   */
  readonly posixlyCorrect?: boolean | undefined;
  /** Receives each error message, with its newline. By default messages go to standard error. */
  readonly stderr?: ((text: string) => void) | undefined;
  /**
   * The name that error messages start with. The default comes from `argv`, where Node puts the
   * full path of the script, so most programs should set this.
   */
  readonly programName?: string | undefined;
  /**
   * The index in `argv` of the program's or subcommand's name. Parsing starts after that index.
   *
   * Unlike with C's `argv + offset`, `optind` remains an index into the whole array. For C code
   * such as `i += optind - 1`, pass `argv.slice(i)` instead of an offset.
   */
  readonly offset?: number | undefined;
}

/**
 * The category of a {@link GetoptError}. Only `getopt_long_clip` reports the two `-equivalent`
 * kinds, when an option lacks a long or a short form.
 */
export type ErrorKind =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-argument'
  | 'unexpected-argument'
  | 'missing-long-equivalent'
  | 'missing-short-equivalent';

/** A description of an error on the command line. It is a plain object, and is never thrown. */
export interface GetoptError {
  /** The category of the error, such as `'unknown-option'`. */
  readonly kind: ErrorKind;
  /** The option as the user typed it, without any `=value`: `-x`, `--col` or `-W col`. */
  readonly option: string;
  /** The long names that an ambiguous abbreviation could mean. It is empty for other errors. */
  readonly candidates: readonly string[];
  /** The message that the C library prints, without its newline. */
  readonly message: string;
}

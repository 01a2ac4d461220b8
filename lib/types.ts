/** What C keeps in an int: an option character as a string, or any other value as declared. */
export type Value = string | number;

/** Stands in for C's `int *flag`. */
export interface Flag {
  /** Gets the row's `val` when its option is read. */
  value: Value;
}

/** C's `struct option`. */
export interface LongOption {
  /** Without the dashes. */
  name: string;
  /** `no_argument`, `required_argument` or `optional_argument`. */
  has_arg: number;
  /** If given, `val` is stored here and the call returns 0. */
  flag?: Flag | null | undefined;
  /** What the call returns, or stores in `flag`. */
  val: Value;
}

/** C's closing row. It ends the table, and is not required. */
export interface EndOfOptions {
  readonly name: null;
  readonly has_arg?: number | undefined;
  readonly flag?: Flag | null | undefined;
  readonly val?: Value | undefined;
}

/** A table of objects. */
export type LongOptions = readonly (LongOption | EndOfOptions)[];

/** A row in C's order: `['verbose', no_argument, null, 'v']`. */
export type LongOptionTuple = [name: string, has_arg: number, flag: Flag | null | 0, val: Value];

/** C's NULL may be written 0, and without `as const` the compiler knows only that it is a number. */
type Null = null | number;

type AnyRow =
  | Readonly<Omit<LongOption, 'flag'> & { flag?: Flag | Null | undefined }>
  | Readonly<Omit<EndOfOptions, 'name' | 'flag'> & { name: Null; flag?: Flag | Null | undefined }>
  | readonly [name: string, has_arg: number, flag: Flag | Null | undefined, val: Value]
  | readonly [name: null | 0, ...rest: (Value | Flag | null)[]]
  // What a tuple is to the compiler, in a variable without `as const`
  | (readonly (Value | Flag | null)[] & { readonly '0'?: never });

/** A table in any form that the functions take. */
export type LongOptionTable = readonly AnyRow[];

/** The C library whose rules and messages to follow. */
export type DialectName = 'gnu' | 'illumos' | 'freebsd' | 'macos' | 'openbsd' | 'musl';

/** What C takes from the process. Each is optional. */
export interface Settings {
  /** Whose rules and messages to follow: `'gnu'` by default. */
  readonly dialect?: DialectName | undefined;
  /** By default, whether POSIXLY_CORRECT is set, even to the empty string. */
  readonly posixlyCorrect?: boolean | undefined;
  /** Given each message with its newline. By default they go to standard error. */
  readonly stderr?: ((text: string) => void) | undefined;
  /** What messages start with, in place of the name in argv. */
  readonly programName?: string | undefined;
  /** The index in argv of the program's name: C's `getopt(argc - offset, argv + offset, ...)`. */
  readonly offset?: number | undefined;
}

/** What went wrong. The last two are CLIP's, for tables that it rejects. */
export type ErrorKind =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-argument'
  | 'unexpected-argument'
  | 'missing-long-equivalent'
  | 'missing-short-equivalent';

/** A mistake on the command line, as data. */
export interface GetoptError {
  /** What went wrong. */
  readonly kind: ErrorKind;
  /** The option as typed, without any `=value`: `-x`, `--col`, `-W col`. */
  readonly option: string;
  /** The long names that an ambiguous option could mean; otherwise empty. */
  readonly candidates: readonly string[];
  /** The line that C prints, without its newline. */
  readonly message: string;
}

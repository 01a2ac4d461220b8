import type { ResultOf } from './inference';

/** What C keeps in an int: an option character as a string, or any other value as declared. */
export type Value = string | number;

/** Stands in for C's `int *flag`. */
export interface Flag {
  value: Value;
}

/** C's `struct option`. */
export interface LongOption {
  readonly name: string;
  /** `no_argument`, `required_argument` or `optional_argument`. */
  readonly has_arg: number;
  /** If given, `val` is stored here and the call returns 0. */
  readonly flag?: Flag | null | undefined;
  readonly val: Value;
}

/** C's closing row. It ends the table, and is not required. */
export interface EndOfOptions {
  readonly name: null;
  readonly has_arg?: number | undefined;
  readonly flag?: Flag | null | undefined;
  readonly val?: Value | undefined;
}

export type LongOptions = readonly (LongOption | EndOfOptions)[];

export type DialectName = 'gnu' | 'illumos' | 'freebsd' | 'macos' | 'openbsd' | 'musl';

export interface Settings {
  /** Whose rules and messages to follow: `'gnu'` by default. */
  readonly dialect?: DialectName | undefined;
  /** By default, whether POSIXLY_CORRECT is set, even to the empty string. */
  readonly posixlyCorrect?: boolean | undefined;
  /** Given each message with its newline. By default they go to standard error. */
  readonly stderr?: ((text: string) => void) | undefined;
  /** The index in argv of the program's name: C's `getopt(argc - offset, argv + offset, ...)`. */
  readonly offset?: number | undefined;
}

export type ErrorKind =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-argument'
  | 'unexpected-argument'
  | 'missing-long-equivalent'
  | 'missing-short-equivalent';

export interface GetoptError {
  readonly kind: ErrorKind;
  /** The option as typed, without any `=value`: `-x`, `--col`, `-W col`. */
  readonly option: string;
  /** The long names that an ambiguous option could mean; otherwise empty. */
  readonly candidates: readonly string[];
  /** The line that C prints, without its newline. */
  readonly message: string;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else matches every parser
type Whichever = any;

/**
 * One scan of one argv. Iterating yields what `getopt()` returns, until -1. Without arguments, this
 * type accepts any parser.
 */
export interface Parser<
  Result = Value,
  Word = Whichever,
  Entry = [Result, string | null],
  Kind = Whichever,
> extends Iterable<Result> {
  /** One C call with other tables, for this call only. */
  getopt<Optstring extends string, const Rows extends LongOptions = []>(
    optstring: Optstring,
    longopts?: Rows,
  ): ResultOf<Optstring, Rows, Kind> | -1;
  /** One C call. */
  getopt(): Result | -1;
  /** The same iteration as `[result, optarg]` pairs. `optarg` is null if the option took none. */
  entries(): IterableIterator<Entry>;
  /** The caller's own array, permuted in place by the time -1 is returned. */
  argv: Word[];
  /** The index of the next word. Set it to 0 to start again. */
  optind: number;
  /** The option's argument, or null. */
  optarg: string | null;
  /** The option at fault, or 0. */
  optopt: Value;
  /** Set it to 0 to silence messages. */
  opterr: number;
  /** Set it to 1 to drop the rest of a cluster and go on at `optind`, as on the BSDs. */
  optreset: number;
  /** The index of the last long option matched; -1 at first. */
  longindex: number;
  /** Whether `optarg` was part of the option's own word, as in `-k3` and `--key=3`. */
  readonly attached: boolean;
  /** The last return value as C's int: 97 for `'a'`. */
  readonly code: number;
  /** The last call's error, even when messages are off. */
  readonly error: GetoptError | null;
  /** `'EINVAL'` after CLIP rejects its tables. */
  readonly errno: 'EINVAL' | null;
}

// The interfaces between the scanner and the dialects. Everything that differs between C libraries
// is in the five parts of `Rules`, which a dialect provides for each of its functions.
//
// Terms used in the scanner and the dialects:
//   word      one element of argv
//   letter    the code point of a short option's character
//   cluster   a word that holds several short options, such as `-abc`
//   operand   a word that is neither an option nor an option's argument
//   scan      the series of calls that reads one argv
import type { ErrorKind, GetoptError, LongOption, LongOptionTable, Value } from '../types';

/** The behaviour of one function of one C library. */
export interface Rules {
  readonly syntax: Syntax;
  readonly operands: Operands;
  readonly matching: Matching;
  readonly bookkeeping: Bookkeeping;
  readonly wording: Wording;
  /** For plain `getopt`, the rules that apply when a single call is given `longopts`. */
  readonly withLongOptions?: Rules;
  /** The further changes that apply when `longopts` is null. See `withNullLongopts`. */
  readonly withNullLongopts?: Partial<Rules>;
}

export type FunctionName = 'getopt' | 'getopt_long' | 'getopt_long_only';
export type Dialect = Readonly<Record<FunctionName, Rules>>;

/** How to read the optstring and `longopts`. */
export interface Syntax {
  split(optstring: string): OptstringParts;
  /** Returns the letter's `has_arg`, LONG_OPTION_FOLLOWS or NOT_FOUND. */
  hasArgOf(letters: string, letter: number): number;
  /** Whether an option with this `has_arg` takes the next word when no argument is attached. */
  needsArgument(hasArg: number): boolean;
  /** Validates the optstring and `longopts` together. Only CLIP does this. */
  findTableError?(tables: Tables): ScanError | null;
}

/** What happens to operands. */
export interface Operands {
  readonly policy: (prefix: string, posixlyCorrect: boolean) => Policy;
  /** Decides when skipped operands move. It receives the prefix of the scan's first call. */
  readonly Order: new (firstPrefix: string) => OperandOrder;
  /** Whether a word other than `--` also ends the options. */
  endsAt?(word: string): boolean;
  /** Where to continue after `optind = 0` or `optreset`. The default is the larger argument. */
  readonly restartAt?: (optind: number, firstWord: number) => number;
}

/** How to recognise a long option and find its entry in `longopts`. */
export interface Matching {
  /** Whether a long option may start at `letter`. If `letter` is `-`, the name follows it. */
  triesLong(letter: number, position: number, word: string, letters: string): boolean;
  find(tables: Tables, name: string, dashes: Dashes): Match;
  /**
   * Whether to read `-name` as short options when it matches no long option. By default that
   * happens if its first character is a declared short option.
   */
  readonly fallsBackToShort?: (letters: string, letter: number) => boolean;
}

/** What each call writes to `optarg` and `optopt`. */
export interface Bookkeeping {
  /** The value of `optopt` before the first call. The default is 0. */
  readonly firstOptopt?: Value;
  record(g: Globals, call: CallResult): void;
  /** Runs before `record`, when `-W name` selects a long option that gets no argument. */
  saveNameAfterW?(call: CallResult, name: string): void;
}

/** How errors are reported. */
export interface Wording {
  /**
   * Derives the name in messages from the program name that the parser was created with. By default
   * messages use the name that is currently in argv.
   */
  readonly programName?: ((original: string) => string) | undefined;
  /** Returns the message without the program's name. */
  describe(error: ScanError, scan: Scan): string;
  /** Whether a leading `:` makes this error return `:`. By default only a missing argument does. */
  readonly returnsColon?: (error: ScanError) => boolean;
  /** Whether the C library prints no message for this error. */
  isSilent?(error: ScanError): boolean;
}

export interface OptstringParts {
  /** The leading `+` or `-`, or the empty string. */
  readonly prefix: string;
  /** The rest of the optstring: the option characters and their colons. */
  readonly letters: string;
  /** The long options that the optstring itself declares, as illumos's `a(all)` does. */
  readonly aliases: LongOptionTable | null;
}

/** The optstring and `longopts` of a call, with the rules that interpret them. */
export interface Tables extends OptstringParts {
  readonly rules: Rules;
  readonly optstring: string;
  readonly longopts: LongOptionTable;
  /** The results of `syntax.hasArgOf` so far, indexed by letter. */
  readonly hasArgCache: number[];
}

/**
 * Whether an operand is skipped and moved behind the options, ends the scan, or is returned as 1.
 */
export type Policy = 'permute' | 'stop' | 'return';

/** The text that introduced a long option. */
export type Dashes = '--' | '-' | '-W ';

/**
 * The index of the matching `longopts` entry, NOT_FOUND, or the candidates of an ambiguous name.
 */
export type Match = number | string[];

/** An error on the command line, before a dialect has turned it into a message. */
export interface ScanError {
  readonly kind: ErrorKind;
  /** This is absent for a short option. */
  readonly dashes?: Dashes;
  /** The option character, or the long name as the user typed it. */
  readonly name: string;
  /** The name together with any `=value`. */
  readonly typed: string;
  /** The `longopts` entry, if the name matched one. */
  readonly longOption?: LongOption;
  readonly candidates?: readonly string[];
}

/** What a call finds at `optind`. The last three end the scan. */
export type WordKind =
  | 'options' // `-abc` or `--name`
  | 'operand' // an operand that is returned as 1
  | 'terminator' // `--`, which is consumed
  | 'stopped' // an operand that is not consumed
  | 'exhausted'; // the end of argv

/** The part of the scanner that operand orders and dialects can see. */
export interface Scan {
  readonly g: Globals;
  readonly tables: Tables;
  /** Whether the last call ended in the middle of a cluster. */
  readonly isInsideWord: boolean;
  isPosixlyCorrect(): boolean;
}

/** Finds the words that hold options, and moves the operands between them out of the way. */
export interface OperandOrder {
  /** Moves `optind` to the next word to read or, at the end of the scan, to the first operand. */
  seek(scan: Scan): WordKind;
  /** Adjusts to an `optind` that the caller has written. Returns false if that requires a reset. */
  followOptind(scan: Scan): boolean;
  /** Runs before a reset replaces this object. It leaves argv in the order that C has by now. */
  beforeReset(argv: string[]): void;
  /** Runs instead of `seek` when a call starts in the middle of a cluster. */
  resumeCluster?(scan: Scan): void;
  /** Runs at the end of every call. */
  afterCall?(scan: Scan): void;
}

/** What one call found. */
export interface CallResult {
  readonly found: WordKind;
  readonly result: Value;
  readonly argument: string | null;
  readonly isAttached: boolean;
  readonly error: ScanError | null;
  readonly tables: Tables;
  /** A value that the dialect keeps between calls. The scanner itself never reads it. */
  dialectState: Value | null;
}

/** C's global variables. The public `Parser` interface documents each one. */
export interface Globals {
  argv: string[];
  optind: number;
  optarg: string | null;
  optopt: Value;
  opterr: number;
  optreset: number;
  longindex: number;
  attached: boolean;
  error: GetoptError | null;
  errno: 'EINVAL' | null;
}

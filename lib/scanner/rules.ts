// All that differs between C libraries, as five parts that a dialect composes for each function.
import type { ErrorKind, GetoptError, LongOption, LongOptionTable, Value } from '../types';

export interface Rules {
  readonly syntax: Syntax;
  readonly operands: Operands;
  readonly matching: Matching;
  readonly bookkeeping: Bookkeeping;
  readonly wording: Wording;
  /** Of a function with no table: the rules for a call that is given long options after all. */
  readonly withLongOptions?: Rules;
  /** What NULL for a table changes, besides that no word is a long option. */
  readonly withoutTable?: Partial<Rules>;
}

export type FunctionName = 'getopt' | 'getopt_long' | 'getopt_long_only';
export type Dialect = Readonly<Record<FunctionName, Rules>>;

/** What the tables declare. */
export interface Syntax {
  split(optstring: string): OptstringParts;
  /** A `has_arg`, LONG_OPTION_FOLLOWS or NOT_FOUND. */
  takes(letters: string, letter: number): number;
  /** Whether an option that `takes` this gets the next word, if nothing is attached. */
  needsArgument(takes: number): boolean;
  /** Of a function that refuses some tables: what is wrong with these. */
  findTableError?(tables: Tables): ScanError | null;
}

/** What becomes of words that are no options. */
export interface Operands {
  readonly policy: (prefix: string, posixlyCorrect: boolean) => Policy;
  /** When those that are passed over move. It is given the prefix of the scan's first call. */
  readonly Order: new (firstPrefix: string) => OperandOrder;
  /** Of a function that takes other words than `--` for the end of the options. */
  endsAt?(word: string): boolean;
  /** Where the scan goes on after `optind = 0` or `optreset`: by default the later of the two. */
  readonly restartAt?: (optind: number, firstWord: number) => number;
}

/** Which long option a word means, if any. */
export interface Matching {
  /** Whether a long option may start at `letter`; after a `-`, its name follows. */
  triesLong(letter: number, position: number, word: string, letters: string): boolean;
  find(tables: Tables, name: string, dashes: Dashes): Match;
  /** Whether `-name`, which matched no long option, is short after all: by default, if `n` is a letter. */
  readonly fallsBackToShort?: (letters: string, letter: number) => boolean;
}

/** What a call leaves in `optarg` and `optopt`. */
export interface Bookkeeping {
  /** 0 by default. */
  readonly firstOptopt?: Value;
  record(g: Globals, call: CallResult): void;
  /** Before `record`, for `-W name` with no argument. */
  saveNameAfterW?(call: CallResult, name: string): void;
}

/** How an error is reported. */
export interface Wording {
  /** From the name that the parser began with. By default it is the one in the argv being scanned. */
  readonly programName?: ((original: string) => string) | undefined;
  /** The message, without the program's name. */
  describe(error: ScanError, scan: Scan): string;
  /** Whether the error returns `:` when the optstring starts with one. By default a missing argument does. */
  readonly returnsColon?: (error: ScanError) => boolean;
  /** Whether the library prints nothing for this error. */
  isSilent?(error: ScanError): boolean;
}

export interface OptstringParts {
  /** `+`, `-` or nothing. */
  readonly prefix: string;
  /** The rest. */
  readonly letters: string;
  /** The long options, if the optstring itself declares them. */
  readonly aliases: LongOptionTable | null;
}

/** All that one call is given. */
export interface Tables extends OptstringParts {
  readonly rules: Rules;
  readonly optstring: string;
  readonly longopts: LongOptionTable;
  /** What each letter takes, by its code point, as far as it has been looked up. */
  readonly hasArgCache: number[];
}

/** An operand is passed over and moved behind the options, ends the scan, or is returned as 1. */
export type Policy = 'permute' | 'stop' | 'return';

/** How a long option was introduced. */
export type Dashes = '--' | '-' | '-W ';

/** The index of the longOption that a name means, NOT_FOUND, or the names it is ambiguous between. */
export type Match = number | string[];

/** An error, before a dialect has put it into words. */
export interface ScanError {
  readonly kind: ErrorKind;
  /** Absent for a short option. */
  readonly dashes?: Dashes;
  /** The letter, or the long name as typed. */
  readonly name: string;
  /** `name` with any `=value`. */
  readonly typed: string;
  /** The long option, if it was recognised. */
  readonly longOption?: LongOption;
  readonly candidates?: readonly string[];
}

/**
 * What a call finds: a word of `options`, or an `operand` to return. Or else the scan ends, having
 * consumed the `terminator` `--`, `stopped` at an operand, or `exhausted` the words.
 */
export type WordKind = 'options' | 'operand' | 'terminator' | 'stopped' | 'exhausted';

/** What an order sees of the scanner. */
export interface Scan {
  readonly g: Globals;
  readonly tables: Tables;
  readonly isInsideWord: boolean;
  isPosixlyCorrect(): boolean;
}

/** Finds the words that hold options, and moves the operands between them out of the way. */
export interface OperandOrder {
  /** Between words: moves `optind` to the next one to read or, at the end, to the first operand. */
  seek(scan: Scan): WordKind;
  /** The caller has written `optind`. Returns false if the scan can go on only after a reset. */
  follow(scan: Scan): boolean;
  /** Before a reset, which makes a new order: leaves argv as C has it by now. */
  abandon(argv: string[]): void;
  /** Of an order that moves `optind` off a cluster between calls: moves it back. */
  resume?(scan: Scan): void;
  /** Of an order that moves words as soon as they are read: does so. */
  finish?(scan: Scan): void;
}

/** What one call found. */
export interface CallResult {
  readonly found: WordKind;
  readonly result: Value;
  readonly argument: string | null;
  readonly isAttached: boolean;
  readonly error: ScanError | null;
  readonly tables: Tables;
  /** The dialect's own, for what it must remember. The scanner keeps it, and never reads it. */
  note: Value | null;
}

/** C's global variables. */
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

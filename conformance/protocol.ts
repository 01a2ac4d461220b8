// The messages that the runner and an adapter exchange, as one JSON object on each line.
import type { DialectName, ErrorKind, Value } from '../lib';

export const PROTOCOL_VERSION = 1;

/** How much of an answer is compared. Each level includes the levels before it. */
export const LEVELS = ['outcome', 'specified', 'trace', 'messages'] as const;
export type Level = (typeof LEVELS)[number];

/** Adapters never see `specified`: the runner asks for a trace and compares a part of it. */
export type AdapterLevel = Exclude<Level, 'specified'>;

export const FUNCTIONS = ['getopt', 'getopt_long', 'getopt_long_only', 'getopt_long_clip'] as const;
export type FunctionName = (typeof FUNCTIONS)[number];

/**
 * Ways in which real C programs call getopt. The protocol's name for them is `habits`. Each is
 * also a feature, because the adapter has to call its parser in that way.
 */
export const CALLING_PATTERNS = [
  'null-longindex',
  'first-values',
  'constants',
  'kept-optarg',
  'cleared-optarg',
  'own-flags',
  'spare-words',
  'own-stdout',
  'reused-memory',
] as const;
export type CallingPattern = (typeof CALLING_PATTERNS)[number];

export const FEATURES = [
  'optional-argument',
  'stop-order',
  'return-order',
  'w-option',
  'moves',
  'sequence',
  'recovery',
  'optreset',
  'null-longopts',
  'empty-argv',
  'byte-letters',
  'long-input',
  'second-scan',
  'changes',
  ...CALLING_PATTERNS,
] as const;
export type Feature = (typeof FEATURES)[number];

/** Behaviours that a parser is assumed to have, unless its handshake lists them in `lacks`. */
export const TRAITS = ['abbreviations', 'permutation', 'synonyms'] as const;
export type Trait = (typeof TRAITS)[number];

/** The C variables that a parser may lack. */
export const OPTIONAL_VARIABLES = ['optopt', 'opterr'] as const;
export type OptionalVariable = (typeof OPTIONAL_VARIABLES)[number];

/** The first line that an adapter prints. A JavaScript adapter exports it as `greeting`. */
export interface Handshake {
  protocol: number;
  name: string;
  version?: string;
  dialects: readonly DialectName[];
  level: AdapterLevel;
  functions: readonly FunctionName[];
  features: readonly Feature[];
  lacks?: readonly (Trait | OptionalVariable)[];
}

export interface LongoptsEntry {
  name: string;
  has_arg: number;
  flag?: boolean;
  val: Value;
}

/** After call number `after` (0: before the first), the caller writes `optind` or `optreset`. */
export type Move =
  { after: number; to: number } | { after: number; by: number } | { after: number; reset: true };

/** After call number `after`, and before any move, the caller changes what it passes. */
export interface Change {
  after: number;
  optstring?: string;
  longopts?: LongoptsEntry[];
  /** The caller passes a copy of the current argv with these arguments added at the end. */
  append?: string[];
  opterr?: number;
  posixlyCorrect?: boolean;
}

/** After the first -1, the caller sets `optind` and starts a new scan with these values. */
export interface SecondScan {
  optind: number;
  optstring: string;
  longopts?: LongoptsEntry[];
  argv: string[];
  opterr?: number;
}

export interface ScanInput {
  function: FunctionName;
  optstring: string;
  /** `null` represents a NULL pointer in C. */
  longopts?: LongoptsEntry[] | null;
  argv: string[];
  posixlyCorrect?: boolean;
  opterr?: number;
  moves?: Move[];
  changes?: Change[];
  habits?: CallingPattern[];
  second?: SecondScan;
}

export interface DeclaredOption {
  /** The option with its dashes, such as `-a` or `--all`. */
  option: string;
  argument: 'none' | 'required' | 'optional';
}

export interface Request extends ScanInput {
  longopts: LongoptsEntry[];
  posixlyCorrect: boolean;
  opterr: number;
  moves: Move[];
  /** If present, the adapter passes NULL instead of the empty `longopts`. */
  nullLongopts?: true;
  seq: number;
  dialect: DialectName;
  level: AdapterLevel;
  /** The options of `optstring` and `longopts`, for parsers that have no optstring. */
  options: DeclaredOption[];
  order: 'permute' | 'stop' | 'return';
}

export interface FoundOption {
  option: string;
  value: string | null;
}

export interface Outcome {
  options: FoundOption[];
  operands: string[];
  /** `'error'` represents an error whose kind the parser does not report. */
  errors: (ErrorKind | 'error')[];
}

/** The state after one call. The optional members appear only if that call wrote them. */
export interface TracedCall {
  ret: Value;
  optind: number;
  optarg: string | null;
  optopt: Value;
  longindex?: number;
  flag?: Value;
  stderr?: string;
  errno?: string;
}

export interface Trace {
  calls: TracedCall[];
  argv: string[];
}

export interface ScanResult {
  outcome: Outcome;
  trace?: Trace;
  /** The request's calling patterns that the parser does not support, if nothing else shows it. */
  letDown?: CallingPattern[];
  /** The values before the first call, if `letDown` includes `first-values`. */
  initialValues?: { optind: number; opterr: number };
}

export interface TracedResult extends ScanResult {
  trace: Trace;
}

/** Why there is no result. `endless` means that every call returns, but none returns -1. */
export type NoAnswerKind = 'crash' | 'hang' | 'endless' | 'exception' | 'no-answer';

export type Answer = ScanResult | { skip: string } | { error: string; kind?: NoAnswerKind };

/** What a JavaScript module exports to be an adapter. */
export interface Adapter {
  greeting: Omit<Handshake, 'protocol'>;
  parse(request: Request): Answer | Promise<Answer>;
}

/** Returns whether `level` includes everything that `wanted` compares. */
export function reaches(level: Level, wanted: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(wanted);
}

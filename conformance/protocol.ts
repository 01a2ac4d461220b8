// What the runner and an adapter say to each other, one JSON object a line.
import type { DialectName, ErrorKind, Value } from '../lib';

export const PROTOCOL_VERSION = 1;

/** Each level includes those before it. */
export const LEVELS = ['outcome', 'trace', 'messages'] as const;
export type Level = (typeof LEVELS)[number];

export const FUNCTIONS = ['getopt', 'getopt_long', 'getopt_long_only', 'getopt_long_clip'] as const;
export type FunctionName = (typeof FUNCTIONS)[number];

/** Ways in which a real program calls. Each is also a feature, since an adapter must act it out. */
export const CALLING_PATTERNS = [
  'null-longindex',
  'first-values',
  'constants',
  'kept-optarg',
  'cleared-optarg',
  'own-flags',
  'spare-words',
  'own-stdout',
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
  ...CALLING_PATTERNS,
] as const;
export type Feature = (typeof FEATURES)[number];

/** What a parser is taken to have, unless its greeting says that it lacks it. */
export const TRAITS = ['abbreviations', 'permutation', 'synonyms'] as const;
export type Trait = (typeof TRAITS)[number];

/** A variable of C's that a parser may lack. */
export type Variable = 'optopt' | 'opterr';

export interface Handshake {
  protocol: number;
  name: string;
  version?: string;
  dialects: readonly DialectName[];
  level: Level;
  functions: readonly FunctionName[];
  features: readonly Feature[];
  lacks?: readonly (Trait | Variable)[];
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

/** After the first -1, the caller sets `optind` and goes on with these in place of the first. */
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
  /** Null is C's NULL. */
  longopts?: LongoptsEntry[] | null;
  argv: string[];
  posixlyCorrect?: boolean;
  opterr?: number;
  moves?: Move[];
  habits?: CallingPattern[];
  second?: SecondScan;
}

export interface DeclaredOption {
  /** `-a` or `--all`. */
  option: string;
  argument: 'none' | 'required' | 'optional';
}

export interface Request extends ScanInput {
  longopts: LongoptsEntry[];
  posixlyCorrect: boolean;
  opterr: number;
  moves: Move[];
  /** Pass NULL in place of the empty `longopts`. */
  nullLongopts?: true;
  seq: number;
  dialect: DialectName;
  level: Level;
  /** The tables again, for parsers that have no optstring. */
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
  /** `'error'` is one whose kind the parser does not tell. */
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
  /** The request's habits that the parser let down, in a way that the rest does not show. */
  letDown?: CallingPattern[];
}

export interface TracedResult extends ScanResult {
  trace: Trace;
}

/** Why there is no result. `endless` is a scan whose calls return, but never -1. */
export type NoAnswerKind = 'crash' | 'hang' | 'endless' | 'exception' | 'no-answer';

export type Answer = ScanResult | { skip: string } | { error: string; kind?: NoAnswerKind };

/** What a JavaScript module exports to be an adapter. */
export interface Adapter {
  greeting: Omit<Handshake, 'protocol'>;
  parse(request: Request): Answer | Promise<Answer>;
}

export function reaches(level: Level, wanted: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(wanted);
}

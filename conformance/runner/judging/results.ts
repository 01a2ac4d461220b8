// The results of a run, in the form that `--format json` writes.
import type { DialectName } from '../../../lib';
import { FUNCTIONS } from '../../protocol';
import type { FunctionName, Level, NoAnswerKind } from '../../protocol';
import { FORMAT_VERSION } from '../cases/case';
import type { CaseInput, Suite } from '../cases/case';
import type { ParserUnderTest } from '../running/parser-under-test';

export const STATUSES = ['passed', 'failed', 'errored', 'skipped'] as const;
export type Status = (typeof STATUSES)[number];
export type Summary = Record<Status, number>;

export interface Difference {
  /** For example `operands`, or `call 2 optind`. */
  field: string;
  expected: unknown;
  actual: unknown;
}

/** Which part of the result differs. `words` means the options, their arguments or the operands. */
export const DIFFERENCE_KINDS = ['words', 'errors', 'state', 'wording'] as const;
export type DifferenceKind = (typeof DIFFERENCE_KINDS)[number];

/** What a failure means for the parser's maintainer, from the most serious to the least. */
export const FAILURE_CLASSES = ['crash', 'bug', 'portability', 'state', 'wording'] as const;
export type FailureClass = (typeof FAILURE_CLASSES)[number];

export interface Diagnosis {
  class: FailureClass;
  /** A sentence that says what the parser did, and what was expected. */
  cause: string;
  /** For a portability difference, the libraries that do what the parser did. */
  matches?: DialectName[];
  /** For a state difference, the variable, and whether a manual specifies its value. */
  variable?: string;
  specified?: boolean;
  /** For a state difference, the lowest level that compares the value. */
  lowestLevel?: Level;
}

export type Failure = Diagnosis &
  (
    | { status: 'failed'; kind: DifferenceKind; differences: Difference[] }
    | { status: 'errored'; kind: NoAnswerKind; reason: string }
  );

export type Verdict = { status: 'passed' } | { status: 'skipped'; reason: string } | Failure;

export type CaseResult = Verdict & {
  id: string;
  title: string;
  topic: string;
  rules: string[];
  input: CaseInput;
  /** For a failure of a C file, a program that reproduces it. */
  program?: string;
  /** The failure is in the list of known failures. */
  known?: true;
  /** The case failed, but was added to the corpus after that list was written. */
  new?: true;
};

/** A statement in the list of known failures that is no longer true. */
export interface StaleEntry {
  id: string;
  reason: string;
}

export interface Score {
  dialect: Suite;
  /** The percentage of the common inputs with the same options, operands and errors. */
  score: number;
  summary: Summary;
}

/** What `--dialect nearest` found. */
export interface Ranking {
  /** The closest dialect is first. */
  scores: Score[];
  /** The behaviours that decided which dialect is closest. */
  reasons: string[];
}

export interface PosixVerdict {
  conforms: boolean;
  level: Level;
  summary: Summary;
  causes: string[];
}

/** The results of one parser in one suite. */
export interface Run extends Partial<Ranking> {
  name: string;
  version: string | null;
  suite: Suite;
  level: Level;
  functions: FunctionName[];
  summary: Summary;
  stale: StaleEntry[];
  /** The rules that need a capability that the parser lacks. */
  unsupported: string[];
  results: CaseResult[];
  posix?: PosixVerdict;
  /** Present for `fuzz`, whose `results` has only the smallest case for each cause. */
  seed?: number;
}

export interface Report {
  formatVersion: number;
  summary: Summary;
  runs: Run[];
}

export function summarize(verdicts: readonly Pick<Verdict, 'status'>[]): Summary {
  const summary = { passed: 0, failed: 0, errored: 0, skipped: 0 };
  for (const { status } of verdicts) summary[status]++;
  return summary;
}

export function runOf(parser: ParserUnderTest, level: Level, results: CaseResult[]): Run {
  const { name, version, suite } = parser;
  const functions = FUNCTIONS.filter((each) => parser.has(each));
  const summary = summarize(results);
  return { name, version, suite, level, functions, summary, stale: [], unsupported: [], results };
}

export function reportOf(runs: Run[]): Report {
  const summary = summarize([]);
  for (const run of runs) {
    for (const status of STATUSES) summary[status] += run.summary[status];
  }
  return { formatVersion: FORMAT_VERSION, summary, runs };
}

export function isFailure<Item extends Verdict>(verdict: Item): verdict is Item & Failure {
  return verdict.status === 'failed' || verdict.status === 'errored';
}

/** Failures with the same key are reported, and shrunk, as one finding. */
export function findingKey(failure: Failure): string {
  const subject = failure.class === 'state' ? failure.variable : failure.cause;
  return JSON.stringify([failure.class, subject]);
}

export function skippedEverything({ summary }: Run): boolean {
  return summary.passed + summary.failed + summary.errored === 0;
}

/** Returns whether the run gives exit status 0. */
export function isSuccessful(run: Run): boolean {
  const isAsExpected = run.results.every((each) => each.known || each.new || !isFailure(each));
  return isAsExpected && run.stale.length === 0 && !skippedEverything(run);
}

// The result of a run, as `--format json` stores it.
import type { NoAnswerKind, FunctionName, Level, ScanInput } from '../../protocol';
import { FORMAT_VERSION } from '../cases/case';
import type { CommandInput, Suite } from '../cases/case';

export const STATUSES = ['passed', 'failed', 'errored', 'skipped'] as const;
export type Status = (typeof STATUSES)[number];
export type Summary = Record<Status, number>;

export interface Difference {
  field: string;
  expected: unknown;
  actual: unknown;
}

/** What a failure gets wrong: the words, the errors, other state, or only a message. */
export type DifferenceKind = 'words' | 'errors' | 'state' | 'wording';

export type Verdict = (
  | { status: 'passed' }
  | { status: 'failed'; kind: DifferenceKind; differences: Difference[]; cause: string }
  | { status: 'errored'; kind: NoAnswerKind; reason: string }
  | { status: 'skipped'; reason: string }
) & {
  /** Of a C parser that does not pass: a program that repeats the case. */
  program?: string;
};

export type Failure = Extract<Verdict, { kind: unknown }>;

export type CaseResult = Verdict & {
  id: string;
  title: string;
  topic: string;
  rules: string[];
  input: ScanInput | CommandInput;
  /** It failed or errored, as the known-failures list says. */
  known?: true;
  /** It failed or errored, but was added to the corpus after that list was written. */
  new?: true;
};

export interface StaleEntry {
  id: string;
  reason: string;
}

export interface Score {
  dialect: Suite;
  /** Of the cases that every dialect defines, the percentage whose words it reads alike. */
  score: number;
  summary: Summary;
}

/** One parser against one suite. */
export interface Run {
  name: string;
  version: string | null;
  suite: Suite;
  level: Level;
  functions: FunctionName[];
  summary: Summary;
  stale: StaleEntry[];
  /** The rules that need something that the parser lacks. */
  unsupported: string[];
  results: CaseResult[];
  /** Under `--dialect nearest`: how near each dialect is, the best first. */
  scores?: Score[];
  /** Of `fuzz`, whose summary counts every case, and whose results are the smallest of each cause. */
  seed?: number;
}

export interface Report {
  formatVersion: number;
  summary: Summary;
  runs: Run[];
}

export function summarize(results: readonly Verdict[]): Summary {
  const summary = { passed: 0, failed: 0, errored: 0, skipped: 0 };
  for (const { status } of results) summary[status]++;
  return summary;
}

export function reportOf(runs: Run[]): Report {
  const summary = summarize([]);
  for (const run of runs) for (const status of STATUSES) summary[status] += run.summary[status];
  return { formatVersion: FORMAT_VERSION, summary, runs };
}

export function isFailure<Each extends Verdict>(verdict: Each): verdict is Each & Failure {
  return verdict.status === 'failed' || verdict.status === 'errored';
}

export const SHOWS_NOTHING = 'every case was skipped, which shows nothing';

/** A parser that skipped everything has shown nothing. */
export function showsNothing({ summary }: Run): boolean {
  return summary.passed + summary.failed + summary.errored === 0;
}

export function conforms(run: Run): boolean {
  const isAsExpected = run.results.every((each) => each.known || each.new || !isFailure(each));
  return isAsExpected && run.stale.length === 0 && !showsNothing(run);
}

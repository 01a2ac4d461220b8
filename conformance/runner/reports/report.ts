// The result of a run, as `--format json` stores it.
import type { Level, ScanInput } from '../../protocol';
import { FORMAT_VERSION } from '../corpus/case';
import type { CommandInput, Suite } from '../corpus/case';

export const STATUSES = ['passed', 'failed', 'errored', 'skipped'] as const;
export type Status = (typeof STATUSES)[number];
export type Summary = Record<Status, number>;

export interface Difference {
  field: string;
  expected: unknown;
  actual: unknown;
}

export type Verdict =
  | { status: 'passed' }
  | { status: 'failed'; differences: Difference[] }
  | { status: 'errored' | 'skipped'; reason: string };

export type CaseResult = Verdict & {
  id: string;
  title: string;
  topic: string;
  rules: string[];
  input: ScanInput | CommandInput;
  /** It failed or errored, as the known-failures list says. */
  known?: true;
};

export interface StaleEntry {
  id: string;
  reason: string;
}

/** One parser against one suite. */
export interface Run {
  name: string;
  version: string | null;
  suite: Suite;
  level: Level;
  summary: Summary;
  stale: StaleEntry[];
  results: CaseResult[];
}

export interface Report {
  formatVersion: number;
  summary: Summary;
  runs: Run[];
}

export function summarize(results: readonly CaseResult[]): Summary {
  const summary = { passed: 0, failed: 0, errored: 0, skipped: 0 };
  for (const { status } of results) summary[status]++;
  return summary;
}

export function reportOf(runs: Run[]): Report {
  const summary = summarize(runs.flatMap(({ results }) => results));
  return { formatVersion: FORMAT_VERSION, summary, runs };
}

export function isFailure({ status }: CaseResult): boolean {
  return status === 'failed' || status === 'errored';
}

/** A parser that skipped everything has shown nothing. */
export function conforms({ results, stale }: Run): boolean {
  const isAsExpected = results.every((result) => result.known || !isFailure(result));
  return isAsExpected && stale.length === 0 && results.some(({ status }) => status !== 'skipped');
}

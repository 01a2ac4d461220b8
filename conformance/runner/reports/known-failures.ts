// The cases that one parser is known to fail, by suite.
import { FORMAT_VERSION, suitesOf } from '../corpus/case';
import type { Case, Suite } from '../corpus/case';
import { JsonFile } from '../corpus/json-file';
import { isFailure } from './report';
import type { Run, StaleEntry } from './report';

export type KnownFailures = { formatVersion: number } & Partial<Record<Suite, string[]>>;

export const NO_KNOWN_FAILURES: KnownFailures = { formatVersion: FORMAT_VERSION };

export function readKnownFailures(path: string): KnownFailures {
  return new JsonFile<KnownFailures>(path, 'knownFailures').content;
}

function isCaseOf({ suite }: Run, id: string, corpus: readonly Case[]): boolean {
  return corpus.some((each) => each.id === id && suitesOf(each).includes(suite));
}

/** Marks the listed failures. An entry whose case was filtered out is left in peace. */
export function applyKnownFailures(run: Run, list: KnownFailures, corpus: readonly Case[]): Run {
  const known = new Set(list[run.suite]);
  const stale = [...known].flatMap((id): StaleEntry[] => {
    if (!isCaseOf(run, id, corpus)) return [{ id, reason: 'there is no such case' }];
    const result = run.results.find((each) => each.id === id);
    if (result === undefined || isFailure(result)) return [];
    return [{ id, reason: result.status === 'passed' ? 'it passes' : 'it is skipped' }];
  });
  const results = run.results.map((result) =>
    known.has(result.id) && isFailure(result) ? { ...result, known: true as const } : result,
  );
  return { ...run, stale, results };
}

/** The list with this run's failures. What it says of other suites and unrun cases is kept. */
export function updateKnownFailures(
  list: KnownFailures,
  run: Run,
  corpus: readonly Case[],
): KnownFailures {
  const ran = new Set(run.results.map(({ id }) => id));
  const kept = (list[run.suite] ?? []).filter((id) => !ran.has(id) && isCaseOf(run, id, corpus));
  const failing = run.results.filter(isFailure).map(({ id }) => id);
  return { ...list, [run.suite]: [...kept, ...failing].sort() };
}

// The cases that one parser is known to fail, by suite.
import { VERSION } from '../../../lib/host/version';
import { FORMAT_VERSION, suitesOf } from '../corpus/case';
import type { Case, Suite } from '../corpus/case';
import { JsonFile } from '../corpus/json-file';
import { isFailure } from './report';
import type { CaseResult, Run, StaleEntry } from './report';

export type KnownFailures = Partial<Record<Suite, string[]>> & {
  formatVersion: number;
  writtenFor?: Partial<Record<Suite, string>>;
};

export const NO_KNOWN_FAILURES: KnownFailures = { formatVersion: FORMAT_VERSION };

export function readKnownFailures(path: string): KnownFailures {
  return new JsonFile<KnownFailures>(path, 'knownFailures').content;
}

/** A list that does not say is as old as its suite. */
function versionOf(list: KnownFailures, suite: Suite): string {
  const first = ['gnu', 'illumos', 'command'].includes(suite) ? '0.1.0' : '0.2.0';
  return list.writtenFor?.[suite] ?? first;
}

function isLater(version: string, other: string): boolean {
  return version.localeCompare(other, 'en', { numeric: true }) > 0;
}

/** The ids of the suite's cases: all of them, and those that the list cannot know of. */
function idsIn(corpus: readonly Case[], suite: Suite, list: KnownFailures): Set<string>[] {
  const all = corpus.filter((each) => suitesOf(each).includes(suite));
  const added = all.filter(({ since }) => since && isLater(since, versionOf(list, suite)));
  return [all, added].map((cases) => new Set(cases.map(({ id }) => id)));
}

/** Marks the listed failures, and the new. An entry whose case was filtered out is left in peace. */
export function applyKnownFailures(run: Run, list: KnownFailures, corpus: readonly Case[]): Run {
  const known = new Set(list[run.suite]);
  const [existing, added] = idsIn(corpus, run.suite, list);
  const mayHaveBegunToSkip = isLater(VERSION, versionOf(list, run.suite));
  const stale = [...known].flatMap((id): StaleEntry[] => {
    if (!existing.has(id)) return [{ id, reason: 'there is no such case' }];
    const status = run.results.find((each) => each.id === id)?.status;
    if (status === 'passed') return [{ id, reason: 'it passes' }];
    return status === 'skipped' && !mayHaveBegunToSkip ? [{ id, reason: 'it is skipped' }] : [];
  });
  const results = run.results.map((result): CaseResult => {
    if (!isFailure(result)) return result;
    if (known.has(result.id)) return { ...result, known: true };
    return added.has(result.id) ? { ...result, new: true } : result;
  });
  return { ...run, stale, results };
}

/** The list with this run's failures. What it says of other suites and unrun cases is kept. */
export function updateKnownFailures(
  list: KnownFailures,
  { suite, results }: Run,
  corpus: readonly Case[],
): KnownFailures {
  const [existing, added] = idsIn(corpus, suite, list);
  const ran = new Set(results.map(({ id }) => id));
  const kept = (list[suite] ?? []).filter((id) => !ran.has(id) && existing.has(id));
  const failing = results.filter(isFailure).map(({ id }) => id);
  // After a run of only some cases, an older list still does not know the rest.
  const isCurrent = list[suite] === undefined || [...added, ...kept].every((id) => ran.has(id));
  const { formatVersion, writtenFor, ...suites } = list;
  return {
    formatVersion,
    writtenFor: { ...writtenFor, [suite]: isCurrent ? VERSION : versionOf(list, suite) },
    ...suites,
    [suite]: [...kept, ...failing].sort(),
  };
}

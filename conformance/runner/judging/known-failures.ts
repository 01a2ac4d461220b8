// The cases that one parser is known to fail, and how, by suite.
import { VERSION } from '../../../lib/host/version';
import type { FunctionName } from '../../protocol';
import { suitesOf } from '../cases/case';
import type { Case, Suite } from '../cases/case';
import { JsonFile } from '../support/json-file';
import { isLater } from '../support/versions';
import { isFailure } from './results';
import type { CaseResult, Failure, Run, StaleEntry } from './results';

interface SuiteList {
  /** The version of the corpus that it knows all of. */
  writtenFor: string;
  functions: FunctionName[];
  /** By id. Format 1 does not say how a case fails. */
  failures: Record<string, Failure['kind'] | 'unknown'>;
}

export interface KnownFailures {
  /** Of the file that it was read from. It is always written in format 2. */
  formatVersion: 1 | 2;
  $schema?: string | undefined;
  nearest?: Suite | undefined;
  suites: Partial<Record<Suite, SuiteList>>;
}

type FormatOne = Partial<Record<Suite, string[]>> & {
  formatVersion: 1;
  $schema?: string;
  writtenFor?: Partial<Record<Suite, string>>;
};

export const NO_KNOWN_FAILURES: KnownFailures = { formatVersion: 2, suites: {} };

/** A list of format 1 that does not say is as old as its suite. */
function firstVersionOf(suite: string): string {
  if (suite === 'posix') return '0.4.0';
  return ['gnu', 'illumos', 'command'].includes(suite) ? '0.1.0' : '0.2.0';
}

export function readKnownFailures(path: string): KnownFailures {
  const { content } = new JsonFile<KnownFailures | FormatOne>(path, 'knownFailures');
  if ('suites' in content) return content;
  const { formatVersion, $schema, writtenFor = {}, ...idsBySuite } = content;
  const suites = (Object.keys({ ...writtenFor, ...idsBySuite }) as Suite[]).map(
    (suite): [Suite, SuiteList] => [
      suite,
      {
        writtenFor: writtenFor[suite] ?? firstVersionOf(suite),
        functions: [],
        failures: Object.fromEntries((idsBySuite[suite] ?? []).map((id) => [id, 'unknown'])),
      },
    ],
  );
  return { formatVersion, $schema, suites: Object.fromEntries(suites) };
}

function listFor({ formatVersion, suites }: KnownFailures, suite: Suite): SuiteList {
  const writtenFor = formatVersion === 1 ? firstVersionOf(suite) : VERSION;
  return suites[suite] ?? { writtenFor, functions: [], failures: {} };
}

/** The ids of the suite's cases: all of them, and those that the list cannot know of. */
function idsIn(corpus: readonly Case[], suite: Suite, { writtenFor }: SuiteList): Set<string>[] {
  const all = corpus.filter((each) => suitesOf(each).includes(suite));
  const added = all.filter(({ since }) => since && isLater(since, writtenFor));
  return [all, added].map((cases) => new Set(cases.map(({ id }) => id)));
}

/** What the list says of the parser as a whole, and is no longer so. */
function changesIn(run: Run, known: KnownFailures): StaleEntry[] {
  const gone = listFor(known, run.suite).functions.filter((name) => !run.functions.includes(name));
  const hasMoved = run.scores && known.nearest && known.nearest !== run.suite;
  return [
    ...gone.map((name) => ({ id: name, reason: 'the parser no longer has this function' })),
    ...(hasMoved
      ? [{ id: 'nearest', reason: `the dialect was ${known.nearest}, and is now ${run.suite}` }]
      : []),
  ];
}

/** Marks the listed failures, and the new. An entry whose case was filtered out is left in peace. */
export function applyKnownFailures(run: Run, known: KnownFailures, corpus: readonly Case[]): Run {
  const list = listFor(known, run.suite);
  const kinds = new Map(Object.entries(list.failures));
  const [existing, added] = idsIn(corpus, run.suite, list);
  const hasWorsened = (result: CaseResult): boolean =>
    result.status === 'errored' && ![result.kind, 'unknown'].includes(kinds.get(result.id)!);

  const stale = [...kinds].flatMap(([id, kind]): StaleEntry[] => {
    if (!existing.has(id)) return [{ id, reason: 'there is no such case' }];
    const result = run.results.find((each) => each.id === id);
    if (result?.status === 'passed') return [{ id, reason: 'it passes' }];
    if (result?.status === 'errored' && hasWorsened(result))
      return [{ id, reason: `its kind was ${kind}, and is now ${result.kind}` }];
    // A newer runner may have begun to skip it.
    return result?.status === 'skipped' && !isLater(VERSION, list.writtenFor)
      ? [{ id, reason: 'it is skipped' }]
      : [];
  });
  const results = run.results.map((result): CaseResult => {
    if (!isFailure(result)) return result;
    if (kinds.has(result.id)) return hasWorsened(result) ? result : { ...result, known: true };
    return added.has(result.id) ? { ...result, new: true } : result;
  });
  return { ...run, stale: [...changesIn(run, known), ...stale], results };
}

/** The list with this run's failures. What it says of other suites and unrun cases is kept. */
export function updateKnownFailures(
  known: KnownFailures,
  { suite, results, functions, scores }: Run,
  corpus: readonly Case[],
): KnownFailures {
  const list = listFor(known, suite);
  const [existing, added] = idsIn(corpus, suite, list);
  const ran = new Set(results.map(({ id }) => id));
  const kept = Object.entries(list.failures).filter(([id]) => !ran.has(id) && existing.has(id));
  const failing = results.filter(isFailure).map(({ id, kind }) => [id, kind] as const);
  // After a run of only some cases, an older list still does not know the rest.
  const isCurrent =
    !known.suites[suite] || [...added, ...kept.map(([id]) => id)].every((id) => ran.has(id));
  const failures = Object.fromEntries(
    [...kept, ...failing].sort(([one], [other]) => (one < other ? -1 : 1)),
  );
  const writtenFor = isCurrent ? VERSION : list.writtenFor;
  return {
    ...known,
    formatVersion: 2,
    nearest: scores ? suite : known.nearest,
    suites: { ...known.suites, [suite]: { writtenFor, functions, failures } },
  };
}

// Reads, applies and updates the list of cases that one parser is known to fail.
import { VERSION } from '../../../lib/host/version';
import type { FunctionName, Level } from '../../protocol';
import { suitesOf } from '../cases/case';
import type { Case, Suite } from '../cases/case';
import { JsonFile } from '../support/json-file';
import { isLater } from '../support/versions';
import { DIFFERENCE_KINDS, isFailure } from './results';
import type { CaseResult, DifferenceKind, Failure, Run, StaleEntry } from './results';

/** Format 1 does not record how a case fails. */
type ListedKind = Failure['kind'] | 'unknown';

interface SuiteList {
  /** The list covers every case of this version of the corpus. */
  writtenFor: string;
  functions: FunctionName[];
  failures: Record<string, ListedKind>;
  /** Format 3 added the level of the run, and the ids of the cases that passed. */
  level?: Level;
  passes?: string[];
}

export interface KnownFailures {
  /** The format of the file that was read. A list is always written in the latest format. */
  formatVersion: 1 | 2 | 3;
  $schema?: string | undefined;
  nearest?: Suite | undefined;
  suites: Partial<Record<Suite, SuiteList>>;
}

type FormatOne = Partial<Record<Suite, string[]>> & {
  formatVersion: 1;
  $schema?: string;
  writtenFor?: Partial<Record<Suite, string>>;
};

const LATEST_FORMAT = 3;

export const NO_KNOWN_FAILURES: KnownFailures = { formatVersion: LATEST_FORMAT, suites: {} };

/** A list in format 1 without `writtenFor` is assumed to be as old as its suite. */
function firstVersionOf(suite: Suite): string {
  if (suite === 'posix') return '0.4.0';
  return ['gnu', 'illumos', 'command'].includes(suite) ? '0.1.0' : '0.2.0';
}

export function readKnownFailures(path: string): KnownFailures {
  const { content } = new JsonFile<KnownFailures | FormatOne>(path, 'knownFailures');
  if ('suites' in content) return content;
  const { formatVersion, $schema, writtenFor = {}, ...idsBySuite } = content;
  const suites: KnownFailures['suites'] = {};
  for (const suite of Object.keys({ ...writtenFor, ...idsBySuite }) as Suite[]) {
    suites[suite] = {
      writtenFor: writtenFor[suite] ?? firstVersionOf(suite),
      functions: [],
      failures: Object.fromEntries((idsBySuite[suite] ?? []).map((id) => [id, 'unknown'])),
    };
  }
  return { formatVersion, $schema, suites };
}

function listFor({ formatVersion, suites }: KnownFailures, suite: Suite): SuiteList {
  const versionByFormat = { 1: firstVersionOf(suite), 2: '0.4.0', 3: VERSION };
  return (
    suites[suite] ?? { writtenFor: versionByFormat[formatVersion], functions: [], failures: {} }
  );
}

function isFromEarlierRelease({ writtenFor }: SuiteList): boolean {
  return isLater(VERSION, writtenFor);
}

/**
 * Returns the suites that `--dialect nearest` must choose from, if any. An earlier release may have
 * ranked the libraries differently, so its list keeps the dialect that it was written for.
 */
export function pinnedSuites(known: KnownFailures): Suite[] {
  const suites = known.nearest ? [known.nearest] : (Object.keys(known.suites) as Suite[]);
  return suites.filter(
    (suite) => known.formatVersion === 1 || isFromEarlierRelease(listFor(known, suite)),
  );
}

/** Returns the ids of all the suite's cases, and of those that are newer than the list. */
function idsIn(
  corpus: readonly Case[],
  suite: Suite,
  { writtenFor }: SuiteList,
): { existing: Set<string>; added: Set<string> } {
  const cases = corpus.filter((each) => suitesOf(each).includes(suite));
  const added = cases.filter(({ since }) => since && isLater(since, writtenFor));
  return {
    existing: new Set(cases.map(({ id }) => id)),
    added: new Set(added.map(({ id }) => id)),
  };
}

/** Earlier releases looked only at the first wrong call, so their kinds can be too mild. */
const KINDS_ARE_EXACT_FROM = '0.5.0';

/** Returns whether a listed failure has become a more serious difference, a crash or a hang. */
function hasWorsened(result: CaseResult, listed: ListedKind, list: SuiteList): boolean {
  if (result.status === 'failed' && !isLater(KINDS_ARE_EXACT_FROM, list.writtenFor)) {
    return (
      DIFFERENCE_KINDS.indexOf(result.kind) < DIFFERENCE_KINDS.indexOf(listed as DifferenceKind)
    );
  }
  if (result.status !== 'errored' || listed === 'unknown' || listed === result.kind) return false;
  // After consecutive timeouts the remaining cases get `no-answer`, and an earlier release may have
  // reached that point at another case.
  const mayHaveStopped =
    isFromEarlierRelease(list) && Object.values(list.failures).includes('hang');
  return !(mayHaveStopped && (listed === 'no-answer' || result.kind === 'no-answer'));
}

function reasonForStaleFailure(
  result: CaseResult,
  listed: ListedKind,
  list: SuiteList,
): string | null {
  if (result.status === 'passed') return 'the case is listed as a failure, but passes';
  if (result.status === 'skipped') {
    // A newer runner may skip a case that an earlier one ran.
    return isFromEarlierRelease(list) ? null : 'the case is listed as a failure, but is skipped';
  }
  if (!hasWorsened(result, listed, list)) return null;
  return `the kind of failure was ${listed}, and is now ${result.kind}`;
}

function findStaleEntries(run: Run, known: KnownFailures, existing: Set<string>): StaleEntry[] {
  const list = listFor(known, run.suite);
  if (list.level && list.level !== run.level) {
    const reason = `the list was written at the ${list.level} level, but this run is at the ${run.level} level`;
    return [{ id: 'level', reason }];
  }
  const resultsById = new Map(run.results.map((result) => [result.id, result]));
  const stale: StaleEntry[] = list.functions
    .filter((name) => !run.functions.includes(name))
    .map((name) => ({ id: name, reason: 'the parser no longer has this function' }));
  if (run.scores && known.nearest && known.nearest !== run.suite) {
    const reason = `the closest dialect was ${known.nearest}, and is now ${run.suite}`;
    stale.push({ id: 'nearest', reason });
  }
  for (const [id, listed] of Object.entries(list.failures)) {
    const result = resultsById.get(id);
    const reason = existing.has(id)
      ? result && reasonForStaleFailure(result, listed, list)
      : 'there is no such case';
    if (reason) stale.push({ id, reason });
  }
  for (const id of list.passes ?? []) {
    const result = resultsById.get(id);
    if (result?.status !== 'skipped') continue;
    stale.push({ id, reason: `the case passed, but is now skipped (${result.reason})` });
  }
  return stale;
}

/**
 * Removes the entries that pass from a list that an earlier release wrote. This is for the built-in
 * adapters, whose own fixes can make a case pass although the parser is unchanged.
 */
export function withoutFixedEntries(known: KnownFailures, { suite, results }: Run): KnownFailures {
  const list = listFor(known, suite);
  if (!isFromEarlierRelease(list)) return known;
  const passed = new Set(results.filter(({ status }) => status === 'passed').map(({ id }) => id));
  const failures = Object.fromEntries(
    Object.entries(list.failures).filter(([id]) => !passed.has(id)),
  );
  return { ...known, suites: { ...known.suites, [suite]: { ...list, failures } } };
}

/** Marks the listed failures and the new ones. Cases that a filter left out are ignored. */
export function applyKnownFailures(run: Run, known: KnownFailures, corpus: readonly Case[]): Run {
  const list = listFor(known, run.suite);
  const listedKinds = new Map(Object.entries(list.failures));
  const { existing, added } = idsIn(corpus, run.suite, list);
  const results = run.results.map((result): CaseResult => {
    if (!isFailure(result)) return result;
    const listed = listedKinds.get(result.id);
    if (listed) return hasWorsened(result, listed, list) ? result : { ...result, known: true };
    return added.has(result.id) ? { ...result, new: true } : result;
  });
  return { ...run, stale: findStaleEntries(run, known, existing), results };
}

/** Returns the list with this run's results. Entries for other suites and cases are kept. */
export function updateKnownFailures(
  known: KnownFailures,
  { suite, level, results, functions, scores }: Run,
  corpus: readonly Case[],
): KnownFailures {
  const list = listFor(known, suite);
  const { existing, added } = idsIn(corpus, suite, list);
  const ran = new Set(results.map(({ id }) => id));
  const isKept = (id: string): boolean => !ran.has(id) && existing.has(id);

  const keptFailures = Object.entries(list.failures).filter(([id]) => isKept(id));
  const newFailures = results.filter(isFailure).map(({ id, kind }) => [id, kind] as const);
  const failures = Object.fromEntries(
    [...keptFailures, ...newFailures].sort(([one], [other]) => (one < other ? -1 : 1)),
  );
  const newPasses = results.filter(({ status }) => status === 'passed').map(({ id }) => id);
  const passes = [...(list.passes ?? []).filter(isKept), ...newPasses].sort();

  // After a run of only some cases, an older list still does not cover the rest.
  const isCurrent =
    !known.suites[suite] || (keptFailures.length === 0 && [...added].every((id) => ran.has(id)));
  const writtenFor = isCurrent ? VERSION : list.writtenFor;
  return {
    ...known,
    formatVersion: LATEST_FORMAT,
    nearest: scores ? suite : known.nearest,
    suites: { ...known.suites, [suite]: { writtenFor, level, functions, failures, passes } },
  };
}

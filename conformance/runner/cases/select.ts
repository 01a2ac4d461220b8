// Chooses which cases to run, and in which order.
import { UsageError } from '../support/errors';
import { isLater } from '../support/versions';
import type { Case } from './case';
import type { LoadedCase } from './load';

export interface Filter {
  /** In these patterns `*` matches any text. */
  ids: readonly string[];
  topics: readonly string[];
  rules: readonly string[];
}

function matchesPattern(id: string, pattern: string): boolean {
  const literals = pattern.split('*').map((text) => text.replace(/\W/g, '\\$&'));
  return new RegExp(`^${literals.join('.*')}$`).test(id);
}

/** Returns the cases that match at least one value of each kind of filter that is given. */
export function selectCases(cases: readonly LoadedCase[], filter: Filter): readonly LoadedCase[] {
  let selected = cases;
  function keep(
    kind: string,
    values: readonly string[],
    matches: (testCase: LoadedCase, value: string) => boolean,
  ): void {
    if (values.length === 0) return;
    const unmatched = values.find((value) => !cases.some((testCase) => matches(testCase, value)));
    if (unmatched !== undefined) throw new UsageError(`no case has the ${kind} '${unmatched}'`);
    selected = selected.filter((testCase) => values.some((value) => matches(testCase, value)));
  }
  keep('id', filter.ids, ({ id }, pattern) => matchesPattern(id, pattern));
  keep('topic', filter.topics, ({ topic }, wanted) => topic === wanted);
  keep('rule', filter.rules, ({ rules = [] }, wanted) => rules.includes(wanted));
  return selected;
}

/** The cases of this release and earlier ones run in the order of their files. */
const FILE_ORDER_UP_TO = '0.4.0';

/**
 * Puts the cases of later releases last. The runner stops after consecutive timeouts, so a new case
 * among the old ones could move that point and invalidate a user's list of known failures.
 */
export function inRunningOrder<Item extends Case>(cases: readonly Item[]): Item[] {
  const releaseOf = ({ since }: Case): string =>
    since && isLater(since, FILE_ORDER_UP_TO) ? since : FILE_ORDER_UP_TO;
  const followsIn = (one: Case, other: Case): number =>
    Number(isLater(releaseOf(one), releaseOf(other)));
  return cases.toSorted((one, other) => followsIn(one, other) - followsIn(other, one));
}

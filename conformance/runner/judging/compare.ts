// Compares what a parser did with what a case expects.
import { isDeepStrictEqual } from 'node:util';
import { reaches } from '../../protocol';
import type { Feature, Level, Outcome, ScanResult, Trace } from '../../protocol';
import type { Difference } from './results';

export function differencesIn(expected: object, actual: object, prefix = ''): Difference[] {
  const [wanted, found] = [expected, actual] as Record<string, unknown>[];
  return Object.keys({ ...wanted, ...found })
    .filter((key) => !isDeepStrictEqual(wanted[key], found[key]))
    .map((key) => ({ field: prefix + key, expected: wanted[key], actual: found[key] }));
}

/** As much of an outcome as a parser with these features can know. */
export function visiblePart(
  outcome: Outcome,
  features: readonly Feature[],
  hasErrors: boolean,
): Outcome {
  if (hasErrors && !features.includes('recovery')) {
    return { options: [], operands: [], errors: outcome.errors.slice(0, 1) };
  }
  if (features.includes('sequence')) return outcome;
  const lastOfEach = new Map(outcome.options.map((found) => [found.option, found]));
  return { ...outcome, options: [...lastOfEach.keys()].sort().map((key) => lastOfEach.get(key)!) };
}

/** An error of no stated kind is taken for the right one, if the number of errors is right. */
export function withKinds(actual: Outcome, { errors }: Outcome): Outcome {
  if (actual.errors.length !== errors.length && actual.errors.length !== 1) return actual;
  return {
    ...actual,
    errors: actual.errors.map((kind, nth) => (kind === 'error' ? (errors[nth] ?? kind) : kind)),
  };
}

/** Only the first call that differs is reported: the later ones follow from it. */
function traceDifferences(expected: Trace, actual: Trace, unseen: object): Difference[] {
  for (const [index, call] of expected.calls.slice(0, actual.calls.length).entries()) {
    const found = differencesIn(
      { ...call, ...unseen },
      { ...actual.calls[index], ...unseen },
      `call ${index + 1} `,
    );
    if (found.length > 0) return found;
  }
  const rest = ({ calls, argv }: Trace): object => ({ 'number of calls': calls.length, argv });
  return differencesIn(rest(expected), rest(actual));
}

/** The traces are compared only above the outcome level, and if both have one. */
export function judge(
  expected: ScanResult,
  actual: ScanResult,
  level: Level,
  features: readonly Feature[],
  hasOptopt = true,
): Difference[] {
  const hasErrors = expected.outcome.errors.length > 0;
  const differences = differencesIn(
    { letDown: [], ...visiblePart(expected.outcome, features, hasErrors) },
    {
      letDown: actual.letDown ?? [],
      ...visiblePart(withKinds(actual.outcome, expected.outcome), features, hasErrors),
    },
  );
  if (level === 'outcome' || !expected.trace || !actual.trace) return differences;
  const unseen = {
    ...(!reaches(level, 'messages') && { stderr: undefined }),
    ...(!hasOptopt && { optopt: undefined }),
  };
  return [...differences, ...traceDifferences(expected.trace, actual.trace, unseen)];
}

// Lists the differences between what a parser did and what a case expects.
import { isDeepStrictEqual } from 'node:util';
import type {
  Feature,
  Level,
  Outcome,
  Request,
  ScanResult,
  Trace,
  TracedCall,
} from '../../protocol';
import { isSpecified, rolesIn } from './call-roles';
import { DIFFERENCE_KINDS } from './results';
import type { Difference, DifferenceKind } from './results';

export interface Comparison {
  request: Request;
  level: Level;
  features: readonly Feature[];
  hasOptopt: boolean;
  expected: ScanResult;
  actual: ScanResult;
  /** In the POSIX suite, the parser's result before its unspecified values were replaced. */
  original?: ScanResult;
}

export interface Mismatch {
  /** The member of the outcome or of a call that differs, such as `operands` or `optind`. */
  member: string;
  /** The zero-based index of the call, for a member of a call. */
  call?: number;
  expected: unknown;
  actual: unknown;
}

export function mismatchesIn(expected: object, actual: object): Mismatch[] {
  const expectedMembers = expected as Record<string, unknown>;
  const actualMembers = actual as Record<string, unknown>;
  return Object.keys({ ...expected, ...actual })
    .filter((member) => !isDeepStrictEqual(expectedMembers[member], actualMembers[member]))
    .map((member) => ({
      member,
      expected: expectedMembers[member],
      actual: actualMembers[member],
    }));
}

export function toDifference({ member, call, expected, actual }: Mismatch): Difference {
  return { field: call === undefined ? member : `call ${call + 1} ${member}`, expected, actual };
}

/** Returns the part of an outcome that a parser with these features can report. */
function visiblePart(outcome: Outcome, features: readonly Feature[], hasErrors: boolean): Outcome {
  if (hasErrors && !features.includes('recovery')) {
    return { options: [], operands: [], errors: outcome.errors.slice(0, 1) };
  }
  if (features.includes('sequence')) return outcome;
  const lastOfEach = new Map(outcome.options.map((found) => [found.option, found]));
  return { ...outcome, options: [...lastOfEach.keys()].sort().map((key) => lastOfEach.get(key)!) };
}

/** An error of no stated kind counts as the expected kind, if the number of errors is right. */
function withErrorKinds(actual: Outcome, { errors }: Outcome): Outcome {
  if (actual.errors.length !== errors.length && actual.errors.length !== 1) return actual;
  const kinds = actual.errors.map((kind, index) =>
    kind === 'error' ? (errors[index] ?? kind) : kind,
  );
  return { ...actual, errors: kinds };
}

/** Returns both outcomes in the form in which they are compared. */
export function comparableOutcomes(
  expected: Outcome,
  actual: Outcome,
  features: readonly Feature[],
): { expected: Outcome; actual: Outcome } {
  const hasErrors = expected.errors.length > 0;
  return {
    expected: visiblePart(expected, features, hasErrors),
    actual: visiblePart(withErrorKinds(actual, expected), features, hasErrors),
  };
}

/** Returns whether the parser's outcome agrees with this other outcome. */
export function agreesWith(outcome: Outcome, { actual, features }: Comparison): boolean {
  const outcomes = comparableOutcomes(outcome, actual.outcome, features);
  return isDeepStrictEqual(outcomes.expected, outcomes.actual);
}

/** The comparison ends at the first wrong return value, because the later calls follow from it. */
function traceMismatches(expected: Trace, actual: Trace): Mismatch[] {
  const mismatches: Mismatch[] = [];
  for (const [call, expectedCall] of expected.calls.slice(0, actual.calls.length).entries()) {
    const found = mismatchesIn(expectedCall, actual.calls[call]);
    mismatches.push(...found.map((mismatch) => ({ ...mismatch, call })));
    if (expectedCall.ret !== actual.calls[call].ret) return mismatches;
  }
  const ending = ({ calls, argv }: Trace): object => ({ 'number of calls': calls.length, argv });
  return [...mismatches, ...mismatchesIn(ending(expected), ending(actual))];
}

/** Keeps the mismatches of a trace that `--level specified` compares. */
export function onlySpecified(
  mismatches: readonly Mismatch[],
  { request, expected }: Comparison,
): Mismatch[] {
  if (mismatches.length === 0 || !expected.trace) return [];
  const { calls } = expected.trace;
  const roles = rolesIn(request, expected.trace);
  // After a missing argument the manuals allow optind to be argc or argc + 1.
  const argc = expected.trace.argv.length;
  const endsWithMissingArgument = expected.outcome.errors.at(-1) === 'missing-argument';
  const isAllowed = (mismatch: Mismatch): boolean =>
    endsWithMissingArgument &&
    mismatch.member === 'optind' &&
    [mismatch.expected, mismatch.actual].every((value) => value === argc || value === argc + 1);
  return mismatches
    .filter((mismatch) => !isAllowed(mismatch))
    .filter(({ member, call }) =>
      call === undefined
        ? member === 'number of calls'
        : isSpecified(member as keyof TracedCall, roles[call], calls[call], request),
    );
}

/** Returns every mismatch that is visible at the comparison's level. The outcome's come first. */
export function compare(comparison: Comparison): Mismatch[] {
  const { expected, actual, level, features, hasOptopt } = comparison;
  const outcomes = comparableOutcomes(expected.outcome, actual.outcome, features);
  const inOutcome = mismatchesIn(
    { letDown: [], ...outcomes.expected },
    { letDown: actual.letDown ?? [], ...outcomes.actual },
  );
  if (level === 'outcome' || !expected.trace || !actual.trace) return inOutcome;
  const inTrace = traceMismatches(expected.trace, actual.trace).filter(
    ({ member }) =>
      (member !== 'stderr' || level === 'messages') && (member !== 'optopt' || hasOptopt),
  );
  return [...inOutcome, ...(level === 'specified' ? onlySpecified(inTrace, comparison) : inTrace)];
}

function kindOfMismatch({ member, expected }: Mismatch): DifferenceKind {
  if (/^(options|operands|letDown)$|stdout$/.test(member)) return 'words';
  if (member === 'ret') return expected === '?' || expected === ':' ? 'errors' : 'words';
  if (member === 'errors' || member === 'status') return 'errors';
  return member === 'stderr' ? 'wording' : 'state';
}

/** Returns the most serious kind among the mismatches, or undefined if there are none. */
export function kindOf(mismatches: readonly Mismatch[]): DifferenceKind | undefined {
  const kinds = mismatches.map(kindOfMismatch);
  return DIFFERENCE_KINDS.find((kind) => kinds.includes(kind));
}

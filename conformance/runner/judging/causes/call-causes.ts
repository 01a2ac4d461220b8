// Describes a difference in a return value, a variable or a message.
import type { CallingPattern, TracedResult } from '../../../protocol';
import type { Suite } from '../../cases/case';
import { rolesIn } from '../call-roles';
import type { CallRole } from '../call-roles';
import type { Comparison, Mismatch } from '../compare';
import { findMessageProblem } from '../posix-tolerance';
import type { Diagnosis } from '../results';
import { LIBRARY_NAMES, formatValue } from './vocabulary';

const ROLE_NAMES: Record<CallRole, string> = {
  short: 'a valid short option',
  long: 'a valid long option',
  'short-error': 'an error in a short option',
  'long-error': 'an error in a long option',
  operand: 'an operand',
  end: 'the last option',
};

const PATTERN_CAUSES: Partial<Record<CallingPattern, string>> = {
  'kept-optarg': 'optarg points to a copy of the argument; it must point into argv.',
  'own-flags': "The parser stores a value through another long option's flag pointer.",
  'spare-words': 'The parser changes argv beyond argc.',
  'own-stdout': 'The parser prints to standard output; messages must go to standard error.',
};

function roleAt({ request, expected }: Comparison, call: number): CallRole {
  return rolesIn(request, expected.trace!)[call];
}

/** Describes a calling pattern that the adapter reported in `letDown`. */
export function diagnosePattern({ actual }: Comparison): Diagnosis {
  const [pattern] = actual.letDown!;
  if (pattern !== 'first-values') {
    const fallback = `The parser does not support the calling pattern ${pattern}.`;
    return { class: 'bug', cause: PATTERN_CAUSES[pattern] ?? fallback };
  }
  const state = (variable: string, cause: string): Diagnosis => ({
    class: 'state',
    cause,
    variable,
    specified: true,
    lowestLevel: 'outcome',
  });
  if (!actual.initialValues) {
    return state(
      'optind',
      'optind must start at 1, and opterr must start nonzero and stay unchanged; one of them does not.',
    );
  }
  const { optind, opterr } = actual.initialValues;
  if (optind !== 1) return state('optind', `optind starts at ${optind}; it must start at 1.`);
  if (opterr === 0)
    return state('opterr', 'opterr starts at 0; it must start with a nonzero value.');
  return state('opterr', 'A call changes opterr; only the caller may change it.');
}

/** Describes a wrong return value or flag, or a wrong number of calls. */
export function causeInReturnValue(mismatch: Mismatch, comparison: Comparison): string {
  const { member, call, expected, actual } = mismatch;
  if (call === undefined) return 'The parser needs a different number of calls to finish the scan.';
  if (member === 'flag') {
    if (expected === undefined)
      return 'The parser writes to a flag that it should leave unchanged.';
    return "The parser does not store a long option's val through its flag pointer.";
  }
  const role = roleAt(comparison, call);
  if (role.endsWith('error') && (actual === '?' || actual === ':')) {
    return `The parser returns '${actual}' instead of ${formatValue(member, expected)} for ${ROLE_NAMES[role]}.`;
  }
  if (role === 'end') return 'The parser does not return -1 when no option is left.';
  if (role === 'long') {
    return 'The parser returns the wrong value for a long option; it must return val, or 0 if flag is set.';
  }
  return `The parser returns the wrong value for ${ROLE_NAMES[role]}.`;
}

export function causeInMessage({ expected, actual }: Mismatch): string {
  if (!expected) return 'The parser prints a message where none is expected.';
  if (!actual) return 'The parser prints no message for an error.';
  return 'The error messages are worded differently.';
}

export function causeInPosixMessage(
  { call }: Mismatch,
  { expected, original }: Comparison,
): string {
  return findMessageProblem(expected as TracedResult, original!.trace!.calls, call!)!;
}

/** Some manuals specify `optopt` in more situations than POSIX does. */
function manualSpecifiesOptopt(
  role: CallRole,
  { request }: Comparison,
  mismatch: Mismatch,
): boolean {
  const { dialect } = request;
  if (dialect === 'illumos') return role === 'short' || role === 'long';
  if (dialect === 'gnu' || dialect === 'musl') return false;
  if (role === 'long-error') return mismatch.expected !== 0;
  return role === 'short' && request.function === 'getopt' && dialect !== 'openbsd';
}

/** `isSpecified` says whether `--level specified` compares the value. */
export function diagnoseState(
  mismatch: Mismatch,
  comparison: Comparison,
  suite: Suite,
  isSpecified: boolean,
): Diagnosis {
  const { member: variable, call } = mismatch;
  const actual = formatValue(variable, mismatch.actual);
  const expected = formatValue(variable, mismatch.expected);
  const role = call === undefined ? 'end' : roleAt(comparison, call);
  const moment = role === 'end' ? 'at the end of the scan' : `after ${ROLE_NAMES[role]}`;
  let expectation = `${LIBRARY_NAMES[suite]} leaves it ${expected}`;
  if (mismatch.expected === undefined) expectation = `${LIBRARY_NAMES[suite]} does not write it`;
  if (suite === 'posix') expectation = `POSIX requires ${expected}`;
  const specified =
    isSpecified ||
    suite === 'posix' ||
    variable === 'errno' ||
    (variable === 'optopt' && manualSpecifiesOptopt(role, comparison, mismatch));
  const cause = `${variable} is ${actual} ${moment}; ${expectation}.`;
  return {
    class: 'state',
    cause,
    variable,
    specified,
    lowestLevel: isSpecified ? 'specified' : 'trace',
  };
}

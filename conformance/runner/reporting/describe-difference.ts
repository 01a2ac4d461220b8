// Turns a difference into a sentence with the actual value and the expected one.
import type { CallingPattern, FoundOption, Outcome } from '../../protocol';
import type { Suite } from '../cases/case';
import { PATTERN_CONDITIONS } from '../judging/causes/triggers';
import { ERROR_NAMES, LIBRARY_NAMES, formatValue } from '../judging/causes/vocabulary';
import type { Difference } from '../judging/results';
import { abridge } from '../support/phrasing';

const SUBJECTS: Record<string, string> = {
  options: 'The options are',
  operands: 'The operands are',
  errors: 'The errors are',
  argv: 'The final argv is',
  'number of calls': 'The number of calls is',
  status: 'The exit status is',
  stdout: 'Standard output is',
  stderr: 'Standard error is',
};

function formatOption({ option, value }: FoundOption): string {
  return value === null ? option : `${option} ${JSON.stringify(value)}`;
}

function format(member: string, value: unknown): string {
  const list = (items: readonly string[]): string => abridge(`[${items.join(', ')}]`);
  if (member === 'options') return list((value as FoundOption[]).map(formatOption));
  if (member === 'errors')
    return list((value as Outcome['errors']).map((kind) => ERROR_NAMES[kind]));
  if (Array.isArray(value)) return list(value.map((item) => JSON.stringify(item)));
  if (value === undefined) return member === 'stderr' ? 'no message' : 'no value';
  // The POSIX suite describes a message in parentheses instead of giving its text.
  const description = member === 'stderr' && /^\((a message.*)\)\n$/.exec(value as string)?.[1];
  return description || formatValue(member, value);
}

function describeActual(field: string, member: string, actual: string): string {
  const call = /^call (\d+) /.exec(field)?.[1];
  if (call === undefined) return `${SUBJECTS[member]} ${actual}`;
  if (member === 'ret') return `Call ${call} returns ${actual}`;
  if (member === 'stderr') return `Call ${call} prints ${actual}`;
  return `Call ${call} leaves ${actual} in ${member === 'flag' ? '*flag' : member}`;
}

export function describeDifference({ field, expected, actual }: Difference, suite: Suite): string {
  if (field === 'letDown') {
    const conditions = (actual as CallingPattern[]).map((pattern) => PATTERN_CONDITIONS[pattern]);
    return `This affects programs in which ${conditions.join(', or ')}.`;
  }
  if (field === 'part of stdout') {
    return `Standard output is ${format('stdout', actual)}; it must contain ${format('stdout', expected)}.`;
  }
  const member = field.replace(/^call \d+ /, '');
  const verb = suite === 'posix' ? 'requires' : 'gives';
  const expectation = `${LIBRARY_NAMES[suite]} ${verb} ${format(member, expected)}`;
  return `${describeActual(field, member, format(member, actual))}; ${expectation}.`;
}

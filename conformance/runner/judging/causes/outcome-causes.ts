// Describes a difference in the options, the operands or the errors.
import { isDeepStrictEqual } from 'node:util';
import type { FoundOption, Outcome, Request } from '../../../protocol';
import { rolesIn } from '../call-roles';
import { comparableOutcomes } from '../compare';
import type { Comparison } from '../compare';
import { SEPARATE_OPTIONAL_ARGUMENT, findMissingFeature } from './missing-features';
import { ERROR_NAMES } from './vocabulary';

const SPECIAL_OPERANDS = new Map([
  ['', 'an empty operand'],
  ['-', 'the operand "-"'],
  ['--', 'a "--" that is an operand'],
]);

const ORDINARY_NAME = /^-[a-z]$|^--(?!no-|constructor)[a-z][a-z-]*$/i;

type ErrorKind = Outcome['errors'][number];

interface Evidence {
  request: Request;
  /** What only the expected outcome has, what only the parser's has, and what both have. */
  lost: Outcome;
  gained: Outcome;
  shared: Outcome;
  /** The first expected error that the parser does not report. */
  missedError: ErrorKind;
}

function without<Item>(items: readonly Item[], others: readonly Item[]): Item[] {
  const rest = [...items];
  for (const other of others) {
    const index = rest.findIndex((item) => isDeepStrictEqual(item, other));
    if (index >= 0) rest.splice(index, 1);
  }
  return rest;
}

function subtract(one: Outcome, other: Outcome): Outcome {
  return {
    options: without(one.options, other.options),
    operands: without(one.operands, other.operands),
    errors: without(one.errors, other.errors),
  };
}

function isShort({ option }: FoundOption): boolean {
  return !/^--./.test(option);
}

function causeInConsumedOperand({ request, lost, gained }: Evidence): string | undefined {
  const { argv, options } = request;
  const followsOption = (value: string | null): boolean =>
    argv.some((word, index) => word === value && argv[index - 1]?.startsWith('-'));
  const consumer = gained.options.find(
    ({ value }) => lost.operands.includes(value!) && followsOption(value),
  );
  const argument = options.find(({ option }) => option === consumer?.option)?.argument;
  if (argument === 'optional') return SEPARATE_OPTIONAL_ARGUMENT;
  if (argument !== 'none') return undefined;
  return 'The parser gives the next argument to an option that takes no argument.';
}

/** This applies only if all lost options are the same, since otherwise any of them could be the cause. */
function causeInSingleLostOption({ request, lost, gained }: Evidence): string | undefined {
  const [found] = lost.options;
  if (!found || !lost.options.every((each) => isDeepStrictEqual(each, found))) return undefined;
  const { option, value } = found;
  const replacements = gained.options.filter((each) => each.option === option);
  if (value === '') return 'The parser drops or rejects an empty option argument.';
  if (isShort(found) && replacements.some((each) => value === `=${each.value}`)) {
    return 'The parser removes the = from -f=value; the option argument is "=value".';
  }
  if (value?.startsWith('-') && request.argv.includes(value)) {
    return 'The parser does not accept an option argument that starts with a dash.';
  }
  if (isShort(found) && value && request.argv.some((word) => word.endsWith(option[1] + value))) {
    return 'The parser misreads an argument that is attached to a short option, as in -fvalue.';
  }
  if (option === '--') return 'The parser does not accept a dash as an option character.';
  if (!ORDINARY_NAME.test(option) && replacements.length === 0) {
    return 'The parser misses an option whose name has a digit, punctuation or a reserved word.';
  }
  return undefined;
}

function causeInErrors({ lost, gained, shared }: Evidence): string | undefined {
  const [expected] = lost.errors;
  const [actual] = gained.errors;
  if (expected === undefined && actual === undefined) return undefined;
  if (lost.errors.length === gained.errors.length && actual !== 'error') {
    return `The parser reports ${ERROR_NAMES[actual]} instead of ${ERROR_NAMES[expected]}.`;
  }
  if (shared.errors.length > 0 || (expected && actual)) {
    const comparative = gained.errors.length > lost.errors.length ? 'more' : 'fewer';
    const isSameCount = gained.errors.length === lost.errors.length;
    return `The parser reports ${isSameCount ? 'other errors' : `${comparative} errors`} than expected.`;
  }
  return expected
    ? `The parser does not report ${ERROR_NAMES[expected]}.`
    : `The parser reports ${ERROR_NAMES[actual]} for a valid command line.`;
}

function causeInOptions({ lost, gained, missedError }: Evidence): string | undefined {
  const [missing] = lost.options;
  if (missing === undefined) {
    if (gained.options.length === 0) return undefined;
    return lost.errors.length > 0
      ? `The parser accepts an option instead of reporting ${ERROR_NAMES[missedError]}.`
      : 'The parser returns an option where none is expected.';
  }
  const replacement = gained.options.find(({ option }) => option === missing.option);
  if (replacement === undefined) {
    return lost.options.length === 1 && gained.options.length === 1
      ? 'The parser returns one option in place of another.'
      : `The parser misses a ${isShort(missing) ? 'short' : 'long'} option.`;
  }
  if (missing.value === null) return 'The parser gives an argument to an option that has none.';
  return `The parser ${replacement.value === null ? 'drops' : 'changes'} an option's argument.`;
}

function causeInOperands({ lost, gained }: Evidence): string | undefined {
  if (lost.operands.length > 0) {
    return lost.operands.length === gained.operands.length
      ? 'The parser returns one operand in place of another.'
      : `The parser drops ${SPECIAL_OPERANDS.get(lost.operands[0]) ?? 'an operand'}.`;
  }
  if (gained.operands.length === 0) return undefined;
  return gained.operands.includes('--')
    ? 'The parser leaves "--" among the operands instead of skipping it.'
    : 'The parser treats an argument as an operand instead of reading it as an option or its argument.';
}

/** If the parser does not state the kinds of its errors, only the calls show which one it missed. */
function findMissedError({ request, expected, actual }: Comparison, lost: Outcome): ErrorKind {
  const { errors } = expected.outcome;
  if (!actual.outcome.errors.includes('error') || new Set(errors).size === 1) return lost.errors[0];
  if (!expected.trace || !actual.trace) return 'error';
  const roles = rolesIn(request, expected.trace);
  const errorCalls = [...roles.keys()].filter((call) => roles[call].endsWith('error'));
  const firstWrongCall = expected.trace.calls.findIndex(
    ({ ret }, call) => ret !== actual.trace!.calls[call]?.ret,
  );
  return errors[errorCalls.indexOf(firstWrongCall)] ?? 'error';
}

export function causeInOutcome(comparison: Comparison): string {
  const { request, features } = comparison;
  const { expected, actual } = comparableOutcomes(
    comparison.expected.outcome,
    comparison.actual.outcome,
    features,
  );
  const lost = subtract(expected, actual);
  const gained = subtract(actual, expected);
  const evidence = {
    request,
    lost,
    gained,
    shared: subtract(expected, lost),
    missedError: findMissedError(comparison, lost),
  };

  // A parser that stops at an error loses all options and operands for that one reason.
  const generalCauses = features.includes('recovery')
    ? [causeInOptions, causeInOperands, causeInErrors]
    : [causeInErrors, causeInOptions, causeInOperands];
  const finders = [causeInConsumedOperand, causeInSingleLostOption, ...generalCauses];
  return (
    findMissingFeature(comparison, lost.options.length > 0) ??
    finders.map((find) => find(evidence)).find(Boolean) ??
    'The parser returns the options, operands or errors in a different order.'
  );
}

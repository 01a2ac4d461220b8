// Names the habit that best explains why two outcomes differ.
import { isDeepStrictEqual } from 'node:util';
import type { Feature, FoundOption, Outcome, Request, ScanResult, Trait } from '../../../protocol';
import { scannerResult } from '../../cases/reference';
import { outcomeWithout } from '../../cases/traits';
import { judge, visiblePart, withKinds } from '../compare';
import type { Difference } from '../results';

export interface Comparison {
  request: Request;
  features: readonly Feature[];
  expected: ScanResult;
  actual: ScanResult;
  differences: Difference[];
}

/** Synonyms come first: a parser that lacks them gives an error, as one without abbreviations does. */
const WITHOUT_TRAIT: [Trait, string][] = [
  ['synonyms', 'It refuses an abbreviation of names that mean the same'],
  ['abbreviations', 'It does not accept an abbreviated long name'],
  ['permutation', 'It stops at the first operand'],
];

type ErrorKind = Outcome['errors'][number];

const ERRORS: Record<ErrorKind, string> = {
  error: 'an error',
  'unknown-option': 'an unknown option',
  'ambiguous-option': 'an ambiguous option',
  'missing-argument': 'a missing argument',
  'unexpected-argument': 'an unwanted argument',
  'missing-long-equivalent': 'a letter without a long name',
  'missing-short-equivalent': 'a long name without a letter',
};

const ODD_OPERANDS = new Map([
  ['', 'an empty operand'],
  ['-', 'a lone dash'],
  ['--', 'a -- that is an operand'],
]);

const ORDINARY_NAME = /^-[a-z]$|^--(?!no-|constructor)[a-z][a-z-]+$/i;

/** What only one side has, and what both have. */
interface Evidence {
  request: Request;
  lost: Outcome;
  gained: Outcome;
  shared: Outcome;
}

function without<Item>(items: readonly Item[], others: readonly Item[]): Item[] {
  const rest = [...items];
  for (const other of others) {
    const index = rest.findIndex((item) => isDeepStrictEqual(item, other));
    if (index >= 0) rest.splice(index, 1);
  }
  return rest;
}

function onlyIn(one: Outcome, other: Outcome): Outcome {
  return {
    options: without(one.options, other.options),
    operands: without(one.operands, other.operands),
    errors: without(one.errors, other.errors),
  };
}

const isShort = ({ option }: FoundOption): boolean => !/^--./.test(option);

function isAttached({ option, value }: FoundOption, { argv }: Request): boolean {
  return value !== null && value !== '' && argv.some((word) => word.endsWith(option[1] + value));
}

/** What is declared of the option that took for its value a word of its own, which is an operand. */
function greedyOption({ request, lost, gained }: Evidence): string | undefined {
  const followsDash = (value: string | null): boolean =>
    request.argv.some((word, index) => word === value && request.argv[index - 1]?.startsWith('-'));
  const greedy = gained.options.find(
    ({ value }) => lost.operands.includes(value!) && followsDash(value),
  );
  return request.options.find(({ option }) => option === greedy?.option)?.argument;
}

/** What may be said of a lost option. With two or more, there is no telling which was the cause. */
const CALLING_PATTERNS: [
  cause: string,
  fits: (lost: FoundOption, evidence: Evidence) => boolean,
][] = [
  ['It loses or refuses an empty argument', ({ value }) => value === ''],
  [
    'It takes the = of -f=value for a separator',
    (lost, { gained }) =>
      isShort(lost) &&
      gained.options.some(
        ({ option, value }) => option === lost.option && lost.value === `=${value}`,
      ),
  ],
  [
    'It does not take a word that starts with a dash for an argument',
    ({ value }, { request }) =>
      value !== null && value.startsWith('-') && request.argv.includes(value),
  ],
  [
    'It misreads an argument that is attached to a letter, as in -fvalue',
    (lost, { request }) => isShort(lost) && isAttached(lost, request),
  ],
  [
    'It misses an option with a digit, a punctuation mark or a special word for its name',
    ({ option }, { gained }) =>
      !ORDINARY_NAME.test(option) && !gained.options.some((each) => each.option === option),
  ],
];

function habitIn(evidence: Evidence): string | undefined {
  const greedy = greedyOption(evidence);
  if (greedy === 'optional') return 'It takes the next word for an optional argument';
  if (greedy === 'none') return 'It takes the next word for the value of a flag';
  const [lost, ...others] = evidence.lost.options;
  return lost && others.length === 0
    ? CALLING_PATTERNS.find(([, fits]) => fits(lost, evidence))?.[0]
    : undefined;
}

function causeInErrors({ lost, gained, shared }: Evidence): string | undefined {
  const [[wanted], [found]] = [lost.errors, gained.errors];
  if (wanted === undefined && found === undefined) return undefined;
  if (lost.errors.length === gained.errors.length && found !== 'error') {
    return `It reports ${ERRORS[found]} where getopt reports ${ERRORS[wanted]}`;
  }
  if (shared.errors.length > 0 || (wanted && found)) return 'It reports another number of errors';
  return wanted
    ? `It does not report ${ERRORS[wanted]}`
    : `It reports ${ERRORS[found]} where getopt reports none`;
}

function causeInOptions({
  lost: { options: lost },
  gained: { options: gained },
}: Evidence): string | undefined {
  if (lost.length === 0) return gained[0] && 'It finds an option that getopt does not';
  const twin = gained.find(({ option }) => option === lost[0].option);
  if (twin === undefined) {
    const isSwap = lost.length === 1 && gained.length === 1;
    return isSwap
      ? 'It takes one option for another'
      : `It misses a ${isShort(lost[0]) ? 'short' : 'long'} option`;
  }
  if (lost[0].value === null) return 'It gives an option a value that it does not have';
  return twin.value === null ? "It loses an option's argument" : "It changes an option's argument";
}

function causeInOperands({
  lost: { operands: lost },
  gained: { operands: gained },
}: Evidence): string | undefined {
  if (lost.length > 0 && lost.length === gained.length)
    return 'It gives another operand in place of one';
  if (lost.length > 0) return `It loses ${ODD_OPERANDS.get(lost[0]) ?? 'an operand'}`;
  if (gained.length === 0) return undefined;
  return gained.includes('--')
    ? 'It keeps a -- among the operands'
    : 'It finds an operand that getopt does not';
}

export function causeInOutcome({ request, features, expected, actual }: Comparison): string {
  const isLike = (outcome: Outcome): boolean =>
    judge({ outcome }, actual, 'outcome', features).length === 0;
  const hasErrors = expected.outcome.errors.length > 0;
  const [wanted, found] = [expected.outcome, withKinds(actual.outcome, expected.outcome)].map(
    (outcome) => visiblePart(outcome, features, hasErrors),
  );
  const [lost, gained] = [onlyIn(wanted, found), onlyIn(found, wanted)];
  const evidence = { request, lost, gained, shared: onlyIn(wanted, lost) };
  // A trait explains only a lost option, and only where this library is what the case expects.
  const canExplain = lost.options.length > 0 && !isLike(scannerResult(request).outcome);
  const trait = canExplain && WITHOUT_TRAIT.find(([each]) => isLike(outcomeWithout(each, request)));
  if (trait) return trait[1];

  // A parser that stops at an error loses all the words for that reason.
  const order = features.includes('recovery')
    ? [habitIn, causeInOptions, causeInOperands, causeInErrors]
    : [habitIn, causeInErrors, causeInOptions, causeInOperands];
  return (
    order.map((find) => find(evidence)).find(Boolean) ?? 'It gives the same things in another order'
  );
}

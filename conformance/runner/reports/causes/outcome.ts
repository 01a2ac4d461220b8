// Names the habit that best explains why two outcomes differ.
import { isDeepStrictEqual } from 'node:util';
import type { ErrorKind } from '../../../../lib';
import { TRAITS } from '../../../protocol';
import type { Feature, FoundOption, Outcome, Request, ScanResult, Trait } from '../../../protocol';
import { outcomeWithout, restsOn } from '../../corpus/traits';
import { judge, visiblePart } from '../judge';
import type { Difference } from '../report';

export interface Comparison {
  request: Request;
  features: readonly Feature[];
  expected: ScanResult;
  actual: ScanResult;
  differences: Difference[];
}

const WITHOUT_TRAIT: Record<Trait, string> = {
  abbreviations: 'It does not accept abbreviated long names',
  permutation: 'It stops at the first operand',
  synonyms: 'It finds an abbreviation ambiguous though the names mean the same',
};

const ERRORS: Record<ErrorKind, string> = {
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

/** What only one side has. */
interface Evidence {
  request: Request;
  lost: Outcome;
  gained: Outcome;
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

/** The option that took for its value what is an operand. */
function greedyOption({ request, lost, gained }: Evidence): string | undefined {
  const greedy = gained.options.find(({ value }) => lost.operands.includes(value!));
  return request.options.find(({ option }) => option === greedy?.option)?.argument;
}

/** In order: the first that fits is the cause. */
const HABITS: [cause: string, fits: (evidence: Evidence) => boolean][] = [
  ['It takes the next word for an optional argument', (each) => greedyOption(each) === 'optional'],
  ['It takes the next word for the value of a flag', (each) => greedyOption(each) === 'none'],
  [
    'It loses or refuses an empty argument',
    ({ lost }) => lost.options.some(({ value }) => value === ''),
  ],
  [
    'It takes the = of -f=value for a separator',
    ({ lost, gained }) =>
      lost.options.some(
        (each) => isShort(each) && gained.options.some(({ value }) => each.value === `=${value}`),
      ),
  ],
  [
    'It does not take a word that starts with a dash for an argument',
    ({ lost, request }) =>
      lost.options.some(({ value }) => value?.startsWith('-') && request.argv.includes(value)),
  ],
  [
    'It misreads an argument that is attached to a letter, as in -fvalue',
    ({ lost, request }) => lost.options.some((each) => isShort(each) && isAttached(each, request)),
  ],
  [
    'It treats some digits, punctuation marks or names specially',
    ({ lost, gained }) =>
      lost.options.some(
        ({ option }) =>
          !ORDINARY_NAME.test(option) && !gained.options.some((each) => each.option === option),
      ),
  ],
];

function causeInErrors([wanted]: ErrorKind[], [found]: ErrorKind[]): string {
  if (found === undefined) return `It does not report ${ERRORS[wanted]}`;
  return `It reports ${ERRORS[found]} where getopt reports ${ERRORS[wanted] ?? 'none'}`;
}

function causeInOptions([lost]: FoundOption[], [gained]: FoundOption[]): string {
  if (gained === undefined) return `It misses a ${isShort(lost) ? 'short' : 'long'} option`;
  if (lost === undefined) return 'It finds an option that getopt does not';
  if (lost.option !== gained.option) return 'It takes one option for another';
  if (lost.value === null) return 'It gives an option a value that it does not have';
  return gained.value === null
    ? "It loses an option's argument"
    : "It changes an option's argument";
}

function causeInOperands([lost]: string[], [gained]: string[]): string {
  if (gained === undefined) return `It loses ${ODD_OPERANDS.get(lost) ?? 'an operand'}`;
  if (lost !== undefined) return "It changes an operand's text";
  return gained === '--'
    ? 'It keeps the -- that ends the options'
    : 'It finds an operand that getopt does not';
}

export function causeInOutcome({ request, features, expected, actual }: Comparison): string {
  const trait = TRAITS.find(
    (each) =>
      restsOn(each, request) &&
      judge({ outcome: outcomeWithout(each, request) }, actual, 'outcome', features).length === 0,
  );
  // Refusing `--=x`, the empty name, says nothing of real abbreviations.
  const hasEmptyName = request.argv.some((word) => word.startsWith('--='));
  if (trait !== undefined && !hasEmptyName) return WITHOUT_TRAIT[trait];

  const hasErrors = expected.outcome.errors.length > 0;
  const [wanted, found] = [expected, actual].map(({ outcome }) =>
    visiblePart(outcome, features, hasErrors),
  );
  const [lost, gained] = [onlyIn(wanted, found), onlyIn(found, wanted)];
  const habit = HABITS.find(([, fits]) => fits({ request, lost, gained }));
  if (habit !== undefined) return habit[0];
  const differs = (part: keyof Outcome): boolean => lost[part].length + gained[part].length > 0;
  if (differs('errors')) return causeInErrors(lost.errors, gained.errors);
  if (differs('options')) return causeInOptions(lost.options, gained.options);
  if (differs('operands')) return causeInOperands(lost.operands, gained.operands);
  return 'It gives the same things in another order';
}

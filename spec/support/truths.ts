import { expect } from 'chai';

const count = (items, fits) => items.filter(fits).length;
const isShort = ({ option }) => !/^--./.test(option);

/** Of one comparison: whether the parser has fewer, or more, of the items that fit. */
function factsOf({ request, expected, actual }) {
  const surplus = (part, fits) =>
    count(actual.outcome[part], fits) - count(expected.outcome[part], fits);
  const same = (one) => (other) => JSON.stringify(one) === JSON.stringify(other);
  const lost = (part) => expected.outcome[part].filter((each) => surplus(part, same(each)) < 0);
  const gained = (part) => actual.outcome[part].filter((each) => surplus(part, same(each)) > 0);
  const names = request.longopts.map(({ name }) => name);
  const typed = request.argv.slice(1).map((word) => word.replace(/^(--?W?|)|=.*/gs, ''));
  const changedValue = (fits) =>
    lost('options').some((was) =>
      gained('options').some((now) => now.option === was.option && fits(was.value, now.value)),
    );
  const takesOperand = (argument) =>
    gained('options').some(
      ({ option, value }) =>
        lost('operands').includes(value) &&
        request.options.find((each) => each.option === option).argument === argument,
    );
  return {
    request,
    expected,
    actual,
    surplus,
    lost,
    gained,
    names,
    typed,
    changedValue,
    takesOperand,
  };
}

const KINDS = {
  'an unknown option': 'unknown-option',
  'an ambiguous option': 'ambiguous-option',
  'a missing argument': 'missing-argument',
  'an unwanted argument': 'unexpected-argument',
  'an error': 'error',
};
export const FIELDS = {
  'returns another value': 'ret',
  'leaves another optind': 'optind',
  'leaves another optarg': 'optarg',
  'leaves another optopt': 'optopt',
  'writes longindex differently': 'longindex',
  'stores flags differently': 'flag',
  'sets errno differently': 'errno',
};
const MOMENTS = {
  'for a long option': ({ longindex }) => longindex !== undefined,
  'at the end of the options': ({ ret }) => ret === -1,
  'for an operand': ({ ret, optarg }, { outcome }) =>
    ret === 1 && outcome.operands.includes(optarg),
  'when ? is returned': ({ ret }) => ret === '?',
  'for an error': ({ ret }, { outcome }) => '?:'.includes(ret) && outcome.errors.length > 0,
  'for a letter': ({ ret }, { outcome }) =>
    outcome.options.some(({ option }) => option === `-${ret}`),
};
const someCall = ({ expected, actual }, fits) =>
  expected.trace.calls.some(
    (call, nth) => actual.trace.calls[nth] && fits(call, actual.trace.calls[nth]),
  );

/** What must be so for each cause to be true, said without the runner's code. */
export const TRUTHS: [
  RegExp,
  (facts: ReturnType<typeof factsOf>, ...parts: string[]) => boolean,
][] = [
  [
    /refuses an abbreviation of names that mean the same$/,
    (f) =>
      f.lost('options').length > 0 &&
      f.typed.some((word) => count(f.names, (name) => name.startsWith(word)) > 1),
  ],
  [
    /does not accept an abbreviated long name$/,
    (f) =>
      !f.lost('options').every(isShort) &&
      f.request.argv.some((word) =>
        f.names.some(
          (name) =>
            /^--[^=]/.test(word) &&
            name.startsWith(word.slice(2).split('=')[0]) &&
            !f.names.includes(word.slice(2).split('=')[0]),
        ),
      ),
  ],
  [
    /stops at the first operand$/,
    (f) =>
      f.actual.outcome.operands.length > f.expected.outcome.operands.length &&
      !/^-./.test(f.actual.outcome.operands[0]),
  ],
  [/next word for an optional argument$/, (f) => f.takesOperand('optional')],
  [/next word for the value of a flag$/, (f) => f.takesOperand('none')],
  [
    /loses or refuses an empty argument$/,
    (f) => f.lost('options').some(({ value }) => value === ''),
  ],
  [/the = of -f=value for a separator$/, (f) => f.changedValue((was, now) => was === `=${now}`)],
  [
    /starts with a dash for an argument$/,
    (f) =>
      f.lost('options').some(({ value }) => value?.[0] === '-' && f.request.argv.includes(value)),
  ],
  [
    /attached to a letter, as in -fvalue$/,
    (f) =>
      f
        .lost('options')
        .some(({ option, value }) =>
          f.request.argv.some((word) => word[0] === '-' && word.endsWith(option[1] + value)),
        ),
  ],
  [
    /a special word for its name$/,
    (f) =>
      f.lost('options').some(({ option }) => /[^a-z-]|^--.?$|^---|no-|constructor/i.test(option)),
  ],
  [/finds an option that getopt does not$/, (f) => f.gained('options').length > 0],
  [
    /takes one option for another$/,
    (f) => f.lost('options')[0].option !== f.gained('options')[0].option,
  ],
  [/misses a (short) option$/, (f) => f.lost('options').some(isShort)],
  [/misses a (long) option$/, (f) => !f.lost('options').every(isShort)],
  [/a value that it does not have$/, (f) => f.changedValue((was) => was === null)],
  [/loses an option's argument$/, (f) => f.changedValue((_, now) => now === null)],
  [
    /changes an option's argument$/,
    (f) => f.changedValue((was, now) => was !== null && now !== null),
  ],
  [
    /another operand in place of one$/,
    (f) => f.lost('operands').length > 0 && f.surplus('operands', () => true) === 0,
  ],
  [
    /loses (an operand|an empty operand|a lone dash|a -- that is an operand)$/,
    (f, what) =>
      f
        .lost('operands')
        .some(
          (word) =>
            word ===
            ({ 'an empty operand': '', 'a lone dash': '-', 'a -- that is an operand': '--' }[
              what
            ] ?? word),
        ),
  ],
  [/keeps a -- among the operands$/, (f) => f.gained('operands').includes('--')],
  [/finds an operand that getopt does not$/, (f) => f.gained('operands').length > 0],
  [
    /reports (.*) where getopt reports none$/,
    (f, kind) => f.gained('errors').includes(KINDS[kind]) && f.expected.outcome.errors.length === 0,
  ],
  [
    /reports (.*) where getopt reports (an? .*)$/,
    (f, now, was) =>
      f.gained('errors').includes(KINDS[now]) && f.lost('errors').includes(KINDS[was]),
  ],
  [
    /does not report (.*)$/,
    (f, kind) =>
      f.actual.outcome.errors.length === 0 &&
      (!(kind in KINDS) || f.lost('errors').includes(KINDS[kind])),
  ],
  [/reports another number of errors$/, (f) => f.surplus('errors', () => true) !== 0],
  [
    /the same things in another order$/,
    (f) =>
      ['options', 'operands', 'errors'].every(
        (part) => f.lost(part).length + f.gained(part).length === 0,
      ),
  ],
  ...Object.entries(FIELDS).map(([text, field]): any => [
    new RegExp(`${text} (.*)$`),
    (f, moment) =>
      someCall(f, (was, now) => was[field] !== now[field] && MOMENTS[moment](was, f.expected)),
  ]),
  [
    /leaves argv in another order$/,
    (f) => f.expected.trace.argv.join() !== f.actual.trace.argv.join(),
  ],
  [
    /another number of calls$/,
    (f) => f.expected.trace.calls.length !== f.actual.trace.calls.length,
  ],
  [
    /a message where getopt prints none$/,
    (f) => someCall(f, (was, now) => !was.stderr && now.stderr),
  ],
  [
    /no message where getopt prints one$/,
    (f) => someCall(f, (was, now) => was.stderr && !now.stderr),
  ],
  [
    /words its messages differently$/,
    (f) => someCall(f, (was, now) => was.stderr && now.stderr && was.stderr !== now.stderr),
  ],
];

/** The entry of TRUTHS for the cause. It fails the test if the cause is not so. */
export function expectTrue(cause, comparison, label) {
  const truth = TRUTHS.find(([pattern]) => pattern.test(cause));
  if (truth?.[1](factsOf(comparison), ...truth[0].exec(cause)!.slice(1))) return truth;
  const { request, expected, actual } = comparison;
  expect.fail(`${cause}: ${label} ${JSON.stringify([request, expected.outcome, actual.outcome])}`);
}

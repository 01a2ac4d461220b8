import { expect } from 'chai';
import fc from 'fast-check';
import { FEATURES } from '../../conformance/protocol';
import { expectedIn } from '../../conformance/runner/corpus/case';
import { ownResult } from '../../conformance/runner/corpus/reference';
import { causeInCommand, causeInScan, causeOf } from '../../conformance/runner/reports/causes';
import { judge } from '../../conformance/runner/reports/judge';
import { toRequest } from '../../conformance/runner/subjects/request';
import { DIALECT_NAMES } from '../../lib/scanner/settings';
import { inSuite } from '../support/corpus';
import { sample } from '../support/random';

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
const FIELDS = {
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
const TRUTHS: [RegExp, (facts: ReturnType<typeof factsOf>, ...parts: string[]) => boolean][] = [
  [
    /refuses an abbreviation of names that mean the same$/,
    (f) =>
      f.lost('options').length > 0 &&
      f.typed.some((word) => count(f.names, (name) => name.startsWith(word)) > 1),
  ],
  [
    /does not accept an abbreviated long name$/,
    (f) =>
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
    (f, kind) => f.gained('errors').includes(KINDS[kind]) && f.surplus('errors', () => true) > 0,
  ],
  [
    /reports (.*) where getopt reports (an? .*)$/,
    (f, now, was) =>
      f.gained('errors').includes(KINDS[now]) && f.lost('errors').includes(KINDS[was]),
  ],
  [
    /does not report (.*)$/,
    (f, kind) => !(kind in KINDS) || f.lost('errors').includes(KINDS[kind]),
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

const bumped =
  (field) =>
  ({ trace }, nth) =>
    (trace.calls[nth % trace.calls.length][field] = field === 'optarg' ? 'other' : 77);
const onOption =
  (change) =>
  ({ outcome }, nth) =>
    outcome.options.length && change(outcome.options[nth % outcome.options.length], outcome);

/** Wrong parsers: each spoils a right answer in one way. */
const SPOILERS = [
  ...['options', 'operands', 'errors'].flatMap((part) => [
    ({ outcome }) => outcome[part].pop(),
    ({ outcome }) => outcome[part].reverse(),
  ]),
  ...['--', 'x'].map(
    (word) =>
      ({ outcome }) =>
        outcome.operands.unshift(word),
  ),
  ({ outcome }) => outcome.operands.fill('other', 0, 1),
  ({ outcome }) => outcome.errors.push('error'),
  ({ outcome }) => outcome.errors.splice(0, 1, 'error', 'error'),
  onOption((found, outcome) => (found.value ??= outcome.operands.shift() ?? 'x')),
  onOption((found) => (found.value = found.value?.slice(1) ?? null)),
  onOption((found) => (found.value = null)),
  ...Object.values(FIELDS).map(bumped),
  ({ trace }) => trace.argv.reverse(),
  ({ trace }) => trace.calls.pop(),
  ({ trace }) => trace.calls.forEach((call) => delete call.stderr),
  ({ trace }) => (trace.calls[0].stderr ??= 'x'),
];

describe('each cause that a report states', () => {
  it('is true of the case, for other dialects, other tables and spoilt answers', () => {
    const used = new Set();
    const chances = sample(fc.nat(99), 997);
    inSuite('gnu').forEach((each, index) => {
      const [request, expected] = [
        toRequest(each.input, 'gnu', 'messages', 0),
        expectedIn(each, 'gnu'),
      ];
      if (!expected.trace || request.moves.length > 0) return;
      const answers = [
        ...DIALECT_NAMES.map((dialect) => ownResult({ ...request, dialect })),
        ownResult({ ...request, posixlyCorrect: true }),
        ownResult({
          ...request,
          longopts: request.longopts.filter(({ name }) =>
            request.argv.join('=').split(/=|--/).includes(name),
          ),
        }),
        ...SPOILERS.map((spoil, nth) => {
          const answer = structuredClone(expected);
          spoil(answer, chances[(index + nth) % chances.length]);
          return answer;
        }),
      ];
      for (const actual of answers) {
        const differences = judge(expected, actual, 'messages', FEATURES);
        if (differences.length === 0) continue;
        const comparison = { request, features: FEATURES, expected, actual, differences };
        const cause = causeInScan(comparison);
        const truth = TRUTHS.find(([pattern]) => pattern.test(cause));
        used.add(truth);
        const isTrue = truth?.[1](factsOf(comparison), ...truth[0].exec(cause)!.slice(1));
        if (!isTrue)
          expect.fail(`${cause}: ${each.id} ${JSON.stringify([expected.outcome, actual.outcome])}`);
      }
    });
    expect(
      TRUTHS.filter((truth) => !used.has(truth)).map(([pattern]) => `${pattern}`),
    ).to.deep.equal([]);
  });

  it('does not blame abbreviations for what musl does with -al and W;', () => {
    const longopts = [
      { name: 'all', has_arg: 0, val: 'a' },
      { name: 'alt', has_arg: 0, val: 'b' },
    ];
    for (const [name, optstring, word] of [
      ['getopt_long_only', 'al', '-al'],
      ['getopt_long', 'W;', '-Wal'],
    ] as const) {
      const request = toRequest(
        { function: name, optstring, longopts, argv: ['prog', word] },
        'gnu',
        'outcome',
        0,
      );
      const [expected, actual] = [ownResult(request), ownResult({ ...request, dialect: 'musl' })];
      const differences = judge(expected, actual, 'outcome', FEATURES);
      expect(
        causeInScan({ request, features: FEATURES, expected, actual, differences }),
      ).not.to.include('abbrev');
    }
  });

  for (const [actual, cause] of [
    [' -f "x y" --', 'It quotes or spaces its output differently'],
    [' -f --', 'It leaves something out of its output'],
    [" -f 'x y' -- z", 'It adds something to its output'],
    [' -g --', 'It prints other words, or the same in another order'],
  ]) {
    it(`is true of getopt(1): ${cause}`, () =>
      expect(causeInCommand([{ field: 'stdout', expected: " -f 'x y' --", actual }])).to.equal(
        cause,
      ));
  }

  for (const [reason, cause] of [
    ['the adapter printed no line within 2 s', 'It hangs'],
    ['the parser did not return -1 within 40 calls', 'It never returns -1'],
    ['the parser was killed by signal 11', 'It crashes'],
    ['the adapter threw: the parser exited', 'It throws an exception'],
    ['given up, after 5 cases in a row that hung', 'It gives no answer'],
  ]) {
    it(`is true of an error: ${cause}`, () =>
      expect(causeOf({ status: 'errored', reason })).to.equal(cause));
  }
});

import { expect } from 'chai';
import fc from 'fast-check';
import { FEATURES } from '../../conformance/protocol';
import { expectedIn } from '../../conformance/runner/cases/case';
import { scannerResult } from '../../conformance/runner/cases/reference';
import { causeInCommand, causeInScan } from '../../conformance/runner/judging/causes/scan-causes';
import { judge } from '../../conformance/runner/judging/compare';
import { toRequest } from '../../conformance/runner/cases/request';
import { DIALECT_NAMES } from '../../lib/scanner/settings';
import { inSuite } from '../support/corpus';
import { sample } from '../support/random';
import { FIELDS, TRUTHS, expectTrue } from '../support/truths';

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
      if (!expected.trace || request.moves.length > 0 || each.topic === 'callers') return;
      const answers = [
        ...DIALECT_NAMES.map((dialect) => scannerResult({ ...request, dialect })),
        scannerResult({ ...request, posixlyCorrect: true }),
        scannerResult({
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
        used.add(expectTrue(causeInScan(comparison), comparison, each.id));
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
      const [expected, actual] = [
        scannerResult(request),
        scannerResult({ ...request, dialect: 'musl' }),
      ];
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
});

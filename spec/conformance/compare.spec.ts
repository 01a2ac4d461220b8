import { expect } from 'chai';
import { LEVELS } from '../../conformance/protocol';
import { toRequest } from '../../conformance/runner/cases/request';
import { compare, toDifference } from '../../conformance/runner/judging/compare';

const longopts = [{ name: 'quiet', has_arg: 0, flag: true, val: 1 }];
const argv = ['prog', '-f1', '-f2', '-a', '--quiet', '-z', '--none', 'x'];
const request = toRequest(
  { function: 'getopt_long', optstring: 'af:', longopts, argv },
  'gnu',
  'trace',
  0,
);

const found = (...values) => values.map((value) => ({ option: '-f', value }));
/** The calls are glibc's. The outcome is simplified, since it is compared on its own. */
const CORRECT: any = {
  outcome: { options: found('1', '2'), operands: ['x'], errors: [] },
  trace: {
    calls: [
      { ret: 'f', optind: 2, optarg: '1', optopt: 0 },
      { ret: 'f', optind: 3, optarg: '2', optopt: 0 },
      { ret: 'a', optind: 4, optarg: null, optopt: 0 },
      { ret: 0, optind: 5, optarg: null, optopt: 0, longindex: 0, flag: 1 },
      { ret: '?', optind: 6, optarg: null, optopt: 'z', stderr: "prog: invalid option -- 'z'\n" },
      {
        ret: '?',
        optind: 7,
        optarg: null,
        optopt: 0,
        stderr: "prog: unrecognized option '--none'\n",
      },
      { ret: -1, optind: 7, optarg: null, optopt: 0 },
    ],
    argv,
  },
};

function differingFields(
  change,
  level,
  features: any = ['sequence', 'recovery'],
  expected = CORRECT,
) {
  const actual = structuredClone(expected);
  change(actual);
  const mismatches = compare({ request, level, features, hasOptopt: true, expected, actual });
  return mismatches.map((mismatch) => toDifference(mismatch).field);
}

describe('comparing an answer', () => {
  const inCall = (number, member, level): any => [
    `call ${number} ${member}`,
    level,
    ({ trace }) => (trace.calls[number - 1][member] = member === 'stderr' ? undefined : 99),
  ];
  for (const [field, firstLevel, change] of [
    ['operands', 'outcome', ({ outcome }) => outcome.operands.pop()],
    ['errors', 'outcome', ({ outcome }) => outcome.errors.push('unknown-option')],
    ['number of calls', 'specified', ({ trace }) => trace.calls.pop()],
    inCall(3, 'ret', 'specified'),
    inCall(1, 'optarg', 'specified'),
    inCall(4, 'longindex', 'specified'),
    inCall(4, 'flag', 'specified'),
    inCall(5, 'optopt', 'specified'),
    inCall(7, 'optind', 'specified'),
    inCall(1, 'optind', 'trace'),
    inCall(1, 'longindex', 'trace'),
    inCall(3, 'optarg', 'trace'),
    inCall(3, 'optopt', 'trace'),
    inCall(4, 'optarg', 'trace'),
    inCall(6, 'optopt', 'trace'),
    inCall(7, 'optopt', 'trace'),
    ['argv', 'trace', ({ trace }) => trace.argv.push('x')],
    inCall(5, 'stderr', 'messages'),
  ]) {
    it(`sees a wrong ${field} at the ${firstLevel} level and above`, () => {
      LEVELS.forEach((level, index) => {
        const isVisible = index >= LEVELS.indexOf(firstLevel);
        expect(differingFields(change, level), level).to.deep.equal(isVisible ? [field] : []);
      });
    });
  }

  it('checks only the last value of an option if the parser lacks sequence', () => {
    const keep = (value) => (actual) => (actual.outcome.options = found(value));
    expect({
      last: differingFields(keep('2'), 'outcome', []),
      first: differingFields(keep('1'), 'outcome', []),
      lastWithSequence: differingFields(keep('2'), 'outcome'),
    }).to.deep.equal({ last: [], first: ['options'], lastWithSequence: ['options'] });
  });

  it('checks only the first error if the parser lacks recovery', () => {
    const errors = ['unknown-option', 'missing-argument'];
    const expected = { outcome: { ...CORRECT.outcome, errors } };
    const stopAt = (kind) => (actual) =>
      (actual.outcome = { options: [], operands: [], errors: [kind] });
    expect({
      first: differingFields(stopAt(errors[0]), 'outcome', [], expected),
      second: differingFields(stopAt(errors[1]), 'outcome', [], expected),
    }).to.deep.equal({ first: [], second: ['errors'] });
  });
});

import { expect } from 'chai';
import { judge } from '../../conformance/runner/judging/compare';

const found = (...values) => values.map((value) => ({ option: '-f', value }));
const RIGHT: any = {
  outcome: { options: found('1', '2'), operands: ['x'], errors: [] },
  trace: {
    calls: [{ ret: 'f', optind: 2, optarg: '1', optopt: 0, stderr: 'text' }],
    argv: ['prog'],
  },
};
const fields = (differences) => differences.map(({ field }) => field);

describe('judging an answer', () => {
  function compare(change, level, features = ['sequence', 'recovery'], expected = RIGHT) {
    const actual = structuredClone(expected);
    change(actual);
    return fields(judge(expected, actual, level, features as any));
  }

  for (const [field, blindLevel, level, change] of [
    ['operands', null, 'outcome', ({ outcome }) => outcome.operands.pop()],
    ['errors', null, 'outcome', ({ outcome }) => outcome.errors.push('unknown-option')],
    ['call 1 optarg', 'outcome', 'trace', ({ trace }) => (trace.calls[0].optarg = null)],
    ['call 1 longindex', 'outcome', 'trace', ({ trace }) => (trace.calls[0].longindex = 0)],
    ['number of calls', 'outcome', 'trace', ({ trace }) => trace.calls.pop()],
    ['argv', 'outcome', 'trace', ({ trace }) => trace.argv.push('x')],
    ['call 1 stderr', 'trace', 'messages', ({ trace }) => delete trace.calls[0].stderr],
  ] as const) {
    it(`sees a wrong ${field} from the ${level} level on`, () => {
      expect(compare(change, level)).to.deep.equal([field]);
      if (blindLevel) expect(compare(change, blindLevel)).to.deep.equal([]);
    });
  }

  it('holds a parser without sequence to the last value only', () => {
    const keep =
      (value) =>
      ({ outcome }) =>
        (outcome.options = found(value));
    expect([
      compare(keep('2'), 'outcome', []),
      compare(keep('1'), 'outcome', []),
      compare(keep('2'), 'outcome'),
    ]).to.deep.equal([[], ['options'], ['options']]);
  });

  it('holds a parser without recovery to the first error only', () => {
    const expected = {
      outcome: { ...RIGHT.outcome, errors: ['unknown-option', 'missing-argument'] },
    };
    const stopAt = (kind) => (actual) =>
      (actual.outcome = { options: [], operands: [], errors: [kind] });
    expect(compare(stopAt('unknown-option'), 'outcome', [], expected)).to.deep.equal([]);
    expect(compare(stopAt('missing-argument'), 'outcome', [], expected)).to.deep.equal(['errors']);
  });
});

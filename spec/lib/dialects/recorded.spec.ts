import { expect } from 'chai';
import { isDeepStrictEqual } from 'node:util';
import * as library from '../../../lib';
import { DIALECT_NAMES } from '../../../lib/dialects/names';
import { readRecorded } from '../../support/recorded';

/** Makes the recorded calls, and gives what each did in the recording's terms. */
function replay(dialect, trace, asTuples = false) {
  let written;
  const flag = {
    set value(value) {
      written.flag = value;
    },
  };
  const stderr = (text) => (written.stderr = text);
  const settings = { dialect, posixlyCorrect: trace.posixly_correct, stderr };
  const rows =
    trace.longopts &&
    (asTuples
      ? [
          ...trace.longopts.map((row) => [row.name, row.has_arg, row.flag ? flag : 0, row.val]),
          [0, 0, 0, 0],
        ]
      : trace.longopts.map((row) => ({ ...row, flag: row.flag ? flag : null })));
  const g = library[trace.fn](
    [...trace.argv],
    trace.optstring,
    ...(trace.fn === 'getopt' ? [] : [rows]),
    settings,
  );
  g.opterr = trace.opterr;
  return trace.calls.map(({ set_optind, set_optreset }) => {
    written = {};
    g.longindex = -1;
    const ret = g.getopt();
    const { optind, optarg, optopt, longindex, errno } = g;
    const call = {
      ret,
      optind,
      optarg,
      optopt,
      ...written,
      ...(longindex >= 0 && { longindex }),
      ...(errno && { errno }),
    };
    g.optind = set_optind ?? optind;
    g.optreset = set_optreset ?? 0;
    return { call, argv: [...g.argv] };
  });
}

/** Between calls, only the word just finished and those to come are promised. */
const promised = ({ ret, optind }, argv) =>
  ret === -1 ? argv : argv.slice(Math.max(0, optind - 1));

describe('beside recorded traces', () => {
  for (const dialect of DIALECT_NAMES) {
    const edges = readRecorded('edges').filter((trace) => trace.dialect === dialect);
    const recorded = [...edges, ...(dialect === 'gnu' ? [] : readRecorded(dialect))];

    it(`${dialect} agrees on all ${recorded.length}, after every call, with objects or tuples`, () => {
      for (const trace of recorded) {
        let words = trace.argv;
        const expected = trace.calls.map((each) => {
          const { argv, ...call } = each;
          delete call.set_optind;
          delete call.set_optreset;
          return { call, argv: promised(call, (words = argv ?? words)) };
        });
        const ours = replay(dialect, trace);
        if (!isDeepStrictEqual(replay(dialect, trace, true), ours))
          expect.fail(JSON.stringify(trace));
        const actual = ours.map(({ call, argv }) => ({ call, argv: promised(call, argv) }));
        // The edges, and illumos's traces, show argv only at the end.
        const hasArgv = dialect !== 'illumos' && !edges.includes(trace);
        const comparable = (calls) => (hasArgv ? calls : calls.map(({ call }) => call));
        if (!isDeepStrictEqual(comparable(actual), comparable(expected))) {
          expect(comparable(actual), JSON.stringify(trace)).to.deep.equal(comparable(expected));
        }
        expect(ours.at(-1).argv, JSON.stringify(trace)).to.deep.equal(trace.argv_after);
      }
    });
  }

  // What the manual prescribes for the first call of each recorded disagreement.
  const MANUAL = {
    'clip-prefix': { ret: 'a', optind: 2, optopt: 'a' },
    'posixly-correct-prefix': { ret: -1, optind: 1, optarg: null },
    'w-error-optarg': { ret: '?', optind: 3, optarg: null },
    'w-attached-optarg': { ret: 'a', optind: 2, optarg: 'all' },
    'second-alias': { ret: 'f', optind: 3, optarg: 'x' },
    'long-error-optopt': { ret: '?', optind: 2, optopt: '-' },
  };
  for (const trace of readRecorded('illumos-differs-from-manual')) {
    it(`illumos follows its manual on ${trace.differs}: ${trace.optstring} ${trace.argv.join(' ')}`, () => {
      expect(trace.calls[0]).not.to.include(MANUAL[trace.differs]);
      expect(replay('illumos', trace)[0].call).to.include(MANUAL[trace.differs]);
    });
  }

  for (const dialect of ['freebsd', 'macos']) {
    it(`${dialect} follows its manual, and stops where its library returns an operand`, () => {
      for (const trace of readRecorded(`${dialect}-differs-from-manual`)) {
        const nth = trace.calls.findIndex(
          ({ ret, longindex }) => ret === 1 && longindex === undefined,
        );
        expect(replay(dialect, trace)[nth].call).to.include({
          ret: -1,
          optind: trace.calls[nth].optind - 1,
        });
      }
    });
  }
});

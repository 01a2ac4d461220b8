import { expect } from 'chai';
import fc from 'fast-check';
import { FEATURES } from '../../../conformance/protocol';
import { scanInputs } from '../../../conformance/runner/cases/generators';
import * as library from '../../../lib';
import { DIALECT_NAMES } from '../../../lib/dialects/names';
import { caseCount, oneOf, rarely, sample } from '../../support/random';

/** The caller may do any of this after a call, even inside a cluster or beyond the end of argv. */
const intervention = fc.record({
  by: rarely(fc.integer({ min: -4, max: 4 }), 0),
  to: rarely(fc.nat(14), undefined),
  optreset: rarely(oneOf(1), 0),
});
const scans = sample(
  fc.tuple(
    scanInputs(['getopt', 'getopt_long', 'getopt_long_only'], FEATURES),
    fc.array(intervention, { maxLength: 10 }),
  ),
  caseCount(3000),
);

describe('whatever the caller does to optind and optreset', () => {
  for (const dialect of DIALECT_NAMES) {
    it(`a ${dialect} scan ends, and loses no word`, () => {
      for (const [input, interventions] of scans) {
        const { optstring, longopts, argv, posixlyCorrect } = input;
        const rows =
          input.function === 'getopt'
            ? []
            : [longopts && longopts.map((row) => ({ ...row, flag: null }))];
        const g = library[input.function]([...argv], optstring, ...rows, {
          dialect,
          posixlyCorrect,
        });
        g.opterr = 0;
        for (const { by, to, optreset } of interventions) {
          g.getopt();
          g.optind = to ?? Math.max(0, g.optind + by);
          g.optreset = optreset;
        }
        let callsLeft = 2 * argv.join(' ').length;
        while (callsLeft > 0 && g.getopt() !== -1) callsLeft--;
        if (callsLeft > 0 && g.argv.toSorted().join('\0') === argv.toSorted().join('\0')) continue;
        expect.fail(
          `${callsLeft} calls left, ${JSON.stringify({ input, interventions, now: g.argv })}`,
        );
      }
    });
  }
});

describe("where C's behaviour is a bug or undefined", () => {
  const parser = (dialect, optstring, line) =>
    library.getopt_long(['prog', ...line.split(' ')], optstring as string, [], {
      dialect,
      posixlyCorrect: false,
      stderr: (text) => expect(text).not.to.include('-- -'),
    });

  it('FreeBSD steps past a cluster that ends in a dash, silently', () => {
    const loud = parser('freebsd', 'ab', '-a- -b');
    const quiet = parser('freebsd', ':ab', '-a- -b');
    expect({ loud: [...loud], quiet: [...quiet], optopt: loud.optopt }).to.deep.equal({
      loud: ['a', '?', 'b'],
      quiet: ['a', ':', 'b'],
      optopt: 0,
    });
  });

  it('musl moves only the word of an option that misses its argument', () => {
    const g = parser('musl', 'f:', 'x -f');
    expect([...g]).to.deep.equal(['?']);
    expect(g).to.deep.include({ argv: ['prog', '-f', 'x'], optind: 2 });
  });

  for (const dialect of ['freebsd', 'macos', 'openbsd', 'musl']) {
    it(`${dialect} drops the cluster in which optind is written`, () => {
      const g = parser(dialect, 'abc', '-ab -c');
      g.getopt();
      g.optind = 2;
      expect([...g]).to.deep.equal(['c']);
    });
  }

  for (const dialect of ['gnu', 'illumos']) {
    it(`${dialect} takes optreset as FreeBSD does`, () => {
      const g = parser(dialect, 'abc', 'x -ab -c y');
      g.getopt();
      g.optind = 3;
      g.optreset = 1;
      expect([...g]).to.deep.equal(['c']);
      expect({ optreset: g.optreset, operands: g.argv.slice(g.optind) }).to.deep.equal({
        optreset: 0,
        operands: ['y'],
      });
    });
  }
});

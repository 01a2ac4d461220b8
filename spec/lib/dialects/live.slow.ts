import { expect } from 'chai';
import { isDeepStrictEqual } from 'node:util';
import { FEATURES } from '../../../conformance/protocol';
import { withCallers } from '../../../conformance/runner/cases/caller-generators';
import { scanInputs } from '../../../conformance/runner/cases/generators';
import { referenceResult } from '../../../conformance/runner/cases/reference';
import { toRequest } from '../../../conformance/runner/cases/request';
import { askLibc } from '../../support/libc';
import { needs } from '../../support/programs';
import { SEED, caseCount, sample } from '../../support/random';

/** Returns how many inputs were compared: C leaves some scans undefined. */
function compare(dialect, inputs) {
  const pairs = inputs
    .map((input) => toRequest(input, dialect, 'messages', 0))
    .map((request) => ({ request, ours: referenceResult(request) }))
    .filter(({ ours }) => ours !== null);
  const answers = askLibc(
    dialect,
    pairs.map(({ request }) => request),
  );
  expect(answers).to.have.length(pairs.length);
  pairs.forEach(({ request, ours }, index) => {
    const { outcome, trace } = answers[index];
    if (!isDeepStrictEqual(ours, { outcome, trace })) {
      expect(ours, JSON.stringify(request)).to.deep.equal({ outcome, trace });
    }
  });
  return pairs.length;
}

for (const [dialect, library, features, generatedShare, share] of [
  ['gnu', 'glibc', FEATURES.filter((feature) => feature !== 'optreset'), 0.95, 1],
  ['musl', 'musl-gcc', FEATURES, 0.8, 0.95],
] as const) {
  describe(`the ${dialect} dialect beside the real library`, function () {
    this.timeout(0);
    before(function () {
      needs(this, library);
    });

    it('agrees in every field on generated tables, command lines and moves of optind', () => {
      // With spare words, optarg after a missing argument is one of those.
      const habits = features.filter((feature) => feature !== 'spare-words');
      const inputs = withCallers(
        scanInputs(['getopt', 'getopt_long', 'getopt_long_only'], features),
        habits,
      );
      const total = caseCount(2500);
      let compared = 0;
      for (let done = 0; done < total; done += 5000) {
        compared += compare(dialect, sample(inputs, Math.min(5000, total - done), SEED + done));
      }
      if (process.env.CASES) console.log(`\n  compared ${compared} of ${total}`);
      expect(compared).to.be.above(total * generatedShare);
    });

    it('agrees after a step back of any length, or a restart, among many operands', () => {
      const argv = 'prog p -a q r -b s -ab t -c u'.split(' ');
      const inputs = [1, 2, 3, 4, 5, 6].flatMap((after) =>
        argv.map((_, to) => ({
          function: 'getopt_long',
          optstring: 'abc',
          longopts: [],
          argv,
          moves: [{ after, to }],
        })),
      );
      expect(compare(dialect, inputs)).to.be.above(inputs.length / 2);
    });

    it('agrees on every sequence of up to three awkward words', () => {
      const words = ['x', '', '-', '--', '-af', '-o', '-W', '--al', '--f', '-fi=', '-z'];
      const extend = (lines) => lines.flatMap((line) => words.map((word) => [...line, word]));
      const one = extend([['prog']]);
      const longopts = [
        { name: 'all', has_arg: 0, val: 'a' },
        { name: 'almost', has_arg: 2, val: 256 },
        { name: 'file', has_arg: 1, flag: true, val: 'f' },
      ];
      const inputs = [...one, ...extend(one), ...extend(extend(one))].flatMap((argv) => [
        { function: 'getopt_long', optstring: 'af:o::W;', longopts, argv },
        { function: 'getopt_long_only', optstring: '-:af:o::W;', longopts, argv },
      ]);
      expect(compare(dialect, inputs)).to.be.at.least(inputs.length * share);
    });
  });
}

import { expect } from 'chai';
import { isDeepStrictEqual } from 'node:util';
import * as self from '../../conformance/adapters/self';
import { askGlibc, gnuRequest } from '../support/glibc';
import { needs } from '../support/programs';
import { SEED, caseCount, sample } from '../support/random';
import { scanInput } from '../support/scans';

/** Returns how many inputs were compared: C leaves a scan that runs past argv undefined. */
function compareWithGlibc(inputs) {
  const answers = askGlibc(inputs);
  expect(answers).to.have.length(inputs.length);
  return inputs.filter((input, index) => {
    const ours = self.parse(gnuRequest(input));
    const { outcome, trace, error } = answers[index];
    if (error && ours.trace.calls.some((call) => call.optind > input.argv.length)) return false;
    if (!isDeepStrictEqual(ours, { outcome, trace })) {
      expect(ours, JSON.stringify(input)).to.deep.equal({ outcome, trace });
    }
    return true;
  }).length;
}

describe('the GNU dialect beside glibc', function () {
  this.timeout(0);
  before(function () {
    needs(this, 'glibc');
  });

  it('agrees in every field on generated tables, command lines and moves of optind', () => {
    const total = caseCount(5000);
    let compared = 0;
    for (let done = 0; done < total; done += 5000) {
      compared += compareWithGlibc(sample(scanInput, Math.min(5000, total - done), SEED + done));
    }
    if (process.env.CASES) console.log(`\n  compared ${compared} of ${total}`);
    expect(compared).to.be.above(total * 0.95);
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
    expect(compareWithGlibc(inputs)).to.equal(inputs.length);
  });
});

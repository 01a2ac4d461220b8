import { expect } from 'chai';
import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { decode, encode, recoverArguments } from '../../../lib/command/bytes';
import { runGetopt } from '../../../lib/command/run';
import { version } from '../../../package.json';
import { SEED, oneOf } from '../../support/random';
import { readRecorded } from '../../support/recorded';

describe('the getopt command', () => {
  it('names this package in --version', () => {
    const stdout = `getopt (enhanced) from getopt-long ${version}, compatible with getopt from util-linux\n`;
    expect(runGetopt(['getopt', '--version'], {})).to.deep.equal({ stdout, stderr: '', status: 0 });
  });

  it('takes a character that is not ASCII for one option', () => {
    expect(runGetopt(['getopt', '-o', 'é😀:', '--', '-é😀x'], {}).stdout).to.equal(
      " -é -😀 'x' --\n",
    );
  });

  it('with -U does as util-linux 2.42 did, except for the middle of a cluster', () => {
    const calls = readRecorded('util-linux-unknown');
    const differing = calls.filter(
      ({ args, env, ...result }) => !isDeepStrictEqual(runGetopt(['getopt', ...args], env), result),
    );
    // util-linux prints the `x` before `-al=1` once for `l` and again for `=`.
    expect(differing.map(({ stdout }) => stdout)).to.deep.equal([
      ' -? -a -aW x -a x x -al=1 -b -- a!b\n',
    ]);
  });

  for (const [line, stdout] of [
    ['--all=1 x', " '--all=1' 'x' --"],
    ['-W nope x', " 'nope' 'x' --"],
    ['-? x', " '-?' 'x' --"],
    ['-xy z', " '-xy' 'z' --"],
    ['-xf z', " '-xf' -f 'z' --"],
    ['-ax z', " -a '-ax' 'z' --"],
    ['p -x -a', " '-x' -a -- 'p'"],
    ['-W nope', " 'nope' --"],
    ['--al', " '--al' --"],
    ['-f', " '-f' --"],
  ]) {
    it(`with -U loses and repeats no word of ${line}`, () => {
      const argv = ['getopt', '-U', '-o', 'af:W;?', '-l', 'all,also', '--', ...line.split(' ')];
      expect(runGetopt(argv, {})).to.deep.equal({ stdout: `${stdout}\n`, stderr: '', status: 1 });
    });
  }
});

describe('arguments as bytes', () => {
  it('survive decoding and encoding', () => {
    const byte = oneOf(
      0x41,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xb2,
      0xbf,
      0xc0,
      0xc2,
      0xe0,
      0xe1,
      0xed,
      0xf0,
      0xf1,
      0xf4,
      0xf5,
      0xff,
    );
    const roundTrip = fc.property(fc.array(byte), (bytes) => {
      expect([...encode(decode(Buffer.from(bytes)))]).to.deep.equal(bytes);
    });
    fc.assert(roundTrip, { seed: SEED, numRuns: 5000 });
  });

  it('are plain text when they are UTF-8', () => {
    const property = fc.property(
      fc.string({ unit: 'binary' }),
      (text) => decode(Buffer.from(text)) === text,
    );
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });

  it('are not looked up unless U+FFFD appears', () => {
    let reads = 0;
    expect(recoverArguments(['é'], () => (reads++, Buffer.of()))).to.deep.equal(['é']);
    expect(reads).to.equal(0);
  });

  it('are refused if the system shows other words', () => {
    expect(recoverArguments(['\ufffd'], () => Buffer.from('node\0other\0'))).to.equal(null);
  });
});

import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cases, expectAllPassed } from '../support/corpus';
import { ROOT, needs, node, which } from '../support/programs';
import { fileWith, runJson } from '../support/runner';

/** The POSIX suite always skips these. */
const SPARE_WORDS_CASES = 2;

const record = (...args) => node(['build/scripts/record.js', ...args]);

describe('the corpus', () => {
  it('is what glibc, musl and util-linux give today', function () {
    needs(this, 'glibc', 'musl-gcc', 'util-linux getopt');
    const isLive = ({ source }) => source.gnu || source.musl || source === 'util-linux';
    const count = cases.filter(isLive).length;
    expect(record('--check')).to.include({ status: 0, stdout: `${count} recorded, 0 different\n` });
  });

  it('has a recorder that notices and fixes a wrong expectation', function () {
    needs(this, 'glibc', 'musl-gcc', 'util-linux getopt');
    const right = readFileSync(join(ROOT, 'conformance/cases/restart.json'), 'utf8');
    const path = fileWith(right.replace('"ret": "a"', '"ret": "z"'));
    expect(record('--check', path).status, 'checking').to.equal(1);
    expect(record(path).status, 'recording').to.equal(0);
    expect(JSON.parse(readFileSync(path, 'utf8'))).to.deep.equal(JSON.parse(right));
  });

  describe('is passed completely', () => {
    it('by musl', function () {
      needs(this, 'musl-gcc');
      expectAllPassed(runJson('--adapter=musl', '--dialect=musl'), 'musl');
      expectAllPassed(runJson('--adapter=musl', '--dialect=posix'), 'posix', SPARE_WORDS_CASES);
    });
    it('by glibc', function () {
      needs(this, 'glibc');
      expectAllPassed(runJson('--adapter=libc'), 'gnu');
      expectAllPassed(runJson('--adapter=libc', '--dialect=posix'), 'posix', SPARE_WORDS_CASES);
    });
    it('by this getopt command', function () {
      needs(this, 'sh', '/dev/full');
      expectAllPassed(runJson('--getopt', join(ROOT, 'bin/getopt')), 'command');
    });
    it('by util-linux, except for a -U that it may lack', function () {
      needs(this, 'util-linux getopt');
      const run = runJson('--getopt', which('getopt'));
      expectAllPassed(
        run,
        'command',
        run.results.filter(({ reason }) => /needs -U|describes util-linux/.test(reason)).length,
      );
    });
  });
});

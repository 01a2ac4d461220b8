import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, needs, run, scratch, which } from '../support/programs';
import { conformance, fileWith, runJson } from '../support/runner';

function fuzz(...args) {
  const { status, stdout } = conformance('fuzz', '--format=json', ...args);
  return { status, ...JSON.parse(stdout).runs[0] };
}

/** This library, with two faults put in: it reads -f=x as -fx, and drops empty operands. */
const FAULTY = fileWith(
  `const self = require(${JSON.stringify(join(ROOT, 'dist/adapters/self.js'))});
  exports.greeting = { ...self.greeting, name: 'faulty', level: 'outcome' };
  exports.parse = (request) => {
    const { options, operands, errors } = self.parse(request).outcome;
    const trimmed = options.map(({ option, value }) => ({ option, value: option.length === 2 && value ? value.replace(/^=/, '') : value }));
    return { outcome: { options: trimmed, operands: operands.filter(Boolean), errors } };
  };`,
  'faulty.cjs',
);

describe('getopt-conformance fuzz', () => {
  const saved = join(scratch(), 'found.json');
  let found;
  before(() => (found = fuzz('-a', FAULTY, '--count=1000', '--save', saved)));

  it('reports each of two faults once, shrunk to an argument or two', () => {
    expect({ status: found.status, findings: found.results.length }).to.deep.equal({
      status: 1,
      findings: 2,
    });
    expect(found.summary.failed).to.be.above(10);
    const lines = found.results.map(({ input }) => input.argv.slice(1));
    expect(lines).to.deep.include(['']);
    expect(lines.flat().join(' ')).to.include('=').and.have.length.below(12);
  });

  it('saves cases that say where they came from, which fail only with the faulty parser', () => {
    const { cases } = JSON.parse(readFileSync(saved, 'utf8'));
    expect(cases.map(({ source }) => source.gnu)).to.deep.equal(['getopt-long', 'getopt-long']);
    expect(runJson('--cases', saved, '-a', FAULTY).summary.failed).to.equal(2);
    expect(runJson('--cases', saved).summary.passed).to.equal(2);
  });

  it('makes the same cases from the same seed, and others from another', () => {
    expect(fuzz('-a', FAULTY, '--count=1000')).to.deep.equal(found);
    expect(fuzz('-a', FAULTY, '--count=1000', '--seed=2').summary).not.to.deep.equal(found.summary);
  });

  it('shows progress on a terminal', function () {
    needs(this, 'util-linux script');
    const { stdout } = run('script', [
      '-qc',
      'bin/getopt-conformance fuzz --count 150',
      '/dev/null',
    ]);
    expect(stdout).to.include('100 of 150');
  });

  for (const [program, ...args] of [
    ['glibc', '--adapter=libc', '--count=500'],
    ['musl-gcc', '--adapter=musl', '--dialect=musl', '--count=500'],
    ['glibc', '--adapter=libc', '--dialect=posix', '--count=300'],
    ['util-linux getopt', `--getopt=${which('getopt')}`, '--count=100'],
  ]) {
    it(`finds no difference with ${args.slice(0, -1).join(' ')}`, function () {
      needs(this, program);
      const { status, summary } = fuzz(...args);
      expect({ status, failed: summary.failed, errored: summary.errored }).to.deep.equal({
        status: 0,
        failed: 0,
        errored: 0,
      });
      expect(summary.passed).to.be.above(50);
    });
  }
});

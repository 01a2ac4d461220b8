import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectedIn, suitesOf } from '../../conformance/runner/corpus/case';
import { loadCases } from '../../conformance/runner/corpus/load';
import { RULES, rulesOf } from '../../conformance/runner/corpus/rules';
import { DIALECT_NAMES } from '../../lib/dialects';
import { ROOT, needs, node, which } from '../support/programs';
import { fileWith, runJson } from '../support/runner';

const cases: any[] = loadCases();
const inSuite = (suite) => cases.filter((each) => suitesOf(each).includes(suite));
const RECORDED = ['manual-rules', 'recorded-trace'];
const record = (...args) => node(['build/scripts/record.js', ...args]);

describe('the corpus', () => {
  it('has a case for every rule, in each suite that the rule is of', () => {
    const uncovered = [...RULES.values()].flatMap(({ id, suites }) =>
      suites
        .filter((suite) => !inSuite(suite).some((each) => each.rules.includes(id)))
        .map((suite) => `${id} ${suite}`),
    );
    expect(uncovered).to.deep.equal([]);
  });

  for (const [suite, least, sources] of [
    ['gnu', 350, ['glibc']],
    ['illumos', 350, RECORDED],
    ['freebsd', 350, RECORDED],
    ['macos', 350, RECORDED],
    ['openbsd', 350, RECORDED],
    ['musl', 350, ['musl']],
    ['command', 100, ['util-linux', ...RECORDED]],
  ] as const) {
    it(`has ${least} or more ${suite} cases, each with a rule and a source`, () => {
      expect(inSuite(suite)).to.have.length.of.at.least(least);
      for (const each of inSuite(suite)) {
        expect(rulesOf(each, suite), each.id).not.to.deep.equal([]);
        expect(each.source[suite] ?? each.source, each.id).to.be.oneOf(sources);
      }
    });
  }

  it('repeats no input at one level of one suite', () => {
    const keys = cases.flatMap((each) =>
      suitesOf(each).map((suite) => JSON.stringify([suite, each.input, each.level])),
    );
    expect(keys.filter((key, index) => keys.indexOf(key) < index)).to.deep.equal([]);
  });

  it('keeps every id that was ever published', () => {
    const published = readFileSync(join(ROOT, 'spec/fixtures/case-ids.txt'), 'utf8')
      .trimEnd()
      .split('\n');
    expect(cases.map(({ id }) => id)).to.have.members(published);
  });

  it("carries the library's other result where it contradicts its manual", () => {
    const disagreements = cases.filter((each) => each.library || /disagree/.test(each.topic));
    expect(disagreements).to.have.length.of.at.least(15);
    for (const each of disagreements) {
      const dialect = each.dialects.find((name) => each.source[name] === 'manual-rules');
      expect(each.library.calls)
        .to.be.an('array')
        .and.not.deep.equal(expectedIn(each, dialect).trace!.calls);
    }
  });

  it('is what glibc, musl and util-linux give today', function () {
    needs(this, 'glibc', 'musl-gcc', 'util-linux getopt');
    const isLive = ({ source }) => source.gnu || source.musl || source === 'util-linux';
    const count = cases.filter(isLive).length;
    expect(record('--check')).to.include({ status: 0, stdout: `${count} recorded, 0 different\n` });
  });

  it('has a recorder that notices and mends a wrong expectation', function () {
    needs(this, 'glibc', 'musl-gcc', 'util-linux getopt');
    const right = readFileSync(join(ROOT, 'conformance/cases/restart.json'), 'utf8');
    const path = fileWith(right.replace('"ret": "a"', '"ret": "z"'));
    expect([record('--check', path).status, record(path).status]).to.deep.equal([1, 0]);
    expect(JSON.parse(readFileSync(path, 'utf8'))).to.deep.equal(JSON.parse(right));
  });

  describe('is passed whole', () => {
    const expectAllPassed = ({ status, summary }, suite, skipped = 0) => {
      expect(summary).to.deep.equal({
        passed: inSuite(suite).length - skipped,
        failed: 0,
        errored: 0,
        skipped,
      });
      expect(status).to.equal(0);
    };
    for (const dialect of DIALECT_NAMES) {
      it(`by this library as ${dialect}`, () => expectAllPassed(runJson('-d', dialect), dialect));
    }
    it('by musl', function () {
      needs(this, 'musl-gcc');
      expectAllPassed(runJson('--adapter=musl', '--dialect=musl'), 'musl');
    });
    it('by glibc', function () {
      needs(this, 'glibc');
      expectAllPassed(runJson('--adapter=libc'), 'gnu');
    });
    it('by this getopt command', function () {
      needs(this, 'sh', '/dev/full');
      expectAllPassed(runJson('--getopt', join(ROOT, 'bin/getopt')), 'command');
    });
    it('by util-linux, but for a -U that it may lack', function () {
      needs(this, 'util-linux getopt');
      const run = runJson('--getopt', which('getopt'));
      expectAllPassed(
        run,
        'command',
        run.results.filter(({ reason }) => reason === 'needs -U').length,
      );
    });
  });
});

import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectedIn, suitesOf } from '../../conformance/runner/cases/case';
import { RULES, rulesCheckedBy } from '../../conformance/runner/cases/rule-catalog';
import { DIALECT_NAMES } from '../../lib/dialects/names';
import { cases, expectAllPassed, inSuite } from '../support/corpus';
import { ROOT } from '../support/programs';
import { runJson } from '../support/runner';

/** In this library an option is a Unicode character, and there are no pointers or streams. */
const isOnlyForC = ({ needs = [], input: { habits = [] } }) =>
  [...needs, ...habits].some((each) =>
    /byte-letters|spare-words|null-longindex|kept-optarg|own-stdout|reused-memory/.test(each),
  );
const RECORDED = ['manual-rules', 'recorded-trace'];

describe('the corpus', () => {
  it('has a case for every rule, in each suite that the rule applies to', () => {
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
    ['posix', 40, ['manual-rules']],
    ['command', 100, ['util-linux', ...RECORDED]],
  ] as const) {
    it(`has ${least} or more ${suite} cases, each with a rule and a source`, () => {
      expect(inSuite(suite)).to.have.length.of.at.least(least);
      for (const each of inSuite(suite)) {
        expect(rulesCheckedBy(each, suite), each.id).not.to.deep.equal([]);
        expect(each.source[suite] ?? each.source, each.id).to.be.oneOf(sources);
      }
    });
  }

  it('tests plain getopt on every topic that applies to it, in every dialect', () => {
    const topics = 'short arguments optional operands order errors messages state restart'.split(
      ' ',
    );
    const lacking = DIALECT_NAMES.flatMap((dialect) => {
      const plain = inSuite(dialect).filter(({ input }) => input.function === 'getopt');
      return topics
        .filter((topic) => !plain.some((each) => each.topic === topic))
        .map((topic) => `${dialect} ${topic}`);
    });
    expect(lacking).to.deep.equal([]);
  });

  it('has no rule that cites another, which a report might not show', () => {
    expect([...RULES.values()].filter(({ text }) => /\b[A-Z]\d+\b/.test(text))).to.deep.equal([]);
  });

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

  for (const dialect of [...DIALECT_NAMES, 'posix']) {
    it(`is passed completely by this library as ${dialect}`, () =>
      expectAllPassed(runJson('-d', dialect), dialect, inSuite(dialect).filter(isOnlyForC).length));
  }
});

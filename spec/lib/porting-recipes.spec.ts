// Runs the recipes of docs/porting.md beside the C functions that they translate.
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { compileC } from '../../conformance/runner/running/toolchain';
import { getopt, getopt_long } from '../../lib';
import { blocksOf } from '../support/markdown';
import { ROOT, needs, node, run, scratch } from '../support/programs';
import { caseCount, sample, textOf } from '../support/random';

const sourceOf = (recipe) =>
  blocksOf('docs/porting.md').find(({ name }) => name === `${recipe}.ts`)!.code;

const PIECES = [...'0017 9+-xXfezé.\t\v\u00a0', '0x', '12'];
const ORDINARY = ['12x', '0x10', '1e3', '010', '', ' 5', '5 ', '-0', '0x', '0xg', '+-1', '٣'];
const INT_LIMITS = ['2147483647', '-2147483648'];
const LONG_LIMITS = [-1n, 0n, 1n].flatMap((step) =>
  [2n ** 63n + step, -(2n ** 63n) + step].flatMap((n) => [n.toString(10), n.toString(16)]),
);

describe("the porting guide's recipes", () => {
  let original;
  let cwd;
  before(function () {
    needs(this, 'glibc');
    original = compileC(join(ROOT, 'spec/fixtures/recipes.c'), 'cc');
    cwd = scratch();
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/getopt-long'));
    for (const recipe of ['atoi', 'strtol', 'error', 'usage']) {
      const { code } = transformSync(sourceOf(recipe), { loader: 'ts', format: 'cjs' });
      writeFileSync(join(cwd, `${recipe}.js`), code);
    }
  });

  const runBoth = (recipe, args) => ({
    actual: node(['--', `${recipe}.js`, ...args], { cwd }),
    expected: run(original, [recipe, ...args], { cwd }),
  });

  /** Both programs print one line for each text. */
  function expectSameNumbers(recipe, leadingArgs, texts) {
    const { actual, expected } = runBoth(recipe, [...leadingArgs, ...texts]);
    const actualLines = actual.stdout.split('\n');
    const expectedLines = expected.stdout.split('\n');
    expect(expectedLines).to.have.length(texts.length + 1);
    texts.forEach((text, index) => {
      const label = `${recipe} ${leadingArgs} ${JSON.stringify(text)}`;
      expect(actualLines[index], label).to.equal(expectedLines[index]);
    });
  }

  /** Returns the exit statuses, so that the caller can check that every path was taken. */
  function expectSameRuns(recipe, lines) {
    return lines.map((line) => {
      const { actual, expected } = runBoth(recipe, line.split(' ').filter(Boolean));
      expect(actual, `${recipe} ${line}`).to.deep.equal(expected);
      return expected.status;
    });
  }

  it('agree with atoi', () => {
    const generated = sample(textOf(PIECES, 0, 5), caseCount(2000));
    expectSameNumbers('atoi', [], [...ORDINARY, ...INT_LIMITS, ...generated]);
  });

  it('agree with strtol and its error check', () => {
    const texts = [...ORDINARY, ...LONG_LIMITS, ...sample(textOf(PIECES, 0, 6), caseCount(2000))];
    for (const base of ['0', '8', '10', '16', '36']) expectSameNumbers('strtol', [base], texts);
  });

  it('agree with error, err and errx', () => {
    const lines = ['', 'nope', 'error.js . error.js/x', 'error.js a b c d'];
    expect(expectSameRuns('error', lines)).to.have.members([0, 1, 2, 3]);
  });

  it('agree with strerror', () => {
    const listed = [...sourceOf('error').matchAll(/^ +(E[A-Z]+): '(.*)',$/gm)];
    expect(listed).to.have.length.above(5);
    for (const [, code, description] of listed) {
      const { stdout } = run(original, ['strerror', String(constants.errno[code])]);
      expect(`${description}\n`, code).to.equal(stdout);
    }
  });

  it('agree with a usage function', () => {
    const lines = ['file', 'file --he', '-z file', 'a b'];
    expect(expectSameRuns('usage', lines)).to.include.members([0, 2]);
  });
});

describe("the porting guide's traps", () => {
  it('a flag variable that holds 0 is read as NULL', () => {
    const brief = 0;
    expect(getopt_long(['prog', '--brief'], '', [['brief', 0, brief, 1]]).getopt()).to.equal(1);
  });

  it('optind counts from the start of argv with an offset, and from the cut with a slice', () => {
    const argv = ['prog', 'x', 'resize', '-a'];
    const optindAfter = (g) => (Array.from(g), g.optind);
    expect({
      offset: optindAfter(getopt(argv, 'a', { offset: 2 })),
      slice: optindAfter(getopt(argv.slice(2), 'a')),
    }).to.deep.equal({ offset: 4, slice: 2 });
  });
});

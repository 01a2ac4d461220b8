import { expect } from 'chai';
import fc from 'fast-check';
import { expectedIn } from '../../conformance/runner/cases/case';
import { scannerResult } from '../../conformance/runner/cases/reference';
import { toRequest } from '../../conformance/runner/cases/request';
import { diagnoseCommand } from '../../conformance/runner/judging/causes/command-causes';
import { DIALECT_NAMES } from '../../lib/dialects/names';
import { CAUSE_CHECKS, classificationOf, expectTrueCause } from '../support/cause-checks';
import { inSuite } from '../support/corpus';
import { sample } from '../support/random';

function corruptCall(member) {
  return ({ trace }, chance) => {
    trace.calls[chance % trace.calls.length][member] = member === 'optarg' ? 'other' : 300;
  };
}

function corruptOption(change) {
  return ({ outcome }, chance) => {
    if (outcome.options.length > 0)
      change(outcome.options[chance % outcome.options.length], outcome);
  };
}

/** Each of these makes a correct answer wrong in one way. */
const CORRUPTIONS = [
  ...['options', 'operands', 'errors'].flatMap((part) => [
    ({ outcome }) => outcome[part].pop(),
    ({ outcome }) => outcome[part].reverse(),
  ]),
  ({ outcome }) => outcome.operands.unshift('--'),
  ({ outcome }) => outcome.operands.unshift('x'),
  ({ outcome }) => outcome.operands.fill('other', 0, 1),
  ({ outcome }) => outcome.errors.push('error'),
  ({ outcome }) => outcome.errors.splice(0, 1, 'error', 'error'),
  corruptOption((found, outcome) => (found.value ??= outcome.operands.shift() ?? 'x')),
  corruptOption((found) => (found.value = found.value?.slice(1) ?? null)),
  corruptOption((found) => (found.value = null)),
  ...['ret', 'optind', 'optarg', 'optopt', 'longindex', 'flag', 'errno'].map(corruptCall),
  ({ trace }) => trace.argv.reverse(),
  ({ trace }) => trace.calls.pop(),
  ({ trace }) => trace.calls.forEach((call) => delete call.stderr),
  ({ trace }) => (trace.calls[0].stderr ??= 'x'),
];

const requestFor = (input, dialect: any = 'gnu') => toRequest(input, dialect, 'messages', 0);

describe('each cause that a report states', () => {
  it('is true of the case, for other dialects, other tables and corrupted answers', () => {
    const used = new Set();
    const chances = sample(fc.nat(99), 997);
    inSuite('gnu').forEach((each, index) => {
      const request = requestFor(each.input);
      const expected = expectedIn(each, 'gnu');
      const isSimple = request.moves.length === 0 && !/callers|caching/.test(each.topic);
      if (!expected.trace || !isSimple) return;
      const typedNames = request.argv.join('=').split(/=|--/);
      const answers = [
        ...DIALECT_NAMES.map((dialect) => scannerResult({ ...request, dialect })),
        scannerResult({ ...request, posixlyCorrect: true }),
        scannerResult({
          ...request,
          argv: request.argv.map((word) => word.replace(/^--.+/, '--')),
        }),
        scannerResult({
          ...request,
          longopts: request.longopts.filter(({ name }) => typedNames.includes(name)),
        }),
        ...CORRUPTIONS.map((corrupt, offset) => {
          const answer = structuredClone(expected);
          corrupt(answer, chances[(index + offset) % chances.length]);
          return answer;
        }),
      ];
      for (const actual of answers) {
        const found = classificationOf(request, expected, actual);
        if (found) used.add(expectTrueCause(found.cause, { request, expected, actual }, each.id));
      }
    });
    // glibc never stops where another library continues, so this cause needs another dialect.
    const request = requestFor(
      { function: 'getopt', optstring: 'a', argv: ['p', 'x', '-a'] },
      'musl',
    );
    const expected = scannerResult(request);
    const actual = scannerResult({ ...request, dialect: 'gnu' });
    const { cause } = classificationOf(request, expected, actual)!;
    used.add(expectTrueCause(cause, { request, expected, actual }, 'musl'));

    const unused = CAUSE_CHECKS.filter(([pattern]) => !used.has(pattern));
    expect(unused.map(([pattern]) => `${pattern}`)).to.deep.equal([]);
  });

  it('does not blame abbreviations for what musl does with -al and W;', () => {
    const longopts = [
      { name: 'all', has_arg: 0, val: 'a' },
      { name: 'alt', has_arg: 0, val: 'b' },
    ];
    for (const [name, optstring, word] of [
      ['getopt_long_only', 'al', '-al'],
      ['getopt_long', 'W;', '-Wal'],
    ]) {
      const request = requestFor({ function: name, optstring, longopts, argv: ['prog', word] });
      const actual = scannerResult({ ...request, dialect: 'musl' });
      const { cause } = classificationOf(request, scannerResult(request), actual, 'outcome')!;
      expect(cause).not.to.include('abbrev');
    }
  });

  for (const [actual, cause] of [
    [' -f "x y" --', 'quotes or spaces its output differently'],
    [' -f --', 'omits part of the expected output'],
    [" -f 'x y' -- z", 'prints more than the expected output'],
    [' -g --', 'prints different arguments, or prints them in a different order'],
  ]) {
    it(`is true of a getopt(1) command that ${cause}`, () => {
      const diagnosis = diagnoseCommand([{ member: 'stdout', expected: " -f 'x y' --", actual }]);
      expect(diagnosis).to.deep.equal({ class: 'bug', cause: `The command ${cause}.` });
    });
  }
});

describe('the class of a failure', () => {
  const plain = (optstring, ...args) => ({
    function: 'getopt',
    optstring,
    argv: ['prog', ...args],
  });
  function classify(input, dialect, change) {
    const request = requestFor(input, dialect);
    const expected = scannerResult(request);
    const actual = structuredClone(expected);
    change(actual, request);
    return classificationOf(request, expected, actual);
  }
  const behaveAs = (dialect) => (actual, request) =>
    Object.assign(actual, scannerResult({ ...request, dialect }));

  it('is bug if no library gives that result', () => {
    const found = classify(plain('a', '--', 'x'), 'gnu', ({ outcome }) =>
      outcome.operands.unshift('--'),
    );
    expect(found).to.include({ class: 'bug' }).and.not.have.property('matches');
  });

  it('is portability if other libraries do, and names them', () => {
    expect(classify(plain('a', 'x', '-a'), 'gnu', behaveAs('musl'))).to.deep.include({
      class: 'portability',
      matches: ['illumos', 'freebsd', 'macos', 'openbsd', 'musl'],
    });
  });

  it("is portability for a parser without illumos's aliases, whatever it does instead", () => {
    const found = classify(plain('a(all)', '--all'), 'illumos', ({ outcome }) =>
      outcome.options.pop(),
    );
    expect(found).to.include({ class: 'portability' });
  });

  it('is bug for a wrong return value, even after an earlier difference in state', () => {
    const found = classify(plain(':af:', '-a', '-f'), 'gnu', ({ trace }) => {
      trace.calls[0].optopt = '?';
      trace.calls[1].ret = '?';
    });
    expect(found).to.include({
      class: 'bug',
      cause: "The parser returns '?' instead of ':' for an error in a short option.",
    });
  });

  for (const [word, specified, cause] of [
    ['-a', false, "optopt is '?' after a valid short option; glibc leaves it 0."],
    ['-z', true, "optopt is '?' after an error in a short option; glibc leaves it 'z'."],
  ]) {
    it(`is state for a variable, and says whether it is specified after ${word}`, () => {
      const found = classify(plain('a', word), 'gnu', ({ trace }) => (trace.calls[0].optopt = '?'));
      expect(found).to.include({ class: 'state', variable: 'optopt', specified, cause });
    });
  }

  it('names the error that was missed, even if the parser states no kinds', () => {
    const longopts = [{ name: 'all', has_arg: 0, val: 'a' }];
    const input = { ...plain('f:', '-z', '--all=x', '-f'), function: 'getopt_long', longopts };
    const found = classify(input, 'gnu', ({ outcome, trace }) => {
      outcome.options.push({ option: '--all', value: 'x' });
      outcome.errors = ['error', 'error'];
      trace.calls[1].ret = 'a';
    });
    expect(found!.cause).to.equal(
      'The parser accepts an option instead of reporting an unexpected argument.',
    );
  });

  it('is unspecified state if optind is argc + 1 after a missing argument', () => {
    const found = classify(plain('f:', '-f'), 'gnu', ({ trace }) =>
      trace.calls.forEach((call) => call.optind++),
    );
    expect(found).to.include({ variable: 'optind', specified: false, lowestLevel: 'trace' });
  });

  it('is wording for the text of a message, but bug for a missing message', () => {
    const withMessage = (stderr) =>
      classify(plain('a', '-z'), 'gnu', ({ trace }) => (trace.calls[0].stderr = stderr))!.class;
    expect({ reworded: withMessage('no\n'), missing: withMessage(undefined) }).to.deep.equal({
      reworded: 'wording',
      missing: 'bug',
    });
  });
});

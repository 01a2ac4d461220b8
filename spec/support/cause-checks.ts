// For each cause that a report can state, the facts that must hold. It uses none of the runner's logic.
import { expect } from 'chai';
import { classify } from '../../conformance/runner/judging/classify';
import { compare } from '../../conformance/runner/judging/compare';
import { FEATURES } from '../../conformance/protocol';

const count = (items, fits) => items.filter(fits).length;
const isShort = ({ option }) => !/^--./.test(option);

function factsOf({ request, expected, actual }) {
  const surplus = (part, fits: any = () => true) =>
    count(actual.outcome[part], fits) - count(expected.outcome[part], fits);
  const same = (one) => (other) => JSON.stringify(one) === JSON.stringify(other);
  const lost = (part) => expected.outcome[part].filter((each) => surplus(part, same(each)) < 0);
  const gained = (part) => actual.outcome[part].filter((each) => surplus(part, same(each)) > 0);
  const names = request.longopts.map(({ name }) => name);
  const typed = request.argv.slice(1).map((word) => word.replace(/^(--?W?|)|=.*/gs, ''));
  const changedValue = (fits) =>
    lost('options').some((was) =>
      gained('options').some((now) => now.option === was.option && fits(was.value, now.value)),
    );
  const takesOperand = (argument) =>
    gained('options').some(
      ({ option, value }) =>
        lost('operands').includes(value) &&
        request.options.find((each) => each.option === option).argument === argument,
    );
  const someCall = (fits) =>
    expected.trace.calls.some(
      (call, index) => actual.trace.calls[index] && fits(call, actual.trace.calls[index]),
    );
  const helpers = { surplus, lost, gained, changedValue, takesOperand, someCall };
  return { request, expected, actual, names, typed, ...helpers };
}

const KINDS = {
  'an unknown option': 'unknown-option',
  'an ambiguous option': 'ambiguous-option',
  'a missing argument': 'missing-argument',
  'an unexpected argument': 'unexpected-argument',
  'an error': 'error',
};
const isError = ({ ret }, { outcome }) => '?:'.includes(ret) && outcome.errors.length > 0;
const ROLES = {
  'a valid short option': ({ ret }, { outcome }) =>
    outcome.options.some(({ option }) => option === `-${ret}`),
  'a valid long option': ({ longindex }) => longindex !== undefined,
  'an error in a short option': (call, expected) => isError(call, expected) && call.optopt !== 0,
  'an error in a long option': isError,
  'an operand': ({ ret, optarg }, { outcome }) => ret === 1 && outcome.operands.includes(optarg),
  'the end of the scan': ({ ret }) => ret === -1,
};
const SPECIAL_OPERANDS = {
  'an empty operand': '',
  'the operand "-"': '-',
  'a "--" that is an operand': '--',
};

/** Parses a value as a cause shows it. */
function valueOf(text) {
  if (text === undefined || text === 'not written') return undefined;
  if (text === 'NULL') return null;
  return text.startsWith("'") ? text.slice(1, -1) : JSON.parse(text);
}

type Check = (facts: ReturnType<typeof factsOf>, ...parts: string[]) => boolean;

export const CAUSE_CHECKS: [RegExp, Check][] = [
  [
    /matches only equivalent long options/,
    (f) =>
      f.lost('options').length > 0 &&
      f.typed.some((word) => count(f.names, (name) => name.startsWith(word)) > 1),
  ],
  [
    /does not accept an abbreviated long option/,
    (f) =>
      !f.lost('options').every(isShort) &&
      f.request.argv.some((word) => {
        const typed = /^--([^=]+)/.exec(word)?.[1];
        return typed && f.names.some((name) => name.startsWith(typed)) && !f.names.includes(typed);
      }),
  ],
  [
    /stops at the first operand/,
    (f) => f.surplus('operands') > 0 && !/^-./.test(f.actual.outcome.operands[0]),
  ],
  [
    /looks for options after an operand/,
    (f) => f.request.order === 'stop' && f.surplus('operands') < 0,
  ],
  [
    /optional argument in the next argument/,
    (f) =>
      f.takesOperand('optional') ||
      (f.request.optstring.includes('::') && f.lost('options').some(({ value }) => value === null)),
  ],
  [/as if POSIXLY_CORRECT were not set/, (f) => f.request.posixlyCorrect],
  [/ignores a leading (.) in optstring/, (f, prefix) => f.request.optstring.startsWith(prefix)],
  [
    /does not read -W name/,
    (f) => f.request.optstring.includes('W;') && f.request.argv.some((word) => /^-\w*W/.test(word)),
  ],
  [
    /an argument such as --name/,
    (f) =>
      /^--./.test(f.request.argv.find((word) => word.startsWith('--'))) &&
      f.lost('options').length + f.lost('errors').length > 0,
  ],
  [/to an option that takes no argument/, (f) => f.takesOperand('none')],
  [/an empty option argument/, (f) => f.lost('options').some(({ value }) => value === '')],
  [/removes the = from -f=value/, (f) => f.changedValue((was, now) => was === `=${now}`)],
  [
    /an option argument that starts with a dash/,
    (f) =>
      f.lost('options').some(({ value }) => value?.[0] === '-' && f.request.argv.includes(value)),
  ],
  [
    /attached to a short option/,
    (f) =>
      f
        .lost('options')
        .some(({ option, value }) =>
          f.request.argv.some((word) => word[0] === '-' && word.endsWith(option[1] + value)),
        ),
  ],
  [/a dash as an option character/, (f) => f.lost('options').some(({ option }) => option === '--')],
  [
    /a digit, punctuation or a reserved word/,
    (f) => f.lost('options').some(({ option }) => /[^a-z-]|^---|no-|constructor/i.test(option)),
  ],
  [/returns an option where none is expected/, (f) => f.gained('options').length > 0],
  [
    /accepts an option instead of reporting (.*)\./,
    (f, kind) =>
      f.gained('options').length > 0 &&
      f.lost('errors').some((lost) => kind === 'an error' || lost === KINDS[kind]),
  ],
  [
    /one option in place of another/,
    (f) => f.lost('options')[0].option !== f.gained('options')[0].option,
  ],
  [/misses a short option/, (f) => f.lost('options').some(isShort)],
  [/misses a long option/, (f) => !f.lost('options').every(isShort)],
  [/an argument to an option that has none/, (f) => f.changedValue((was) => was === null)],
  [/drops an option's argument/, (f) => f.changedValue((_, now) => now === null)],
  [
    /changes an option's argument/,
    (f) => f.changedValue((was, now) => was !== null && now !== null),
  ],
  [
    /one operand in place of another/,
    (f) => f.lost('operands').length > 0 && f.surplus('operands') === 0,
  ],
  [
    /drops (.*operand.*)\./,
    (f, what) => f.lost('operands').some((word) => word === (SPECIAL_OPERANDS[what] ?? word)),
  ],
  [/leaves "--" among the operands/, (f) => f.gained('operands').includes('--')],
  [/treats an argument as an operand/, (f) => f.gained('operands').length > 0],
  [
    /reports (.*) for a valid command line/,
    (f, kind) => f.gained('errors').includes(KINDS[kind]) && f.expected.outcome.errors.length === 0,
  ],
  [
    /reports (.*) instead of (.*)\./,
    (f, now, was) =>
      f.gained('errors').includes(KINDS[now]) && f.lost('errors').includes(KINDS[was]),
  ],
  [
    /does not report (.*)\./,
    (f, kind) =>
      f.actual.outcome.errors.length === 0 &&
      (!(kind in KINDS) || f.lost('errors').includes(KINDS[kind])),
  ],
  [
    /reports (more|fewer|other) errors/,
    (f, how) => Math.sign(f.surplus('errors')) === { more: 1, fewer: -1, other: 0 }[how],
  ],
  [
    /in a different order/,
    (f) =>
      ['options', 'operands', 'errors'].every(
        (part) => f.lost(part).length + f.gained(part).length === 0,
      ),
  ],
  [
    /returns '(.)' instead of '(.)' for (.*)\./,
    (f, actual, expected, role) =>
      f.someCall(
        (was, now) => was.ret === expected && now.ret === actual && ROLES[role](was, f.expected),
      ),
  ],
  [
    /returns the wrong value for ([^;]*)\.$/,
    (f, role) => f.someCall((was, now) => was.ret !== now.ret && ROLES[role](was, f.expected)),
  ],
  [/does not return -1/, (f) => f.someCall((was, now) => was.ret === -1 && now.ret !== -1)],
  [
    /returns the wrong value for a long option;/,
    (f) => f.someCall((was, now) => was.longindex !== undefined && was.ret !== now.ret),
  ],
  [/writes to a flag/, (f) => f.someCall((was, now) => !('flag' in was) && 'flag' in now)],
  [/does not store/, (f) => f.someCall((was, now) => 'flag' in was && was.flag !== now.flag)],
  [
    /^argv is (.*) at the end of the scan; \w+ leaves it (.*)\./,
    (f) => f.expected.trace.argv.join() !== f.actual.trace.argv.join(),
  ],
  [
    /^(\w+) is (.*) (?:after|at) (.*); \w+ (?:leaves it (.*)|does not write it)\.$/,
    (f, variable, actual, role, expected) =>
      f.someCall(
        (was, now) =>
          was[variable] === valueOf(expected) &&
          now[variable] === valueOf(actual) &&
          ROLES[role](was, f.expected),
      ),
  ],
  [
    /different number of calls/,
    (f) => f.expected.trace.calls.length !== f.actual.trace.calls.length,
  ],
  [/a message where none is expected/, (f) => f.someCall((was, now) => !was.stderr && now.stderr)],
  [/no message for an error/, (f) => f.someCall((was, now) => was.stderr && !now.stderr)],
  [
    /worded differently/,
    (f) => f.someCall((was, now) => was.stderr && now.stderr && was.stderr !== now.stderr),
  ],
];

/** Returns the runner's classification of an answer, or null if the answer is correct. */
export function classificationOf(request, expected, actual, level: any = 'messages') {
  const comparison = { request, level, features: FEATURES, hasOptopt: true, expected, actual };
  const mismatches = compare(comparison);
  const { function: name, optstring, argv, posixlyCorrect, opterr, moves } = request;
  const longopts = request.nullLongopts ? null : request.longopts;
  const input = { function: name, optstring, longopts, argv, posixlyCorrect, opterr, moves };
  const testCase: any = { dialects: [], input };
  return mismatches.length > 0 ? classify(testCase, request.dialect, comparison, mismatches) : null;
}

/** Fails the test unless the cause is true of the answer. Returns the pattern of the cause. */
export function expectTrueCause(cause, comparison, label) {
  const [pattern, check] = CAUSE_CHECKS.find(([each]) => each.test(cause)) ?? [];
  if (check?.(factsOf(comparison), ...pattern!.exec(cause)!.slice(1))) return pattern;
  const { request, expected, actual } = comparison;
  expect.fail(`${cause} ${label} ${JSON.stringify([request, expected.outcome, actual.outcome])}`);
}

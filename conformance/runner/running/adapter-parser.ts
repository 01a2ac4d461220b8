// Runs the cases of the C functions through an adapter.
import type { DialectName } from '../../../lib';
import { LEVELS, TRAITS, reaches } from '../../protocol';
import type { Answer, Handshake, Level, Request, ScanInput } from '../../protocol';
import { expectedIn } from '../cases/case';
import type { ScanCase, ScanSuite } from '../cases/case';
import { forgiveWhatIsOpen } from '../cases/posix';
import { kindOf } from '../judging/failure-kind';
import { isFailure } from '../judging/results';
import { dependsOn } from '../cases/traits';
import { causeInScan } from '../judging/causes/scan-causes';
import { judge } from '../judging/compare';
import type { Difference, Verdict } from '../judging/results';
import { AdapterSession } from './adapter-session';
import type { Command } from './process/child-process';
import { featuresUsedBy, toRequest } from '../cases/request';
import type { Need, ParserUnderTest } from './parser-under-test';

function findLack(
  greeting: Handshake,
  request: Request,
  { needs = [] }: ScanCase,
): string | undefined {
  if (!greeting.dialects.includes(request.dialect)) return `the ${request.dialect} dialect`;
  if (!greeting.functions.includes(request.function)) return request.function;
  const feature = [...needs, ...featuresUsedBy(request)].find(
    (each) => !greeting.features.includes(each),
  );
  if (feature !== undefined) return `the feature ${feature}`;
  if ((request.opterr === 0 || request.second?.opterr === 0) && greeting.lacks?.includes('opterr'))
    return 'opterr';
  return TRAITS.find((trait) => greeting.lacks?.includes(trait) && dependsOn(trait, request));
}

function abilitiesOf({ level, functions, features, lacks = [] }: Handshake): Need[] {
  const levels = LEVELS.filter((each) => reaches(level, each));
  return [...levels, ...functions, ...features, ...TRAITS.filter((each) => !lacks.includes(each))];
}

export interface Adapter {
  readonly command: Command;
  /** Of one whose answers do not depend on the dialect: C that repeats a case. */
  programFor?(input: ScanInput, differences: readonly Difference[]): string;
}

/** Answers are kept only while the dialects are compared, so that `fuzz` does not grow. */
const MOST_KEPT = 5000;

/** Starts the adapter, and gives a subject for each dialect that it names. */
export async function connect(
  adapter: Adapter,
  seconds: number,
): Promise<{
  dialects: readonly DialectName[];
  subjectFor: (suite: ScanSuite) => ParserUnderTest;
}> {
  const session = new AdapterSession(adapter.command, seconds);
  const greeting = await session.greet();
  const { name, version = null, features, lacks = [] } = greeting;
  const kept = new Map<string, Answer>();
  let seq = 0;

  async function ask(request: Request, input: ScanInput): Promise<Answer> {
    if (adapter.programFor === undefined || kept.size >= MOST_KEPT) return session.ask(request);
    const key = JSON.stringify([input, request.level]);
    if (!kept.has(key)) kept.set(key, await session.ask(request));
    return kept.get(key)!;
  }

  async function check(
    each: ScanCase,
    suite: ScanSuite,
    dialect: DialectName,
    level: Level,
  ): Promise<Verdict> {
    let request = toRequest(each.input, dialect, level, ++seq);
    // POSIX's order need not be asked for where no option follows an operand.
    if (suite === 'posix' && !features.includes('stop-order')) {
      const unasked = toRequest({ ...each.input, posixlyCorrect: false }, dialect, level, seq);
      if (!dependsOn('permutation', unasked)) request = unasked;
    }
    const lack = findLack(greeting, request, each);
    if (lack !== undefined) return { status: 'skipped', reason: `needs ${lack}` };
    const answer = await ask(request, each.input);
    if ('error' in answer)
      return { status: 'errored', kind: answer.kind ?? 'no-answer', reason: answer.error };
    if ('skip' in answer) return { status: 'skipped', reason: answer.skip };
    const expected = expectedIn(each, suite);
    if (level !== 'outcome' && expected.trace && !answer.trace) {
      return {
        status: 'errored',
        kind: 'no-answer',
        reason: `gave no trace at the ${level} level`,
      };
    }
    const actual = suite === 'posix' ? forgiveWhatIsOpen(expected, answer) : answer;
    const differences = judge(expected, actual, level, features, !lacks.includes('optopt'));
    if (differences.length === 0) return { status: 'passed' };
    const cause = causeInScan({ request, features, expected, actual, differences });
    return { status: 'failed', kind: kindOf(differences), differences, cause };
  }

  /** A parser must meet POSIX in each dialect that it has. */
  async function checkIn(suite: ScanSuite, each: ScanCase, level: Level): Promise<Verdict> {
    const [first = 'gnu', ...others] = suite === 'posix' ? greeting.dialects : [suite];
    let verdict = await check(each, suite, first, level);
    for (const dialect of adapter.programFor ? [] : others) {
      if (!isFailure(verdict)) verdict = await check(each, suite, dialect, level);
    }
    if (!isFailure(verdict) || !adapter.programFor) return verdict;
    return {
      ...verdict,
      program: adapter.programFor(
        each.input,
        verdict.status === 'failed' ? verdict.differences : [],
      ),
    };
  }

  const subjectFor = (suite: ScanSuite): ParserUnderTest => ({
    name,
    version,
    suite,
    level: greeting.level,
    has: (need) =>
      (suite === 'posix' || greeting.dialects.includes(suite)) &&
      abilitiesOf(greeting).includes(need),
    check: (each, level) => checkIn(suite, each as ScanCase, level),
    finish: () => session.finish(),
  });
  return { dialects: greeting.dialects, subjectFor };
}

export async function openAdapter(
  command: Command,
  dialect: DialectName,
  seconds: number,
): Promise<ParserUnderTest> {
  return (await connect({ command }, seconds)).subjectFor(dialect);
}

// Runs the cases of the C functions through an adapter.
import type { DialectName } from '../../../lib';
import { LEVELS, TRAITS, reaches } from '../../protocol';
import type { Answer, Greeting, Level, Request, ScanInput } from '../../protocol';
import { expectedIn } from '../corpus/case';
import type { ScanCase } from '../corpus/case';
import { restsOn } from '../corpus/traits';
import { causeInScan } from '../reports/causes';
import { judge } from '../reports/judge';
import type { Verdict } from '../reports/report';
import { AdapterSession } from './adapter-session';
import type { Command } from './child';
import { featuresUsedBy, toRequest } from './request';
import type { Need, Subject } from './subject';

function findLack(
  greeting: Greeting,
  request: Request,
  { needs = [] }: ScanCase,
): string | undefined {
  if (!greeting.dialects.includes(request.dialect)) return `the ${request.dialect} dialect`;
  if (!greeting.functions.includes(request.function)) return request.function;
  const feature = [...needs, ...featuresUsedBy(request)].find(
    (each) => !greeting.features.includes(each),
  );
  if (feature !== undefined) return `the feature ${feature}`;
  if (request.opterr === 0 && greeting.lacks?.includes('opterr')) return 'opterr';
  return TRAITS.find((trait) => greeting.lacks?.includes(trait) && restsOn(trait, request));
}

function abilitiesOf({ level, functions, features, lacks = [] }: Greeting): Need[] {
  const levels = LEVELS.filter((each) => reaches(level, each));
  return [...levels, ...functions, ...features, ...TRAITS.filter((each) => !lacks.includes(each))];
}

export interface Adapter {
  readonly command: Command;
  /** Of one whose answers do not depend on the dialect: C that repeats a case. */
  programFor?(input: ScanInput): string;
}

/** Answers are kept only while the dialects are compared, so that `fuzz` does not grow. */
const MOST_KEPT = 5000;

/** Starts the adapter, and gives a subject for each dialect that it names. */
export async function connect(
  adapter: Adapter,
  seconds: number,
): Promise<{ dialects: readonly DialectName[]; subjectFor: (dialect: DialectName) => Subject }> {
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

  async function check(each: ScanCase, dialect: DialectName, level: Level): Promise<Verdict> {
    const request = toRequest(each.input, dialect, level, ++seq);
    const lack = findLack(greeting, request, each);
    if (lack !== undefined) return { status: 'skipped', reason: `needs ${lack}` };
    const answer = await ask(request, each.input);
    const repeat = (): object => ({
      ...(adapter.programFor && { program: adapter.programFor(each.input) }),
    });
    if ('error' in answer) return { status: 'errored', reason: answer.error, ...repeat() };
    if ('skip' in answer) return { status: 'skipped', reason: answer.skip };
    const expected = expectedIn(each, dialect);
    if (level !== 'outcome' && expected.trace && !answer.trace) {
      return { status: 'errored', reason: `gave no trace at the ${level} level` };
    }
    const differences = judge(expected, answer, level, features, !lacks.includes('optopt'));
    if (differences.length === 0) return { status: 'passed' };
    const cause = causeInScan({ request, features, expected, actual: answer, differences });
    return { status: 'failed', differences, cause, ...repeat() };
  }

  const subjectFor = (dialect: DialectName): Subject => ({
    name,
    version,
    suite: dialect,
    level: greeting.level,
    has: (need) => greeting.dialects.includes(dialect) && abilitiesOf(greeting).includes(need),
    check: (each, level) => check(each as ScanCase, dialect, level),
    finish: () => session.finish(),
  });
  return { dialects: greeting.dialects, subjectFor };
}

export async function openAdapter(
  command: Command,
  dialect: DialectName,
  seconds: number,
): Promise<Subject> {
  return (await connect({ command }, seconds)).subjectFor(dialect);
}

// Runs the cases of the C functions through an adapter.
import type { DialectName } from '../../../lib';
import { LEVELS, TRAITS, reaches } from '../../protocol';
import type { Greeting, Level, Request } from '../../protocol';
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
  return greeting.lacks?.find((trait) => restsOn(trait, request));
}

function abilitiesOf({ level, functions, features, lacks = [] }: Greeting): Need[] {
  const levels = LEVELS.filter((each) => reaches(level, each));
  return [...levels, ...functions, ...features, ...TRAITS.filter((each) => !lacks.includes(each))];
}

export async function openAdapter(
  command: Command,
  dialect: DialectName,
  seconds: number,
): Promise<Subject> {
  const session = new AdapterSession(command, seconds);
  const greeting = await session.greet();
  const { name, version = null, features } = greeting;
  const abilities = greeting.dialects.includes(dialect) ? abilitiesOf(greeting) : [];
  let seq = 0;

  async function check(each: ScanCase, level: Level): Promise<Verdict> {
    const request = toRequest(each.input, dialect, level, ++seq);
    const lack = findLack(greeting, request, each);
    if (lack !== undefined) return { status: 'skipped', reason: `needs ${lack}` };
    const answer = await session.ask(request);
    if ('error' in answer) return { status: 'errored', reason: answer.error };
    if ('skip' in answer) return { status: 'skipped', reason: answer.skip };
    const expected = expectedIn(each, dialect);
    if (level !== 'outcome' && expected.trace && !answer.trace) {
      return { status: 'errored', reason: `gave no trace at the ${level} level` };
    }
    const differences = judge(expected, answer, level, features);
    if (differences.length === 0) return { status: 'passed' };
    const cause = causeInScan({ request, features, expected, actual: answer, differences });
    return { status: 'failed', differences, cause };
  }

  return {
    name,
    version,
    suite: dialect,
    level: greeting.level,
    has: (need) => abilities.includes(need),
    check,
    finish: () => session.finish(),
  };
}

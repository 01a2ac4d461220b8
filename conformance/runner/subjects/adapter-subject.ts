// Runs the cases of the C functions through an adapter.
import type { DialectName } from '../../../lib';
import type { Greeting, Level, Request } from '../../protocol';
import { AdapterSession } from './adapter-session';
import { expectedIn } from '../corpus/case';
import type { ScanCase } from '../corpus/case';
import { judge } from '../reports/judge';
import type { Verdict } from '../reports/report';
import { featuresUsedBy, toRequest } from './request';
import type { Subject } from './subject';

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
  return feature && `the feature ${feature}`;
}

export async function openAdapter(
  command: readonly string[],
  dialect: DialectName,
  seconds: number,
): Promise<Subject> {
  const session = new AdapterSession(command, seconds);
  const greeting = await session.greet();
  let seq = 0;

  async function check(each: ScanCase, level: Level): Promise<Verdict> {
    const request = toRequest(each.input, dialect, level, ++seq);
    const lack = findLack(greeting, request, each);
    if (lack !== undefined) return { status: 'skipped', reason: `needs ${lack}` };
    const answer = await session.ask(request);
    if ('error' in answer) return { status: 'errored', reason: answer.error };
    if ('skip' in answer) return { status: 'skipped', reason: answer.skip };
    return judge(expectedIn(each, dialect), answer, level, greeting.features);
  }

  const { name, version = null, level } = greeting;
  return { name, version, suite: dialect, level, check, finish: () => session.finish() };
}

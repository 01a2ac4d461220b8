import { existsSync } from 'node:fs';
import { checkWritable, writeWhole } from '../../../lib/host/files';
import type { Level } from '../../protocol';
import type { Invocation } from '../cli';
import { suitesOf } from '../corpus/case';
import type { Suite } from '../corpus/case';
import type { Entry } from '../corpus/load';
import { UsageError } from '../errors';
import { toJson } from '../reports/formats';
import {
  NO_KNOWN_FAILURES,
  applyKnownFailures,
  readKnownFailures,
  updateKnownFailures,
} from '../reports/known-failures';
import type { KnownFailures } from '../reports/known-failures';
import type { Run } from '../reports/report';
import { runCases } from '../subjects/run-cases';
import { deliver, showProgress } from './output';
import { plansFor } from './plans';
import type { Plan } from './plans';
import { readSelection } from './selection';

function readList({ options }: Invocation<'run'>, parserCount: number): KnownFailures | null {
  const [toRead, toWrite] = [options.knownFailures.value, options.writeKnownFailures.value];
  const path = toRead ?? toWrite;
  if (path === undefined) return null;
  if (toRead && toWrite) {
    throw new UsageError('give --known-failures or --write-known-failures, not both');
  }
  if (parserCount > 1) throw new UsageError('a known-failures list is for one parser at a time');
  return toRead || existsSync(path) ? readKnownFailures(path) : NO_KNOWN_FAILURES;
}

function checkHasCases(suite: Suite, cases: readonly Entry[]): void {
  if (cases.some((each) => suitesOf(each).includes(suite))) return;
  const hint = suite === 'command' ? '' : '; see --dialect and --getopt';
  throw new UsageError(`none of the chosen cases is in the ${suite} suite${hint}`);
}

async function runPlan(
  plan: Plan,
  corpus: readonly Entry[],
  cases: readonly Entry[],
  ceiling?: Level,
): Promise<Run> {
  if (plan.suite !== 'nearest') checkHasCases(plan.suite, cases);
  // By all the cases, so that a filter does not change the dialect.
  const subject = await plan.open(() => corpus);
  checkHasCases(subject.suite, cases);
  const run = await runCases(subject, cases, ceiling, (done, total) =>
    showProgress(`${subject.name}: ${done} of ${total}`),
  );
  showProgress('');
  return run;
}

export async function run(invocation: Invocation<'run'>): Promise<number> {
  const { level, writeKnownFailures, output } = invocation.options;
  for (const path of [writeKnownFailures.value, output.value]) if (path) checkWritable(path);
  const { corpus, selected } = readSelection(invocation.options);
  const plans = plansFor(invocation);
  let known = readList(invocation, plans.length);

  const runs: Run[] = [];
  for (const plan of plans) runs.push(await runPlan(plan, corpus, selected, level.value));
  if (known === null) return deliver(runs, invocation);
  if (writeKnownFailures.value) {
    known = updateKnownFailures(known, runs[0], corpus);
    writeWhole(writeKnownFailures.value, toJson(known));
  }
  return deliver([applyKnownFailures(runs[0], known, corpus)], invocation);
}

import { existsSync } from 'node:fs';
import { isStream, writeWhole } from '../../../lib/host/files';
import type { Level } from '../../protocol';
import type { Invocation } from './command-line';
import { suitesOf } from '../cases/case';
import type { Suite } from '../cases/case';
import type { LoadedCase } from '../cases/load';
import { UsageError } from '../support/errors';
import { toJson } from '../reporting/formats';
import {
  NO_KNOWN_FAILURES,
  applyKnownFailures,
  readKnownFailures,
  updateKnownFailures,
} from '../judging/known-failures';
import type { KnownFailures } from '../judging/known-failures';
import type { Run } from '../judging/results';
import { runCases } from '../judging/corpus-run';
import { caseFilesIn } from '../cases/load';
import { alone } from '../support/file-lock';
import { checkOutputs, deliver, showProgress } from './report-output';
import { plansFor } from './choose-parsers';
import type { Choice, Plan } from './choose-parsers';
import { readSelection } from './selection';

function readList({ options }: Invocation<'run'>, parserCount: number): KnownFailures | null {
  const [toRead, toWrite] = [options.knownFailures.value, options.writeKnownFailures.value];
  const path = toRead ?? toWrite;
  if (path === undefined) return null;
  if (toRead && toWrite) {
    throw new UsageError('give --known-failures or --write-known-failures, not both');
  }
  if (parserCount > 1) throw new UsageError('a known-failures list is for one parser at a time');
  return toRead ? readKnownFailures(path) : listSoFar(path);
}

function listSoFar(path: string): KnownFailures {
  return existsSync(path) && !isStream(path) ? readKnownFailures(path) : NO_KNOWN_FAILURES;
}

/** Another run may have written other suites to the file meanwhile, so it is read again. */
function writeList(path: string, run: Run, corpus: readonly LoadedCase[]): Promise<KnownFailures> {
  function update(): KnownFailures {
    const known = updateKnownFailures(listSoFar(path), run, corpus);
    writeWhole(path, toJson(known));
    return known;
  }
  return isStream(path) ? Promise.resolve(update()) : alone(path, update);
}

function checkHasCases(suite: Suite, cases: readonly LoadedCase[]): void {
  if (cases.some((each) => suitesOf(each).includes(suite))) return;
  const hint = suite === 'command' ? '' : '; see --dialect and --getopt';
  throw new UsageError(`none of the chosen cases is in the ${suite} suite${hint}`);
}

async function runPlan(
  plan: Plan,
  choice: Choice,
  cases: readonly LoadedCase[],
  ceiling?: Level,
): Promise<Run> {
  if (plan.suite !== 'nearest') checkHasCases(plan.suite, cases);
  const subject = await plan.open(choice);
  checkHasCases(subject.suite, cases);
  const run = await runCases(subject, cases, ceiling, (done, total) =>
    showProgress(`${subject.name}: ${done} of ${total}`),
  );
  showProgress('');
  return run;
}

export async function run(invocation: Invocation<'run'>): Promise<number> {
  const { level, knownFailures, writeKnownFailures, cases } = invocation.options;
  checkOutputs(invocation, writeKnownFailures.value, [
    knownFailures.value,
    ...cases.value.flatMap(caseFilesIn),
  ]);
  const { corpus, selected } = readSelection(invocation.options);
  const plans = plansFor(invocation);
  const known = readList(invocation, plans.length);
  // Format 1 does not say which dialect was nearest, and was written under another measure.
  const among = knownFailures.given && known?.formatVersion === 1 ? Object.keys(known.suites) : [];

  const runs: Run[] = [];
  for (const plan of plans)
    runs.push(await runPlan(plan, { corpus: () => corpus, among }, selected, level.value));
  if (known === null) return deliver(runs, invocation);
  const path = writeKnownFailures.value;
  const list = path ? await writeList(path, runs[0], corpus) : known;
  return deliver([applyKnownFailures(runs[0], list, corpus)], invocation);
}

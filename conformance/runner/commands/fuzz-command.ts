import { writeWhole } from '../../../lib/host/files';
import { onExit } from '../support/clean-up';
import type { Invocation } from './command-line';
import { FORMAT_VERSION } from '../cases/case';
import type { Case, CaseFile } from '../cases/case';
import { loadCases } from '../cases/load';
import { UsageError } from '../support/errors';
import { toJson } from '../reporting/formats';
import type { Run } from '../judging/results';
import { fuzzCases } from '../judging/fuzz-run';
import { checkOutputs, deliver, showProgress } from './report-output';
import { plansFor } from './choose-parsers';

const CASES_BETWEEN_UPDATES = 100;

export async function fuzz(invocation: Invocation<'fuzz'>): Promise<number> {
  const { seed, count, level, save } = invocation.options;
  checkOutputs(invocation, save.value, []);
  const plans = plansFor(invocation);
  if (save.given && plans.length > 1) throw new UsageError('--save is for one parser at a time');

  let unsaved: Case[] | null = null;
  function saveFindings(): void {
    const cases = unsaved;
    unsaved = null;
    if (!save.value || cases === null) return;
    const file: CaseFile = { formatVersion: FORMAT_VERSION, topic: 'fuzz', cases };
    writeWhole(save.value, toJson(file));
  }
  // Also after Ctrl-C.
  onExit(saveFindings);

  const runs: Run[] = [];
  for (const plan of plans) {
    const subject = await plan.open({ corpus: loadCases, among: [] });
    const run = await fuzzCases(subject, {
      seed: seed.value,
      count: count.value,
      ceiling: level.value,
      onFinding: (cases) => (unsaved = cases),
      onProgress(done, causes) {
        if (done % CASES_BETWEEN_UPDATES !== 0) return;
        showProgress(`${subject.name}: ${done} of ${count.value}, kinds of difference: ${causes}`);
      },
    });
    showProgress('');
    runs.push(run);
  }
  unsaved ??= [];
  saveFindings();
  return deliver(runs, invocation);
}

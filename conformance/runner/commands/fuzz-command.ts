// `getopt-conformance fuzz`: runs generated cases, and writes the report and the shrunk cases.
import { writeWhole } from '../../../lib/host/files';
import { FORMAT_VERSION } from '../cases/case';
import type { Case, CaseFile } from '../cases/case';
import { loadCases } from '../cases/load';
import { fuzzCases } from '../judging/fuzz-run';
import type { Run } from '../judging/results';
import { onExit } from '../support/clean-up';
import { UsageError } from '../support/errors';
import { countOf, toJson } from '../support/phrasing';
import { chooseParsers, finishRun } from './choose-parsers';
import type { Invocation } from './command-line';
import { checkOutputs, showProgress, writeReport } from './report-output';

const CASES_BETWEEN_UPDATES = 100;

export async function fuzzCommand(invocation: Invocation<'fuzz'>): Promise<number> {
  const { seed, count, level, save } = invocation.options;
  checkOutputs(invocation, save.value, []);
  const choices = chooseParsers(invocation);
  if (save.given && choices.length > 1) throw new UsageError('--save is for one parser at a time');

  let unsaved: Case[] | null = null;
  function saveFindings(): void {
    const cases = unsaved;
    unsaved = null;
    if (!save.value || cases === null) return;
    const file: CaseFile = { formatVersion: FORMAT_VERSION, topic: 'fuzz', cases };
    writeWhole(save.value, toJson(file));
  }
  // This saves the findings even if the user presses Ctrl-C.
  onExit(saveFindings);

  const runs: Run[] = [];
  for (const choice of choices) {
    const opened = await choice.open({ corpus: loadCases, pinned: [] });
    const { parser } = opened;
    const run = await fuzzCases(parser, {
      seed: seed.value,
      count: count.value,
      maxLevel: level.value,
      onFinding: (cases) => (unsaved = cases),
      onProgress(done, causeCount) {
        if (done % CASES_BETWEEN_UPDATES !== 0) return;
        showProgress(
          `${parser.name}: ${done} of ${count.value}, ${countOf(causeCount, 'finding')}`,
        );
      },
    });
    showProgress('');
    runs.push(await finishRun(run, opened));
  }
  unsaved ??= [];
  saveFindings();
  return writeReport(runs, invocation);
}

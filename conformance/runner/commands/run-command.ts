// `getopt-conformance run`: loads the cases, runs and judges them, and writes the report.
import { existsSync } from 'node:fs';
import { isStream, writeWhole } from '../../../lib/host/files';
import type { Level } from '../../protocol';
import { suitesOf } from '../cases/case';
import type { Suite } from '../cases/case';
import { caseFilesIn } from '../cases/load';
import type { LoadedCase } from '../cases/load';
import { posixVerdictOf, runCases } from '../judging/corpus-run';
import {
  NO_KNOWN_FAILURES,
  applyKnownFailures,
  pinnedSuites,
  readKnownFailures,
  updateKnownFailures,
  withoutFixedEntries,
} from '../judging/known-failures';
import type { KnownFailures } from '../judging/known-failures';
import type { PosixVerdict, Run } from '../judging/results';
import { ADAPTER_NAMES } from '../running/built-in-adapters';
import { UsageError } from '../support/errors';
import { withFileLock } from '../support/file-lock';
import { toJson } from '../support/phrasing';
import { chooseParsers, finishRun } from './choose-parsers';
import type { NearestContext, OpenParser, ParserChoice } from './choose-parsers';
import type { Invocation } from './command-line';
import { checkOutputs, showProgress, writeReport } from './report-output';
import { readSelection } from './selection';
import type { Selection } from './selection';

function existingList(path: string): KnownFailures {
  return existsSync(path) && !isStream(path) ? readKnownFailures(path) : NO_KNOWN_FAILURES;
}

function readList({ options }: Invocation<'run'>, parserCount: number): KnownFailures | null {
  const { knownFailures, writeKnownFailures } = options;
  const path = knownFailures.value ?? writeKnownFailures.value;
  if (path === undefined) return null;
  if (knownFailures.given && writeKnownFailures.given) {
    throw new UsageError('use either --known-failures or --write-known-failures, not both');
  }
  if (parserCount > 1) throw new UsageError('a list of known failures is for one parser at a time');
  return knownFailures.given ? readKnownFailures(path) : existingList(path);
}

/** The file is read again, because another run may have added other suites to it meanwhile. */
async function writeList(
  path: string,
  run: Run,
  corpus: readonly LoadedCase[],
): Promise<KnownFailures> {
  function update(): KnownFailures {
    const known = updateKnownFailures(existingList(path), run, corpus);
    writeWhole(path, toJson(known));
    return known;
  }
  return isStream(path) ? update() : withFileLock(path, update);
}

function checkHasCases(suite: Suite, cases: readonly LoadedCase[]): void {
  if (cases.some((each) => suitesOf(each).includes(suite))) return;
  const hint = suite === 'command' ? '' : '; choose another suite with --dialect or --getopt';
  throw new UsageError(`none of the chosen cases is in the ${suite} suite${hint}`);
}

/** A C file gets a POSIX verdict whichever suite it runs. That does not affect the exit status. */
async function findPosixVerdict(
  { parser, source }: OpenParser,
  run: Run,
  corpus: readonly LoadedCase[],
): Promise<PosixVerdict | undefined> {
  if (parser.suite === 'posix') return posixVerdictOf(parser, run);
  if (!source) return undefined;
  return posixVerdictOf(source.posixParser, await runCases(source.posixParser, corpus));
}

async function runParser(
  choice: ParserChoice,
  context: NearestContext,
  { corpus, selected, isWholeCorpus }: Selection,
  maxLevel: Level | undefined,
): Promise<Run> {
  if (choice.suite !== 'nearest') checkHasCases(choice.suite, selected);
  const opened = await choice.open(context);
  const { parser } = opened;
  checkHasCases(parser.suite, selected);
  const run = await runCases(parser, selected, maxLevel, (done, total) =>
    showProgress(`${parser.name}: ${done} of ${total}`),
  );
  showProgress('');
  const posix = isWholeCorpus ? await findPosixVerdict(opened, run, corpus) : undefined;
  return finishRun({ ...run, posix }, opened);
}

export async function runCommand(invocation: Invocation<'run'>): Promise<number> {
  const { level, knownFailures, writeKnownFailures, cases, adapter } = invocation.options;
  const inputs = [knownFailures.value, ...cases.value.flatMap(caseFilesIn)];
  checkOutputs(invocation, writeKnownFailures.value, inputs);
  const selection = readSelection(invocation.options);
  const { corpus } = selection;
  const choices = chooseParsers(invocation);
  const known = readList(invocation, choices.length);
  const pinned = known && knownFailures.given ? pinnedSuites(known) : [];

  const runs: Run[] = [];
  for (const choice of choices) {
    runs.push(await runParser(choice, { corpus: () => corpus, pinned }, selection, level.value));
  }
  if (known === null) return writeReport(runs, invocation);
  const path = writeKnownFailures.value;
  let list = path ? await writeList(path, runs[0], corpus) : known;
  if (ADAPTER_NAMES.includes(adapter.value[0])) list = withoutFixedEntries(list, runs[0]);
  return writeReport([applyKnownFailures(runs[0], list, corpus)], invocation);
}

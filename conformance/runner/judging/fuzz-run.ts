import type { Arbitrary } from 'fast-check';
import { FEATURES, FUNCTIONS } from '../../protocol';
import type { Level } from '../../protocol';
import type { Case } from '../cases/case';
import { generatedCase } from '../cases/generated-case';
import { commandInputs, posixInputs, sample, scanInputs, withCallers } from '../cases/generators';
import { shrink } from '../cases/shrink';
import { UsageError } from '../support/errors';
import { causeOf } from './causes/scan-causes';
import { summarize } from './results';
import type { CaseResult, Run, Verdict } from './results';
import { levelOf, runOf } from '../running/parser-under-test';
import type { ParserUnderTest } from '../running/parser-under-test';

type Input = Case['input'];

/** Inputs are made a batch at a time, so that memory stays constant. */
const BATCH = 1000;
/** A shrink can get stuck, so several failures of each cause get a try. */
const SHRINKS_PER_CAUSE = 5;
/** Every crash costs a restart and every hang a wait, so each cause of them is shrunk once. */
const SHRINKS_PER_ERROR = 1;

export interface Campaign {
  seed: number;
  count: number;
  ceiling: Level | undefined;
  /** Given the smallest case of each cause, whenever those change. */
  onFinding(cases: Case[]): void;
  onProgress(done: number, causes: number): void;
}

interface Finding {
  each: Case;
  verdict: Verdict;
}

function inputsFor(subject: ParserUnderTest): Arbitrary<Input> {
  const { name, suite, level } = subject;
  if (suite === 'command') return commandInputs();
  const functions = FUNCTIONS.filter(
    (each) =>
      subject.has(each) &&
      (each !== 'getopt_long_clip' || suite === 'illumos') &&
      (each === 'getopt' || suite !== 'posix'),
  );
  if (functions.length === 0)
    throw new UsageError(`${name} declares no function of the ${suite} dialect`);
  // The recorded traces of illumos have no move, and glibc has no optreset.
  const features = FEATURES.filter(
    (each) =>
      subject.has(each) &&
      !(each === 'optreset' && suite === 'gnu') &&
      !(each === 'moves' && suite === 'illumos') &&
      !(each === 'second-scan' && suite === 'posix'),
  );
  const inputs =
    suite === 'posix' ? posixInputs() : scanInputs(functions, features, level === 'outcome');
  return withCallers(inputs, features);
}

function* generate(inputs: Arbitrary<Input>, { seed, count }: Campaign): Generator<Input> {
  for (let done = 0; done < count; done += BATCH) {
    // Spread out, so that the batches of seed 1 are not those of seed 2.
    const batchSeed = (seed + Math.imul(done / BATCH, 0x9e3779b1)) | 0;
    yield* sample(inputs, Math.min(BATCH, count - done), batchSeed);
  }
}

const sizeOf = ({ each }: Finding): number => JSON.stringify(each.input).length;

/** Compares the subject with this library, and keeps the smallest case of each cause. */
export async function fuzzCases(subject: ParserUnderTest, campaign: Campaign): Promise<Run> {
  const { suite } = subject;
  const level = levelOf(subject, campaign.ceiling);
  const summary = summarize([]);
  const findings = new Map<string, Finding[]>();

  async function tryInput(input: Input): Promise<Finding | null> {
    const each = generatedCase(input, suite);
    return each && { each, verdict: await subject.check(each, level) };
  }

  async function smallest(first: Finding, cause: string): Promise<Finding> {
    let best = first;
    await shrink(first.each.input, async (input) => {
      const finding = await tryInput(input);
      if (finding === null || causeOf(finding.verdict) !== cause) return false;
      best = finding;
      return true;
    });
    return best;
  }

  const smallestOfEach = (): Finding[] =>
    [...findings].map(([title, shrunk], index) => {
      const { each, verdict } = shrunk.toSorted((one, other) => sizeOf(one) - sizeOf(other))[0];
      return { each: { ...each, id: `fuzz/${campaign.seed}-${index + 1}`, title }, verdict };
    });

  function keep(cause: string, shrunk: Finding[]): void {
    findings.set(cause, shrunk);
    campaign.onFinding(smallestOfEach().map(({ each }) => each));
  }

  let done = 0;
  for (const input of generate(inputsFor(subject), campaign)) {
    campaign.onProgress(done++, findings.size);
    const finding = await tryInput(input);
    summary[finding?.verdict.status ?? 'skipped']++;
    const cause = finding && causeOf(finding.verdict);
    if (!cause) continue;
    const shrunk = findings.get(cause) ?? [];
    const tries = finding.verdict.status === 'errored' ? SHRINKS_PER_ERROR : SHRINKS_PER_CAUSE;
    if (shrunk.length >= tries) continue;
    keep(cause, [...shrunk, finding]);
    keep(cause, [...shrunk, await smallest(finding, cause)]);
  }
  await subject.finish();

  const results = smallestOfEach().map(({ each: { id, title, input }, verdict }): CaseResult => ({
    id,
    title,
    topic: 'fuzz',
    rules: [],
    input,
    ...verdict,
  }));
  return runOf(subject, { level, summary, unsupported: [], results, seed: campaign.seed });
}

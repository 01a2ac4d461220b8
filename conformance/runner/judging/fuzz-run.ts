// Runs generated cases against one parser, and shrinks the failures.
import type { Arbitrary } from 'fast-check';
import { FEATURES, FUNCTIONS } from '../../protocol';
import type { Feature, Level } from '../../protocol';
import { withCallers } from '../cases/caller-generators';
import type { Case, CaseInput, Suite } from '../cases/case';
import { generatedCase } from '../cases/generated-case';
import { commandInputs, posixInputs, sample, scanInputs } from '../cases/generators';
import { shrink } from '../cases/shrink';
import { levelOf } from '../running/parser-under-test';
import type { ParserUnderTest } from '../running/parser-under-test';
import { UsageError } from '../support/errors';
import { checkCase } from './check-case';
import { findingKey, isFailure, runOf, summarize } from './results';
import type { CaseResult, Failure, Run, Verdict } from './results';

/** Inputs are generated in batches, so that memory use stays constant. */
const BATCH_SIZE = 1000;
/** Shrinking can get stuck, so several failures with the same cause are shrunk. */
const SHRINKS_PER_CAUSE = 5;
/** Every crash costs a restart and every hang costs a wait, so these are shrunk only once. */
const SHRINKS_PER_CRASH = 1;

/** These suites do not define what happens with these features. */
const UNDEFINED_FEATURES: Partial<Record<Suite, Feature[]>> = {
  gnu: ['optreset'],
  illumos: ['moves'],
  posix: ['second-scan', 'changes', 'spare-words'],
};

export interface FuzzSettings {
  seed: number;
  count: number;
  maxLevel: Level | undefined;
  /** Receives the smallest case for each cause, whenever one of them changes. */
  onFinding(cases: Case[]): void;
  onProgress(done: number, causeCount: number): void;
}

interface FailedCase {
  testCase: Case;
  failure: Failure;
}

function inputsFor(parser: ParserUnderTest): Arbitrary<CaseInput> {
  const { name, suite, level } = parser;
  if (suite === 'command') return commandInputs();
  const functions = FUNCTIONS.filter(
    (each) =>
      parser.has(each) &&
      (each !== 'getopt_long_clip' || suite === 'illumos') &&
      (each === 'getopt' || suite !== 'posix'),
  );
  if (functions.length === 0) {
    throw new UsageError(`${name} declares no function of the ${suite} dialect`);
  }
  const features = FEATURES.filter(
    (each) => parser.has(each) && !UNDEFINED_FEATURES[suite]?.includes(each),
  );
  const inputs =
    suite === 'posix' ? posixInputs() : scanInputs(functions, features, level === 'outcome');
  return withCallers(inputs, features);
}

function* generate(
  inputs: Arbitrary<CaseInput>,
  seed: number,
  count: number,
): Generator<CaseInput> {
  for (let done = 0; done < count; done += BATCH_SIZE) {
    // The seeds are spread out, so that seeds 1 and 2 share no batch.
    const batchSeed = (seed + Math.imul(done / BATCH_SIZE, 0x9e3779b1)) | 0;
    yield* sample(inputs, Math.min(BATCH_SIZE, count - done), batchSeed);
  }
}

function sizeOf({ testCase }: FailedCase): number {
  return JSON.stringify(testCase.input).length;
}

/** Compares the parser with this library, and keeps the smallest case for each cause. */
export async function fuzzCases(parser: ParserUnderTest, settings: FuzzSettings): Promise<Run> {
  const { seed, count } = settings;
  const level = levelOf(parser, settings.maxLevel);
  const summary = summarize([]);
  const findings = new Map<string, FailedCase[]>();

  async function check(input: CaseInput): Promise<{ testCase: Case; verdict: Verdict } | null> {
    const testCase = generatedCase(input, parser.suite);
    return testCase && { testCase, verdict: await checkCase(parser, testCase, level) };
  }

  async function shrunk(original: FailedCase): Promise<FailedCase> {
    let smallest = original;
    await shrink(original.testCase.input, async (input) => {
      const checked = await check(input);
      if (checked === null || !isFailure(checked.verdict)) return false;
      if (findingKey(checked.verdict) !== findingKey(original.failure)) return false;
      smallest = { testCase: checked.testCase, failure: checked.verdict };
      return true;
    });
    return smallest;
  }

  function smallestOfEachCause(): FailedCase[] {
    return [...findings.values()].map((candidates, index) => {
      const [{ testCase, failure }] = candidates.toSorted(
        (one, other) => sizeOf(one) - sizeOf(other),
      );
      const id = `fuzz/${seed}-${index + 1}`;
      return { testCase: { ...testCase, id, title: failure.cause }, failure };
    });
  }

  function record(key: string, candidates: FailedCase[]): void {
    findings.set(key, candidates);
    settings.onFinding(smallestOfEachCause().map(({ testCase }) => testCase));
  }

  let done = 0;
  for (const input of generate(inputsFor(parser), seed, count)) {
    settings.onProgress(done, findings.size);
    done++;
    const checked = await check(input);
    summary[checked?.verdict.status ?? 'skipped']++;
    if (checked === null || !isFailure(checked.verdict)) continue;
    const failed = { testCase: checked.testCase, failure: checked.verdict };
    const key = findingKey(failed.failure);
    const earlier = findings.get(key) ?? [];
    const limit = failed.failure.class === 'crash' ? SHRINKS_PER_CRASH : SHRINKS_PER_CAUSE;
    if (earlier.length >= limit) continue;
    // The case is recorded before it is shrunk too, in case the user interrupts the run.
    record(key, [...earlier, failed]);
    record(key, [...earlier, await shrunk(failed)]);
  }

  const results = smallestOfEachCause().map(({ testCase, failure }): CaseResult => {
    const { id, title, input } = testCase;
    return { id, title, topic: 'fuzz', rules: [], input, ...failure };
  });
  return { ...runOf(parser, level, results), summary, seed };
}

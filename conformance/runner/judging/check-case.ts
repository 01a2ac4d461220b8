// Runs one case and turns the observation into a verdict.
import type { Result } from '../../../lib/command/result';
import type { Level, NoAnswerKind, ScanInput } from '../../protocol';
import { expectedIn, isCommandCase } from '../cases/case';
import type { Case, CommandCase, ScanCase, ScanSuite, Suite } from '../cases/case';
import { generatedCase } from '../cases/generated-case';
import type { Observation, ParserUnderTest, ScanObservation } from '../running/parser-under-test';
import { diagnoseCommand } from './causes/command-causes';
import { NO_W_OPTION } from './causes/missing-features';
import { triggersIn } from './causes/triggers';
import { affectsBehaviour, classify } from './classify';
import { compare, kindOf, mismatchesIn, toDifference } from './compare';
import type { Comparison, Mismatch } from './compare';
import { withUnspecifiedValuesFrom } from './posix-tolerance';
import { isFailure } from './results';
import type { Failure, Verdict } from './results';

const NO_ANSWER_CAUSES: Record<NoAnswerKind, string> = {
  crash: 'The parser crashes.',
  hang: 'The parser hangs.',
  endless: 'The parser never returns -1.',
  exception: 'The parser throws an exception.',
  'no-answer': 'The parser gives no valid answer.',
};

export function comparisonOf(
  testCase: ScanCase,
  suite: Suite,
  level: Level,
  { request, result, features, hasOptopt }: ScanObservation,
): Comparison {
  const expected = expectedIn(testCase, suite as ScanSuite);
  const actual = suite === 'posix' ? withUnspecifiedValuesFrom(expected, result) : result;
  return { request, level, features, hasOptopt, expected, actual, original: result };
}

/** The decisive mismatch is first. Of the calls, only the first that differs is shown in full. */
function mismatchesToShow(decisive: Mismatch, all: readonly Mismatch[]): Mismatch[] {
  const firstCall = all.find(({ call }) => call !== undefined)?.call;
  const firstMessage = all.find(({ member }) => member === 'stderr');
  const others = all.filter(
    (each) => each.call === undefined || each.call === firstCall || each === firstMessage,
  );
  return [...new Set([decisive, ...others])];
}

function judgeScan(testCase: ScanCase, suite: Suite, comparison: Comparison): Verdict {
  const mismatches = compare(comparison);
  const kind = kindOf(mismatches);
  if (kind === undefined) return { status: 'passed' };
  const { mismatch, ...diagnosis } = classify(testCase, suite, comparison, mismatches);
  const differences = mismatchesToShow(mismatch, mismatches).map(toDifference);
  return { status: 'failed', kind, ...diagnosis, differences };
}

function judgeCommand({ expected }: CommandCase, actual: Result, level: Level): Verdict {
  const { stdoutIncludes = '', ...exact } = expected;
  if (level !== 'messages') delete exact.stderr;
  const mismatches = mismatchesIn(exact, actual).filter(({ member }) => member in exact);
  if (!actual.stdout.includes(stdoutIncludes)) {
    mismatches.push({ member: 'part of stdout', expected: stdoutIncludes, actual: actual.stdout });
  }
  const kind = kindOf(mismatches);
  if (kind === undefined) return { status: 'passed' };
  const differences = mismatches.map(toDifference);
  return { status: 'failed', kind, ...diagnoseCommand(mismatches), differences };
}

function judge(testCase: Case, suite: Suite, level: Level, observation: Observation): Verdict {
  switch (observation.status) {
    case 'skipped':
      return observation;
    case 'errored':
      return { ...observation, class: 'crash', cause: NO_ANSWER_CAUSES[observation.kind] };
    case 'exited':
      return judgeCommand(testCase as CommandCase, observation.result, level);
    case 'answered': {
      const scanCase = testCase as ScanCase;
      return judgeScan(scanCase, suite, comparisonOf(scanCase, suite, level, observation));
    }
  }
}

/** Returns whether the parser is free of this failure's symptom on a control input. */
async function passesControl(
  parser: ParserUnderTest,
  input: ScanInput,
  level: Level,
  failure: Failure,
): Promise<boolean> {
  const control = generatedCase(input, parser.suite) as ScanCase | null;
  if (control === null) return false;
  const observations = await parser.run(control, level);
  return observations.every((observation) => {
    if (observation.status !== 'answered') return false;
    if (failure.class === 'crash') return true;
    return !compare(comparisonOf(control, parser.suite, level, observation)).some(affectsBehaviour);
  });
}

function needsTrigger(failure: Failure): boolean {
  // A control that also hangs would cost another timeout.
  if (failure.status === 'errored') return failure.kind !== 'hang' && failure.kind !== 'no-answer';
  if (failure.class === 'state' || failure.class === 'wording') return false;
  // These causes are already more precise than a trigger would be.
  return failure.differences[0].field !== 'letDown' && failure.cause !== NO_W_OPTION;
}

/** Names the condition that triggers a failure, if the parser works without that condition. */
async function withTrigger(
  parser: ParserUnderTest,
  { input }: ScanCase,
  level: Level,
  failure: Failure,
): Promise<Failure> {
  if (!needsTrigger(failure)) return failure;
  for (const { condition, controls } of triggersIn(input)) {
    let passesAll = true;
    for (const control of controls)
      passesAll &&= await passesControl(parser, control, level, failure);
    if (!passesAll) continue;
    const keepsSymptom = failure.status === 'errored' || failure.kind === 'wording';
    const symptom = keepsSymptom
      ? failure.cause.slice(0, -1)
      : 'The parser gives a different result';
    return { ...failure, cause: `${symptom} when ${condition}.` };
  }
  return failure;
}

export async function checkCase(
  parser: ParserUnderTest,
  testCase: Case,
  level: Level,
): Promise<Verdict> {
  const observations = await parser.run(testCase, level);
  const verdicts = observations.map((each) => judge(testCase, parser.suite, level, each));
  const failure = verdicts.find(isFailure);
  if (failure === undefined) return verdicts.at(-1)!;
  return isCommandCase(testCase) ? failure : withTrigger(parser, testCase, level, failure);
}

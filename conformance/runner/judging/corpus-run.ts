// Runs stored cases against one parser.
import { OPTIONAL_VARIABLES, reaches } from '../../protocol';
import type { Level } from '../../protocol';
import { suitesOf } from '../cases/case';
import type { LoadedCase } from '../cases/load';
import { RULES, rulesCheckedBy } from '../cases/rule-catalog';
import { inRunningOrder } from '../cases/select';
import { levelOf } from '../running/parser-under-test';
import type { ParserUnderTest } from '../running/parser-under-test';
import { checkCase } from './check-case';
import { FAILURE_CLASSES, isFailure, runOf, skippedEverything } from './results';
import type { CaseResult, PosixVerdict, Run, Verdict } from './results';

/** Runs the cases of the parser's suite, at the highest level up to `maxLevel` that it reports. */
export async function runCases(
  parser: ParserUnderTest,
  cases: readonly LoadedCase[],
  maxLevel?: Level,
  onProgress: (done: number, total: number) => void = () => {},
): Promise<Run> {
  const { suite } = parser;
  const level = levelOf(parser, maxLevel);
  const relevant = inRunningOrder(cases.filter((each) => suitesOf(each).includes(suite)));
  const results: CaseResult[] = [];
  for (const testCase of relevant) {
    onProgress(results.length, relevant.length);
    const { id, title, topic, input, level: caseLevel = 'outcome' } = testCase;
    // Many cases of the trace level check a specified value, such as a return value.
    const verdict: Verdict = reaches(level, caseLevel === 'trace' ? 'specified' : caseLevel)
      ? await checkCase(parser, testCase, level)
      : { status: 'skipped', reason: `needs the ${caseLevel} level` };
    results.push({ id, title, topic, rules: rulesCheckedBy(testCase, suite), input, ...verdict });
  }
  const unsupported = [...new Set(results.flatMap(({ rules }) => rules))].filter((id) => {
    const { needs } = RULES.get(id)!;
    return needs !== undefined && !parser.has(needs);
  });
  return { ...runOf(parser, level, results), unsupported };
}

/** Summarises a run of the whole POSIX suite. Returns undefined if no case could be run. */
export function posixVerdictOf(parser: ParserUnderTest, run: Run): PosixVerdict | undefined {
  if (skippedEverything(run)) return undefined;
  const failures = run.results.filter(isFailure);
  const causes = [
    ...FAILURE_CLASSES.flatMap((name) => failures.filter((failure) => failure.class === name)).map(
      ({ cause }) => cause,
    ),
    ...OPTIONAL_VARIABLES.filter((variable) => !parser.has(variable)).map(
      (variable) => `The parser has no variable ${variable}; POSIX requires it.`,
    ),
  ];
  const { level, summary } = run;
  return { conforms: causes.length === 0, level, summary, causes: [...new Set(causes)] };
}

import { reaches } from '../../protocol';
import type { Level } from '../../protocol';
import { suitesOf } from '../cases/case';
import type { LoadedCase } from '../cases/load';
import { summarize } from './results';
import type { CaseResult, Run, Verdict } from './results';
import { RULES, rulesOf } from '../cases/rule-catalog';
import { levelOf, runOf } from '../running/parser-under-test';
import type { ParserUnderTest } from '../running/parser-under-test';

/** Runs the cases of the subject's suite, at the highest level up to `ceiling` that it reaches. */
export async function runCases(
  subject: ParserUnderTest,
  cases: readonly LoadedCase[],
  ceiling?: Level,
  onProgress: (done: number, total: number) => void = () => {},
): Promise<Run> {
  const { suite } = subject;
  const level = levelOf(subject, ceiling);
  const relevant = cases.filter((each) => suitesOf(each).includes(suite));
  const results: CaseResult[] = [];
  for (const each of relevant) {
    onProgress(results.length, relevant.length);
    const { id, title, topic, input, level: needed = 'outcome' } = each;
    const verdict: Verdict = reaches(level, needed)
      ? await subject.check(each, level)
      : { status: 'skipped', reason: `needs the ${needed} level` };
    results.push({ id, title, topic, rules: rulesOf(each, suite), input, ...verdict });
  }
  await subject.finish();
  const unsupported = [...new Set(results.flatMap(({ rules }) => rules))].filter((id) => {
    const { needs } = RULES.get(id)!;
    return needs !== undefined && !subject.has(needs);
  });
  return runOf(subject, { level, summary: summarize(results), unsupported, results });
}

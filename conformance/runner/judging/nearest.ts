// Finds the dialect that a parser is most like.
import type { Level } from '../../protocol';
import { isCommandCase, suitesOf } from '../cases/case';
import type { Case, Suite } from '../cases/case';
import { generatedCase } from '../cases/generated-case';
import { groupBy } from '../support/group-by';
import { isFailure, summarize } from './results';
import type { Score, Verdict } from './results';
import { levelOf } from '../running/parser-under-test';
import type { ParserUnderTest } from '../running/parser-under-test';

/** For each input that all the suites define, its case in each: only so can they be compared. */
function commonCases(corpus: readonly Case[], suites: readonly Suite[]): Case[][] {
  const scans = corpus.filter(
    (each) => !isCommandCase(each) && !each.needs && !each.dialects.includes('posix'),
  );
  return groupBy(scans, ({ input }) => input)
    .filter(([{ input }]) => !('function' in input && input.function === 'getopt_long_clip'))
    .map((alike) =>
      suites.map(
        (suite) =>
          alike.find((each) => suitesOf(each).includes(suite)) ??
          generatedCase(alike[0].input, suite),
      ),
    )
    .filter((cases): cases is Case[] => !cases.includes(null));
}

/** What the words mean counts first, then state, then wording. */
function standingOf(verdicts: readonly Verdict[]): number[] {
  const count = (kind: string): number =>
    verdicts.filter((each) => isFailure(each) && each.kind === kind).length;
  const { passed } = summarize(verdicts);
  return [passed + count('wording') + count('state'), passed + count('wording'), passed];
}

/** `subjects` is one parser in each of its dialects. The first wins a tie. */
export async function findNearest(
  subjects: readonly ParserUnderTest[],
  corpus: readonly Case[],
  ceiling: Level | undefined,
): Promise<ParserUnderTest> {
  const common = commonCases(
    corpus,
    subjects.map(({ suite }) => suite),
  );
  const ranks: { subject: ParserUnderTest; standing: number[]; score: Score }[] = [];
  for (const [nth, subject] of subjects.entries()) {
    const verdicts: Verdict[] = [];
    for (const cases of common)
      verdicts.push(await subject.check(cases[nth], levelOf(subject, ceiling)));
    const [standing, summary] = [standingOf(verdicts), summarize(verdicts)];
    const score = Math.floor((1000 * standing[0]) / (verdicts.length - summary.skipped || 1)) / 10;
    ranks.push({ subject, standing, score: { dialect: subject.suite, score, summary } });
  }
  ranks.sort(
    (one, other) =>
      one.standing.map((count, nth) => other.standing[nth] - count).find(Boolean) ?? 0,
  );
  return { ...ranks[0].subject, scores: ranks.map(({ score }) => score) };
}

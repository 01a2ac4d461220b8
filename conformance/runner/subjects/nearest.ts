// Finds the dialect that a parser is most like.
import type { Level } from '../../protocol';
import type { Entry } from '../corpus/load';
import { harmOf } from '../reports/causes/harm';
import type { Harm } from '../reports/causes/harm';
import type { Run, Score } from '../reports/report';
import { runCases } from './run-cases';
import type { Subject } from './subject';

/** What a case counts for, so that one habit of wording or of state does not decide the matter. */
const CREDIT: Partial<Record<Harm, number>> = { none: 100, wording: 90, state: 75 };

function scoreOf({ suite, summary, results }: Run): Score {
  const ran = results.filter(({ status }) => status !== 'skipped');
  const total = ran.reduce((sum, result) => sum + (CREDIT[harmOf(result)] ?? 0), 0);
  return { dialect: suite, score: Math.floor((10 * total) / (ran.length || 1)) / 10, summary };
}

/** `subjects` is one parser in each of its dialects. The first wins a tie. */
export async function findNearest(
  subjects: readonly Subject[],
  corpus: readonly Entry[],
  ceiling: Level | undefined,
): Promise<Subject> {
  const scores: Score[] = [];
  for (const subject of subjects) {
    scores.push(scoreOf(await runCases({ ...subject, finish: async () => {} }, corpus, ceiling)));
  }
  scores.sort((one, other) => other.score - one.score);
  return { ...subjects.find(({ suite }) => suite === scores[0].dialect)!, scores };
}

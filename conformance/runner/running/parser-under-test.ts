import { FUNCTIONS, reaches } from '../../protocol';
import type { Feature, FunctionName, Level, Trait } from '../../protocol';
import type { Case, Suite } from '../cases/case';
import type { Run, Score, Verdict } from '../judging/results';

/** Anything that a parser may have or lack. */
export type Need = Feature | FunctionName | Trait | Level | 'unknown-flag';

/** Something that cases are run against. */
export interface ParserUnderTest {
  readonly name: string;
  readonly version: string | null;
  readonly suite: Suite;
  /** The highest level that it can show. */
  readonly level: Level;
  /** If its dialect was chosen as the nearest. */
  readonly scores?: Score[];
  has(need: Need): boolean;
  check(each: Case, level: Level): Promise<Verdict>;
  finish(): Promise<void>;
}

/** The highest level, up to `ceiling`, that it reaches. */
export function levelOf({ level }: ParserUnderTest, ceiling: Level = 'messages'): Level {
  return reaches(level, ceiling) ? ceiling : level;
}

/** A run of the subject, with what was found in it. */
export function runOf(
  subject: ParserUnderTest,
  found: Pick<Run, 'level' | 'summary' | 'unsupported' | 'results' | 'seed'>,
): Run {
  const { name, version, suite, scores } = subject;
  const { level, summary, ...rest } = found;
  const functions = FUNCTIONS.filter((each) => subject.has(each));
  return {
    name,
    version,
    suite,
    level,
    functions,
    summary,
    stale: [],
    ...rest,
    ...(scores && { scores }),
  };
}

// The interface between running and judging: a parser runs a case and returns what it observed.
import type { Result } from '../../../lib/command/result';
import { reaches } from '../../protocol';
import type { Feature, Level, NoAnswerKind, Request, ScanResult } from '../../protocol';
import type { Capability, Case, Suite } from '../cases/case';

export interface ScanObservation {
  status: 'answered';
  request: Request;
  result: ScanResult;
  /** These two say how much of the result the parser is able to report. */
  features: readonly Feature[];
  hasOptopt: boolean;
}

export type Observation =
  | ScanObservation
  | { status: 'exited'; result: Result }
  | { status: 'errored'; kind: NoAnswerKind; reason: string }
  | { status: 'skipped'; reason: string };

/** One parser, prepared for the cases of one suite. */
export interface ParserUnderTest {
  readonly name: string;
  readonly version: string | null;
  readonly suite: Suite;
  /** The highest level that the parser can report. */
  readonly level: Level;
  has(capability: Capability): boolean;
  /** Returns one observation, except that a POSIX case gets one for each of the parser's dialects. */
  run(testCase: Case, level: Level): Promise<Observation[]>;
  finish(): Promise<void>;
}

/** Returns the highest level, up to `maximum`, that the parser can report. */
export function levelOf({ level }: ParserUnderTest, maximum: Level = 'messages'): Level {
  return reaches(level, maximum) ? maximum : level;
}

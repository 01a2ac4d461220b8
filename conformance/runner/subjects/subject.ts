import type { Level } from '../../protocol';
import type { Case, Suite } from '../corpus/case';
import type { Verdict } from '../reports/report';

/** Something that cases are run against. */
export interface Subject {
  readonly name: string;
  readonly version: string | null;
  readonly suite: Suite;
  /** The highest level that it can show. */
  readonly level: Level;
  check(each: Case, level: Level): Promise<Verdict>;
  finish(): Promise<void>;
}

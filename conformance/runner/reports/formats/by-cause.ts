import { groupBy } from '../../group-by';
import { causeOf } from '../causes';
import { HARMS, harmOf } from '../causes/harm';
import { isFailure } from '../report';
import type { CaseResult } from '../report';
import { commandLine, describeInput } from './phrases';

export interface CauseGroup {
  cause: string;
  /** The one with the shortest command line is first. */
  failures: CaseResult[];
}

/** The most harmful cause is first, and of those the commonest. */
export function byCause(results: readonly CaseResult[]): CauseGroup[] {
  const length = ({ input }: CaseResult): number => commandLine(input).length;
  const shortestFirst = results.filter(isFailure).sort((one, other) => length(one) - length(other));
  const rank = ({ failures }: CauseGroup): number =>
    failures.reduce((worst, each) => Math.min(worst, HARMS.indexOf(harmOf(each))), Infinity);
  return groupBy(shortestFirst, causeOf)
    .map((failures) => ({ cause: causeOf(failures[0])!, failures }))
    .sort((one, other) => rank(one) - rank(other) || other.failures.length - one.failures.length);
}

/** `It stops at the first operand (21 cases)` */
export function describeCause({ cause, failures }: CauseGroup): string {
  return failures.length === 1 ? cause : `${cause} (${failures.length} cases)`;
}

/** Its shortest command line and the tables, on one line. */
export function exampleOf({ failures }: CauseGroup): string {
  return describeInput(failures[0].input).join('    ');
}

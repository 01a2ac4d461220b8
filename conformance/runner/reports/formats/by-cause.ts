import { causeOf } from '../causes';
import type { CaseResult } from '../report';
import { commandLine } from './phrases';

export interface CauseGroup {
  cause: string;
  /** The one with the shortest command line is first. */
  failures: CaseResult[];
}

/** The commonest cause is first. */
export function byCause(results: readonly CaseResult[]): CauseGroup[] {
  const length = ({ input }: CaseResult): number => commandLine(input).length;
  const groups = new Map<string, CaseResult[]>();
  for (const result of results.toSorted((one, other) => length(one) - length(other))) {
    const cause = causeOf(result);
    if (cause === null) continue;
    if (!groups.has(cause)) groups.set(cause, []);
    groups.get(cause)!.push(result);
  }
  return [...groups]
    .map(([cause, failures]) => ({ cause, failures }))
    .sort((one, other) => other.failures.length - one.failures.length);
}

/** `It stops at the first operand (21 cases)` */
export function describeCause({ cause, failures }: CauseGroup): string {
  return failures.length === 1 ? cause : `${cause} (${failures.length} cases)`;
}

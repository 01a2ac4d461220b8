// Stops the analysis of a script that would otherwise hang or crash the command.
import { TimeBudget } from '../analysis/time-budget';
import type { Diagnostic } from './diagnostic';

/** Far more than the largest accepted script needs, unless it was built to be slow. */
const MAX_MILLISECONDS = 60_000;

/** Returns the task's result, or undefined if it runs out of time, stack or memory for values. */
export function withinLimits<Result>(task: () => Result): Result | undefined {
  try {
    return new TimeBudget(MAX_MILLISECONDS).run(task);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export const tooComplex = (path: string): Diagnostic => ({
  path,
  line: 0,
  code: 'analysis-limit',
  message: 'the script is too complex to be checked; check its uses of getopt and $0 yourself',
});

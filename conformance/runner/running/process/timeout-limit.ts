/** The limit for a parser that has timed out in most cases so far, and the limit for any other. */
const LIMIT_IF_USUALLY_HANGING = 5;
const LIMIT = 25;

/** Retries a case that times out, and stops the run after too many consecutive timeouts. */
export class TimeoutLimit {
  private consecutiveTimeouts = 0;
  private timeoutsMinusAnswers = 0;

  /** After the limit is reached, this is the reason to report for every remaining case. */
  get reasonToStop(): string | null {
    const limit = this.timeoutsMinusAnswers > 0 ? LIMIT_IF_USUALLY_HANGING : LIMIT;
    if (this.consecutiveTimeouts < limit) return null;
    return `not run, because the runner stopped after ${limit} consecutive timeouts`;
  }

  /** A busy machine can make one attempt slow, so only a second timeout counts. */
  async runWithRetry<Result>(
    attempt: () => Promise<Result>,
    isTimeout: (result: Result) => boolean,
  ): Promise<Result> {
    let result = await attempt();
    if (isTimeout(result)) result = await attempt();
    this.consecutiveTimeouts = isTimeout(result) ? this.consecutiveTimeouts + 1 : 0;
    this.timeoutsMinusAnswers += isTimeout(result) ? 1 : -1;
    return result;
  }
}

// Limits the time that synchronous work may take. A script's regular expression such as
// `([a-z]+ ?)+:` can backtrack for years, and only the vm module can interrupt it.
import { Script, createContext } from 'node:vm';
import type { Context } from 'node:vm';

const CALL_TASK = new Script('task()');
let context: Context | undefined;

export class TimeBudget {
  /** @param remaining The total time for all tasks, in milliseconds. */
  constructor(private remaining: number) {}

  /** Returns the result of the task, or undefined if the budget ran out first. */
  run<Result>(task: () => Result): Result | undefined {
    if (this.remaining < 1) return undefined;
    const start = performance.now();
    context ??= createContext();
    context.task = task;
    try {
      return CALL_TASK.runInContext(context, { timeout: Math.ceil(this.remaining) }) as Result;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      return undefined;
    } finally {
      context.task = undefined;
      this.remaining -= performance.now() - start;
    }
  }
}

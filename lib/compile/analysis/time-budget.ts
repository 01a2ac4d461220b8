// Limits the time spent on patterns taken from a script. A regular expression such as
// `([a-z]+ ?)+:` can backtrack for years, and only the vm module can interrupt it.
import { Script, createContext } from 'node:vm';
import type { Context } from 'node:vm';

const MILLISECONDS_PER_SCRIPT = 1000;

const CALL_TASK = new Script('task()');
let context: Context | undefined;

export class TimeBudget {
  private remaining = MILLISECONDS_PER_SCRIPT;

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

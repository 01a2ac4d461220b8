import { closeSync, openSync, rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { UsageError } from './errors';

const MAX_ATTEMPTS = 100;
const PAUSE_IN_MILLISECONDS = 50;

/** Runs `work` while no other runner holds the lock for `path`. */
export async function withFileLock<Result>(path: string, work: () => Result): Promise<Result> {
  const lock = `${path}.lock`;
  for (let attempt = 1; ; attempt++) {
    try {
      closeSync(openSync(lock, 'wx'));
      break;
    } catch (error) {
      // If no file can be created, as in a read-only directory, locking is impossible.
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return work();
      if (attempt === MAX_ATTEMPTS) {
        throw new UsageError(`${path} is locked by another run; if none is active, remove ${lock}`);
      }
      await setTimeout(PAUSE_IN_MILLISECONDS);
    }
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

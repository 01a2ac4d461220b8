import { closeSync, openSync, rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { UsageError } from './errors';

const [TRIES, PAUSE_IN_MILLISECONDS] = [100, 50];

/** Runs `work` while no other runner does so for this file. */
export async function alone<Result>(path: string, work: () => Result): Promise<Result> {
  const lock = `${path}.lock`;
  for (let tries = 1; ; tries++) {
    try {
      closeSync(openSync(lock, 'wx'));
      break;
    } catch (error) {
      // Where no file can be made, as in /dev or a closed folder, there is no way to take turns.
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return work();
      if (tries === TRIES)
        throw new UsageError(`another run is writing ${path}; if not, remove ${lock}`);
      await setTimeout(PAUSE_IN_MILLISECONDS);
    }
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

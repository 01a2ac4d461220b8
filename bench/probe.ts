// Times one parser in a process of its own, so that no other parser affects how its code is
// optimised. Each function returns nanoseconds, or NaN if the parser gave a wrong result.
import { CONTENDERS, OURS, isOurs } from './contenders';
import { median, nanosecondsFor } from './timing';
import { WORKLOADS } from './workloads';
import type { WorkloadName } from './workloads';

const BATCH_NANOSECONDS = 5e6;
const WARM_UP_NANOSECONDS = 200e6;
const BATCHES = 9;

export type Timed = 'parse' | 'table and parse';

interface Trial {
  words: string[];
  setUp: (loaded: unknown) => (args: string[]) => unknown;
  isRight: (result: unknown) => boolean;
}

function trialOf(name: string, workload: WorkloadName): Trial {
  const { declared, args, expected } = WORKLOADS[workload];
  const words = isOurs(name) ? ['prog', ...args] : [...args];
  const { setUp, read } = CONTENDERS[name].prepare(declared);
  const isRight = (result: unknown): boolean =>
    JSON.stringify(read(result)) === JSON.stringify(expected);
  nanosecondsFor(() => {}); // The first use of the clock is slow, and must not be measured.
  return { words, setUp, isRight };
}

/**
 * Times loading the package, declaring the options and parsing once. `load` returns the module, or a
 * promise of its namespace. If `name` is empty, only the loading is timed.
 */
export async function cold(name: string, load: () => unknown): Promise<number> {
  const { words, setUp, isRight } = trialOf(name || OURS, 'last');
  const start = process.hrtime.bigint();
  let loaded = load();
  if (loaded instanceof Promise) {
    const namespace = (await loaded) as { default?: unknown };
    loaded = namespace.default ?? namespace;
  }
  const result = name && setUp(loaded)(words);
  const time = Number(process.hrtime.bigint() - start);
  return !name || isRight(result) ? time : NaN;
}

/** Times one parse after the code has been optimised, using the median of several batches. */
export function warm(name: string, loaded: unknown, workload: WorkloadName, timed: Timed): number {
  const { words, setUp, isRight } = trialOf(name, workload);
  const parse = timed === 'parse' ? setUp(loaded) : (args: string[]) => setUp(loaded)(args);
  let result: unknown;
  // Each parse gets a copy of the arguments, because a parser may reorder them.
  const timeBatch = (size: number): number =>
    nanosecondsFor(() => {
      for (let count = 0; count < size; count++) result = parse(words.slice());
    });

  try {
    if (!isRight(parse(words.slice()))) return NaN;
  } catch {
    return NaN;
  }
  let size = 1;
  for (let spent = 0; spent < WARM_UP_NANOSECONDS;) {
    const time = timeBatch(size);
    spent += time;
    if (time < BATCH_NANOSECONDS / 2) size *= 2;
  }
  const time = median(Array.from({ length: BATCHES }, () => timeBatch(size) / size));
  return isRight(result) ? time : NaN;
}

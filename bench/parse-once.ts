// Prints the nanoseconds of one contender's parse, or NaN if it parses wrongly. It runs in a process
// of its own, so that no contender's code is shaped by another's.
//   parse-once CONTENDER WORKLOAD first|warm
import { isDeepStrictEqual } from 'node:util';
import { CONTENDERS, isOurs } from './contenders';
import { median, nanosecondsFor } from './timing';
import { WORKLOADS } from './workloads';
import type { WorkloadName } from './workloads';

const BATCH_NANOSECONDS = 20e6;
const BATCHES = 9;

const [name, workload, mode] = process.argv.slice(2);
const { declared, args, expected } = WORKLOADS[workload as WorkloadName];
const words = isOurs(name) ? ['prog', ...args] : args;
const prepared = CONTENDERS[name].prepare(declared);
let result: unknown;

/** Every contender gets a copy of the words, since some change theirs. */
function timeBatch(size: number): number {
  return nanosecondsFor(() => {
    for (let count = 0; count < size; count++) result = prepared.parse(words.slice());
  });
}

function measure(): number {
  if (mode === 'first') return timeBatch(1);
  let size = 1;
  for (let spent = 0; spent < 5 * BATCH_NANOSECONDS;) {
    const time = timeBatch(size);
    spent += time;
    if (time < BATCH_NANOSECONDS / 2) size *= 2;
  }
  return median(Array.from({ length: BATCHES }, () => timeBatch(size) / size));
}

try {
  nanosecondsFor(() => {}); // The clock's own first call is slow.
  const time = measure();
  console.log(isDeepStrictEqual(prepared.read(result), expected) ? time : NaN);
} catch {
  console.log(NaN);
}

// Prints the nanoseconds of one contender's parse, or NaN if it parses wrongly. It runs in a process
// of its own, so that no contender's code is shaped by another's.
//   parse-once CONTENDER WORKLOAD first|warm
import { isDeepStrictEqual } from 'node:util';
import { CONTENDERS, isOurs } from './contenders';
import { best, nanosecondsFor } from './timing';
import { WORKLOADS } from './workloads';
import type { WorkloadName } from './workloads';

const BATCH_NANOSECONDS = 10e6;
const BATCHES = 15;

const [name, workload, mode] = process.argv.slice(2);
const { declared, args, expected } = WORKLOADS[workload as WorkloadName];
const words = isOurs(name) ? ['prog', ...args] : [...args];
const prepared = CONTENDERS[name].prepare(declared);
let result: unknown;

function timeBatch(size: number): number {
  return nanosecondsFor(() => {
    for (let count = 0; count < size; count++) result = prepared.parse(words);
  });
}

function measure(): number {
  if (mode === 'first') return timeBatch(1);
  let size = 1;
  for (let spent = 0; spent < 10 * BATCH_NANOSECONDS;) {
    const time = timeBatch(size);
    spent += time;
    if (time < BATCH_NANOSECONDS / 2) size *= 2;
  }
  return best(Array.from({ length: BATCHES }, () => timeBatch(size) / size));
}

try {
  nanosecondsFor(() => {}); // The clock's own first call is slow.
  const time = measure();
  // The words are used again, so a parser must also leave them as they were.
  const found = [prepared.read(result), words.slice(-args.length)];
  console.log(isDeepStrictEqual(found, [expected, args]) ? time : NaN);
} catch {
  console.log(NaN);
}

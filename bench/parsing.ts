// Every contender on one workload.
import { join } from 'node:path';
import { CONTENDERS, isOurs } from './contenders';
import { timeGlibc } from './glibc';
import { best, execute, sideBySide } from './timing';
import { WORKLOADS } from './workloads';
import type { WorkloadName } from './workloads';

function measurements(workload: WorkloadName, mode: string): Record<string, () => number> {
  const measure = (name: string) => (): number => {
    const time = Number(
      execute(process.execPath, [join(__dirname, 'parse-once.js'), name, workload, mode]),
    );
    const mayFail = workload === 'abbreviated' && !isOurs(name);
    if (Number.isNaN(time) && !mayFail)
      throw new Error(`${name} parsed the '${workload}' workload wrongly`);
    return time;
  };
  return Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, measure(name)]));
}

/** Nanoseconds a parse, once the code is optimised. NaN for a peer that cannot abbreviate. */
export function warmTimes(workload: WorkloadName): Record<string, number> {
  const glibc = (): number => timeGlibc(WORKLOADS[workload], workload === 'line' ? 2e5 : 1e4);
  return sideBySide(
    workload === 'line' ? 11 : 3,
    { glibc, ...measurements(workload, 'warm') },
    best,
  );
}

export function firstCallTimes(): Record<string, number> {
  return sideBySide(11, measurements('line', 'first'));
}

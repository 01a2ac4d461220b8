import { spawnSync } from 'node:child_process';

export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1];
}

export function nanosecondsFor(work: () => unknown): number {
  const start = process.hrtime.bigint();
  work();
  return Number(process.hrtime.bigint() - start);
}

/** Returns the standard output. Only PATH is passed on, since Node's own variables slow its start. */
export function execute(program: string, args: readonly string[], cwd?: string): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    timeout: 60_000,
    maxBuffer: 2 ** 24,
    // With a socket for its input, bash takes itself for a remote shell and reads ~/.bashrc.
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { PATH: process.env.PATH },
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}: ${error?.message ?? stderr}`);
  return stdout;
}

/** The median of each. They take turns, so that a busy moment weighs on all alike. */
export function sideBySide(
  rounds: number,
  measurements: Record<string, () => number>,
): Record<string, number> {
  const samples = Object.entries(measurements).map(([name, measure]) => ({
    name,
    measure,
    values: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { measure, values } of samples) values.push(measure());
  }
  return Object.fromEntries(samples.map(({ name, values }) => [name, median(values)]));
}

/**
 * The machine's speed may change within a round. So each measurement is paired with one of
 * `reference`, and its time is their median ratio, times the median of `reference`.
 */
export function inPairs(
  rounds: number,
  reference: string,
  measurements: Record<string, () => number>,
): Record<string, number> {
  const { [reference]: measureReference, ...others } = measurements;
  const references: number[] = [];
  const pairs = Object.entries(others).map(([name, measure]): [string, () => number] => [
    name,
    () => {
      references.push(measureReference());
      return measure() / references.at(-1)!;
    },
  ]);
  const ratios = { [reference]: 1, ...sideBySide(rounds, Object.fromEntries(pairs)) };
  const unit = median(references);
  return Object.fromEntries(Object.entries(ratios).map(([name, ratio]) => [name, ratio * unit]));
}

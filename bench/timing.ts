// Runs programs, times them, and reduces noisy samples to medians.
import { spawnSync } from 'node:child_process';

/** Returns the value below which the given fraction of the values lies. */
export function quantile(values: readonly number[], fraction: number): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length * fraction)];
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function nanosecondsFor(work: () => unknown): number {
  const start = process.hrtime.bigint();
  work();
  return Number(process.hrtime.bigint() - start);
}

/**
 * Returns the standard output. Only PATH is passed on, because some variables slow Node's start.
 */
export function execute(program: string, args: readonly string[], cwd?: string): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    timeout: 60_000,
    maxBuffer: 2 ** 24,
    // If its input is a socket, bash assumes that it is a remote shell and reads ~/.bashrc.
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { PATH: process.env.PATH },
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}: ${error?.message ?? stderr}`);
  return stdout;
}

/**
 * Returns the median of each measurement. They take turns, so that a busy moment affects them all.
 */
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

export interface PairedSamples {
  /** The median time of the reference. */
  unit: number;
  /** For each measurement, its time divided by the reference's, once for each round. */
  ratios: Record<string, number[]>;
}

/**
 * The machine's speed can change within a round, so each measurement is compared with a run of
 * `reference` that is directly next to it. One such run serves both of its neighbours, which saves a
 * quarter of the processes: A, reference, B, C, reference, D.
 */
export function samplePairs(
  rounds: number,
  reference: string,
  measurements: Record<string, () => number>,
): PairedSamples {
  const { [reference]: measureReference, ...others } = measurements;
  const names = Object.keys(others);
  const ratios = Object.fromEntries(names.map((name): [string, number[]] => [name, []]));
  const referenceTimes: number[] = [];
  for (let round = 0; round < rounds; round++) {
    for (let index = 0; index < names.length; index += 2) {
      const before = names[index];
      const after = names.at(index + 1);
      const beforeTime = others[before]();
      const referenceTime = measureReference();
      referenceTimes.push(referenceTime);
      ratios[before].push(beforeTime / referenceTime);
      if (after !== undefined) ratios[after].push(others[after]() / referenceTime);
    }
    // Alternate the order, so that no measurement always runs before the reference.
    names.reverse();
  }
  return { unit: median(referenceTimes), ratios: { [reference]: [1], ...ratios } };
}

/** Returns each measurement's median ratio, multiplied by the median time of the reference. */
export function medianTimes({ unit, ratios }: PairedSamples): Record<string, number> {
  return Object.fromEntries(
    Object.entries(ratios).map(([name, values]) => [name, median(values) * unit]),
  );
}

export function inPairs(
  rounds: number,
  reference: string,
  measurements: Record<string, () => number>,
): Record<string, number> {
  return medianTimes(samplePairs(rounds, reference, measurements));
}

// Measures the time of one parse with each parser, after Node has optimised its code.
import { barChart } from './chart';
import { CONTENDERS, OURS, isOurs } from './contenders';
import { timeGlibc } from './glibc';
import type { Timed } from './probe';
import { probe } from './project';
import type { Section } from './section';
import { median, medianTimes, quantile, samplePairs } from './timing';
import type { PairedSamples } from './timing';
import { ratio, time } from './units';
import { SHAPES, WORKLOADS } from './workloads';
import type { WorkloadName } from './workloads';

const ROUNDS = 9;
const STOPS_AT_OPERANDS = 'posix-getopt';

const warmProbe = (
  name: string,
  module: string,
  workload: WorkloadName,
  timed: Timed,
): (() => number) => probe(`warm('${name}', require('${module}'), '${workload}', '${timed}')`);

/**
 * The samples are NaN for a peer that does not accept abbreviations, or that stops at an operand.
 */
function measure(workload: WorkloadName, timed: Timed): PairedSamples {
  const probes = Object.entries(CONTENDERS).map(([name, { module }]): [string, () => number] => [
    name,
    warmProbe(name, module, workload, timed),
  ]);
  const glibc = (): number => timeGlibc(WORKLOADS[workload], workload in SHAPES ? 2e5 : 1e4);
  const samples = samplePairs(ROUNDS, OURS, { glibc, ...Object.fromEntries(probes) });
  for (const [name, ratios] of Object.entries(samples.ratios)) {
    const mayFail = workload === 'abbreviated' ? !isOurs(name) : name === STOPS_AT_OPERANDS;
    if (ratios.some(Number.isNaN) && !mayFail) {
      throw new Error(`${name} or ${OURS} gave a wrong result for the '${workload}' workload`);
    }
  }
  return samples;
}

/** Returns the ratios of the fastest JavaScript parser other than this package. */
function fastestPeerRatios({ ratios }: PairedSamples): number[] {
  const peers = Object.entries(ratios)
    .filter(([name, values]) => !isOurs(name) && name !== 'glibc' && !values.some(Number.isNaN))
    .map(([, values]) => values);
  return peers.sort((one, other) => median(one) - median(other))[0];
}

function middleHalf(ratios: readonly number[]): string {
  return `${ratio(quantile(ratios, 0.25))} to ${ratio(quantile(ratios, 0.75))}`;
}

export function warm(): Section {
  const shapeNames = Object.keys(SHAPES) as (keyof typeof SHAPES)[];
  const samples = shapeNames.map((shape) => measure(shape, 'parse'));
  const shapes = samples.map(medianTimes);
  const others = [
    measure('last', 'table and parse'),
    measure('exact', 'parse'),
    measure('abbreviated', 'parse'),
  ].map(medianTimes);

  const peerRatios = samples.map(fastestPeerRatios);
  const speedups = peerRatios.map(median);
  const worst = speedups.indexOf(Math.min(...speedups));
  const names = Object.keys(shapes[0]).sort((one, other) => shapes[0][one] - shapes[0][other]);
  const rowsOf = (columns: Record<string, number>[]): string[][] =>
    names.map((name) => [name, ...columns.map((times) => time(times[name]))]);
  return {
    headline: `After Node has optimised the code, parsing is ${ratio(speedups[worst])} to ${ratio(Math.max(...speedups))} times as fast as with the fastest other JavaScript parser measured, depending on the position of the operands.`,
    tables: {
      warm: [
        ['position of the operands', ...shapeNames],
        ...rowsOf(shapes),
        ["fastest peer's time divided by ours", ...speedups.map(ratio)],
        ['middle half of those ratios', ...peerRatios.map(middleHalf)],
      ],
      'warm-tables': [
        ['parser', 'declare options and parse', '100 options', '100 options, abbreviated'],
        ...rowsOf(others),
      ],
    },
    files: {
      'performance.svg': barChart(
        `Speed with the operands ${shapeNames[worst]} (longer is faster), and the time of one parse`,
        Object.fromEntries(Object.entries(shapes[worst]).filter(([, each]) => !Number.isNaN(each))),
      ),
    },
  };
}

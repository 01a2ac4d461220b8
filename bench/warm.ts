// Every contender, once its code is optimised.
import { barChart } from './chart';
import { CONTENDERS, OURS, isOurs } from './contenders';
import { timeGlibc } from './glibc';
import type { Timed } from './probe';
import { probe } from './project';
import type { Section } from './section';
import { inPairs } from './timing';
import { number, ratio, time } from './units';
import { SHAPES, WORKLOADS } from './workloads';
import type { WorkloadName } from './workloads';

const STOPS_AT_OPERANDS = 'posix-getopt';

const warmProbe = (
  name: string,
  module: string,
  workload: WorkloadName,
  timed: Timed,
): (() => number) => probe(`warm('${name}', require('${module}'), '${workload}', '${timed}')`);

/** Nanoseconds a parse. NaN for a peer that cannot abbreviate, or stops at an operand. */
function warmTimes(workload: WorkloadName, timed: Timed, rounds: number): Record<string, number> {
  const probes = Object.entries(CONTENDERS).map(([name, { module }]): [string, () => number] => [
    name,
    warmProbe(name, module, workload, timed),
  ]);
  const glibc = (): number => timeGlibc(WORKLOADS[workload], workload in SHAPES ? 5e5 : 5e4);
  const times = inPairs(rounds, OURS, { glibc, ...Object.fromEntries(probes) });
  for (const [name, nanoseconds] of Object.entries(times)) {
    const mayFail = workload === 'abbreviated' ? !isOurs(name) : name === STOPS_AT_OPERANDS;
    if (Number.isNaN(nanoseconds) && !mayFail)
      throw new Error(`${name} parsed the '${workload}' workload wrongly`);
  }
  return times;
}

function fastestPeerIn(times: Record<string, number>): string {
  const peers = Object.keys(times).filter(
    (name) => !isOurs(name) && name !== 'glibc' && !Number.isNaN(times[name]),
  );
  return peers.sort((one, other) => times[one] - times[other])[0];
}

export function warm(): Section {
  const shapeNames = Object.keys(SHAPES) as (keyof typeof SHAPES)[];
  const shapes = shapeNames.map((shape) => warmTimes(shape, 'parse', 3));
  const others = [
    warmTimes('last', 'table and parse', 3),
    warmTimes('exact', 'parse', 3),
    warmTimes('abbreviated', 'parse', 3),
  ];
  const leads = shapes.map((times) => times[fastestPeerIn(times)] / times[OURS]);
  const worst = leads.indexOf(Math.min(...leads));
  const names = Object.keys(shapes[0]).sort((one, other) => shapes[0][one] - shapes[0][other]);
  const rowsOf = (columns: Record<string, number>[]): string[][] =>
    names.map((name) => [name, ...columns.map((times) => time(times[name]))]);
  return {
    headline: `Once Node has optimised it, a parse is ${number(leads[worst])} to ${number(Math.max(...leads))} times as fast as with the fastest other JavaScript parser that was measured, by where the operands stand.`,
    tables: {
      warm: [
        ['operands', ...shapeNames],
        ...rowsOf(shapes),
        ['the fastest peer, relative', ...leads.map(ratio)],
      ],
      'warm-tables': [
        ['parser', 'table and parse', '100 options', '100, abbreviated'],
        ...rowsOf(others),
      ],
    },
    files: {
      'performance.svg': barChart(
        `Warm speed with the operands ${shapeNames[worst]} (longer is faster), and one parse's time`,
        Object.fromEntries(Object.entries(shapes[worst]).filter(([, each]) => !Number.isNaN(each))),
      ),
    },
  };
}

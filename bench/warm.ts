// Every contender, once its code is optimised.
import type { Baselines } from './baselines';
import { barChart } from './chart';
import { CONTENDERS, OURS, isOurs } from './contenders';
import { timeGlibc } from './glibc';
import type { Timed } from './probe';
import { OUR_PARTS, install, probe } from './project';
import type { Section } from './section';
import { inPairs } from './timing';
import { number, ratio, time } from './units';
import { WORKLOADS } from './workloads';
import type { WorkloadName } from './workloads';

const FIRST = `${OURS} 0.1.0`;

const warmProbe = (
  name: string,
  module: string,
  workload: WorkloadName,
  timed: Timed,
): (() => number) => probe(`warm('${name}', require('${module}'), '${workload}', '${timed}')`);

/** Nanoseconds a parse. NaN for a peer that cannot abbreviate. */
function warmTimes(workload: WorkloadName, timed: Timed, rounds: number): Record<string, number> {
  const probes = Object.entries(CONTENDERS).map(([name, { module }]): [string, () => number] => [
    name,
    warmProbe(name, module, workload, timed),
  ]);
  const glibc = (): number => timeGlibc(WORKLOADS[workload], workload === 'line' ? 1e6 : 5e4);
  const times = inPairs(rounds, OURS, { glibc, ...Object.fromEntries(probes) });
  for (const [name, nanoseconds] of Object.entries(times)) {
    const mayFail = workload === 'abbreviated' && !isOurs(name);
    if (Number.isNaN(nanoseconds) && !mayFail)
      throw new Error(`${name} parsed the '${workload}' workload wrongly`);
  }
  return times;
}

/** The two are close, so this takes more rounds than the peers need. */
function besideFirstRelease(baselines: Baselines): string[][] {
  install('first', baselines['0.1.0'], OUR_PARTS);
  const times = inPairs(101, FIRST, {
    [FIRST]: warmProbe(OURS, 'first', 'line', 'parse'),
    [OURS]: warmProbe(OURS, OURS, 'line', 'parse'),
  });
  if (Number.isNaN(times[OURS])) throw new Error(`${OURS} or ${FIRST} parsed wrongly`);
  return [
    ['version', 'table made once', 'relative'],
    ...[OURS, FIRST].map((name) => [name, time(times[name]), ratio(times[name] / times[FIRST])]),
  ];
}

export function warm(baselines: Baselines): Section {
  const line = warmTimes('line', 'parse', 15);
  const others = [
    warmTimes('line', 'table and parse', 7),
    warmTimes('exact', 'parse', 7),
    warmTimes('abbreviated', 'parse', 7),
  ];
  const names = Object.keys(line).sort((one, other) => line[one] - line[other]);
  const peer = names.find((name) => !isOurs(name) && name !== 'glibc')!;
  return {
    headline: `Once Node has optimised it, a parse is ${number(line[peer] / line[OURS])} times as fast as with the fastest other JavaScript parser that was measured, ${peer}.`,
    tables: {
      warm: [
        [
          'parser',
          'table made once',
          'relative',
          'table and parse',
          '100 options',
          '100, abbreviated',
        ],
        ...names.map((name) => [
          name,
          time(line[name]),
          ratio(line[name] / line[OURS]),
          ...others.map((times) => time(times[name])),
        ]),
      ],
      'warm-released': besideFirstRelease(baselines),
    },
    files: {
      'performance.svg': barChart(
        'Warm speed on the everyday line (longer is faster), with the time of one parse',
        line,
      ),
    },
  };
}

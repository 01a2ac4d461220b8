// Measures the getopt command and the sh function against util-linux's getopt.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../lib/host/package-files';
import { systemProgram } from '../scripts/system-program';
import { PROJECT, save } from './project';
import type { Section } from './section';
import { execute, inPairs, nanosecondsFor, sideBySide } from './timing';
import { number, ratio, size, time } from './units';
import { WORKLOADS } from './workloads';

const TABLES = ['-o', 'rne:k:w', '-l', 'verbose,include:'];
const WORDS = WORKLOADS.last.args;
const CALLS = 100;
const NATIVE = "util-linux's getopt";

/** Returns a measurement of a whole process, which must print `expected`. */
function running(program: string, args: readonly string[], expected: string): () => number {
  return () =>
    nanosecondsFor(() => {
      if (execute(program, args, PROJECT) !== expected)
        throw new Error(`${program} printed something else`);
    });
}

const nativeOutput = (words: readonly string[]): string =>
  execute(systemProgram('getopt'), [...TABLES, '--', ...words]);

/** Measures a call that sh passes to Node, because its option is not ASCII. */
export function command(): Section {
  const { node, ours } = inPairs(151, 'node', {
    node: running('node', [save('', 'js')], ''),
    ours: running(packageFile('bin/getopt'), ['-o', 'é', '--', '-é'], ' -é --\n'),
  });
  return {
    tables: {
      command: [
        ['process', 'time', 'relative'],
        ['Node on an empty file', time(node), ratio(1)],
        ['the command, when it starts Node', time(ours), ratio(ours / node)],
      ],
    },
  };
}

/** Returns a measurement of one `step`, in a shell that runs it `count` times. It must set `parsed`. */
function repeating(shell: string, step: string, count: number, expected: string): () => number {
  const script = `n=0; while [ $((n += 1)) -le ${count} ]; do ${step}; done; printf '%s\\n' "$parsed"`;
  const measure = running(shell, ['-c', script, 'prog', ...WORDS], expected);
  return () => measure() / count;
}

const compile = (...args: string[]): string => execute(packageFile('bin/getopt-compile'), args);

/** Measures each way of providing getopt to a script, on the standard command line. */
export function sh(): Section {
  const texts = {
    embedded: compile('--embed'),
    block: compile(...TABLES),
  };
  const program = save(compile('--standalone'), 'sh');
  chmodSync(join(PROJECT, program), 0o755);
  const calling = (name: string): string => `parsed=$(${name} ${TABLES.join(' ')} -- "$@")`;
  const steps = {
    [NATIVE]: calling(systemProgram('getopt')),
    'the function getopt': `. ./${save(texts.embedded, 'sh')}; ${calling('getopt')}`,
    'the standalone program': calling(`./${program}`),
    'the installed command': calling(packageFile('bin/getopt')),
    parse_options: `. ./${save(texts.block, 'sh')}; parse_options "$@"`,
  };
  const columns = ['dash', 'bash'].map((shell) => {
    const measures = Object.entries(steps).map(([name, step]): [string, () => number] => [
      name,
      repeating(shell, step, CALLS, nativeOutput(WORDS)),
    ]);
    const empty = repeating(shell, `parsed=$(${systemProgram('true')})`, CALLS, '\n');
    return inPairs(15, NATIVE, {
      ...Object.fromEntries(measures),
      'starting an empty program': empty,
    });
  });
  const relativeTime = (times: Record<string, number>, name: string): string =>
    ratio(times[name] / times[NATIVE]);
  const dash = relativeTime(columns[0], 'the function getopt');
  const bash = relativeTime(columns[1], 'the function getopt');
  return {
    headline: `In a script, the embedded \`getopt\` takes ${dash} times as long as util-linux's in dash, and ${bash} times as long in bash.`,
    tables: {
      sh: [
        ['implementation', 'dash', 'relative', 'bash', 'relative'],
        ...Object.keys(columns[0]).map((name) => [
          name,
          ...columns.flatMap((times) => [time(times[name]), relativeTime(times, name)]),
        ]),
      ],
      'sh-sizes': [
        ['block', 'size'],
        ['for getopt', size(texts.embedded.length)],
        ['for parse_options', size(texts.block.length)],
      ],
    },
  };
}

/** For each kind of input: its largest size, and functions that make its arguments and long options. */
const LONG_INPUTS: Record<
  string,
  [size: number, words: (size: number) => string[], names?: (size: number) => string]
> = {
  '10,000 operands': [1e4, (count) => Array.from({ length: count }, (_, nth) => `file${nth}`)],
  '10,000 options': [1e4, (count) => Array.from({ length: count }, (_, nth) => `--include=${nth}`)],
  '100 kB with an apostrophe': [1e5, (length) => [`${'x'.repeat(length)}'`]],
  '100 kB of apostrophes': [1e5, (length) => ["'".repeat(length)]],
  '100 kB attached to a short option': [1e5, (length) => [`-e${'x'.repeat(length)}`]],
  '10,000 declared long options': [
    1e4,
    (count) => [`--n${count - 1}`],
    (count) => Array.from({ length: count }, (_, nth) => `n${nth}`).join(),
  ],
};

/** Measures how much longer ten times the input takes. UTF-8 is the slowest case for bash's patterns. */
export function shScaling(): Section {
  const embedded = compile('--embed');
  const script = save(`export LC_ALL=C.UTF-8\n${embedded}getopt "$@"`, 'sh');
  const shells = ['dash', 'bash', 'zsh', 'ksh', 'mksh', 'busybox ash'];
  const rows = Object.entries(LONG_INPUTS).map(([name, [most, wordsFor, namesFor]]) => [
    name,
    ...shells.map((shell) => {
      const [program, ...flags] = shell.split(' ');
      const measurementFor = (count: number): (() => number) => {
        const args = [...TABLES, '-l', namesFor?.(count) ?? '', '--', ...wordsFor(count)];
        return running(
          program,
          [...flags, script, ...args],
          execute(systemProgram('getopt'), args),
        );
      };
      const times = sideBySide(3, {
        tenth: measurementFor(most / 10),
        whole: measurementFor(most),
      });
      return `${number(times.whole / times.tenth)} (${time(times.whole)})`;
    }),
  ]);
  return { tables: { 'sh-scaling': [['input', ...shells], ...rows] } };
}

// What a shell script pays: for the getopt command, and for a compiled function.
import { packageFile } from '../conformance/package-files';
import { systemProgram } from '../scripts/system-program';
import { PROJECT, save } from './project';
import type { Section } from './section';
import { execute, nanosecondsFor, sideBySide } from './timing';
import { number, ratio, time } from './units';
import { WORKLOADS } from './workloads';

const TABLES = ['-o', 'rne:k:w', '-l', 'verbose,include:'];
const WORDS = WORKLOADS.line.args;
const SHELLS = ['dash', 'bash'];
const CALLS = 300;
const OPERAND_COUNTS = [1000, 10_000, 30_000];

/** A measurement of a whole process, which must print `expected`. */
function running(program: string, args: readonly string[], expected: string): () => number {
  return () =>
    nanosecondsFor(() => {
      if (execute(program, args, PROJECT) !== expected)
        throw new Error(`${program} printed something else`);
    });
}

const nativeOutput = (words: readonly string[]): string =>
  execute(systemProgram('getopt'), [...TABLES, '--', ...words]);

export function command(): Section {
  const [args, expected] = [[...TABLES, '--', ...WORDS], nativeOutput(WORDS)];
  const { native, node, ours } = sideBySide(301, {
    native: running(systemProgram('getopt'), args, expected),
    node: running('node', [save('', 'js')], ''),
    ours: running(packageFile('bin/getopt'), args, expected),
  });
  return {
    headline: `The \`getopt\` command takes ${time(ours)}, or ${ratio(ours / node)} times as long as Node on an empty file; util-linux's takes ${time(native)}.`,
    tables: {
      command: [
        ['process', 'time'],
        ["util-linux's getopt", time(native)],
        ['Node on an empty file', time(node)],
        ['this getopt', time(ours)],
      ],
    },
  };
}

export function compiled(): Section {
  const source = save(execute(packageFile('bin/getopt-compile'), TABLES), 'sh');
  const steps = {
    native: `parsed=$(${systemProgram('getopt')} ${TABLES.join(' ')} -- "$@")`,
    ours: `. ./${source}; parse_options "$@"`,
  };
  function repeating(
    shell: string,
    step: string,
    count: number,
    words: readonly string[],
  ): () => number {
    const script = `n=0; while [ $((n += 1)) -le ${count} ]; do ${step}; done; printf '%s\\n' "$parsed"`;
    const measure = running(shell, ['-c', script, 'prog', ...words], nativeOutput(words));
    return () => measure() / count;
  }

  const results = SHELLS.map((shell) => {
    const { native, ours } = sideBySide(11, {
      native: repeating(shell, steps.native, CALLS, WORDS),
      ours: repeating(shell, steps.ours, CALLS, WORDS),
    });
    const long = OPERAND_COUNTS.map((count): [number, () => number] => [
      count,
      repeating(
        shell,
        steps.ours,
        1,
        Array.from({ length: count }, (_, index) => `file${index}`),
      ),
    ]);
    return { shell, native, ours, long: Object.values(sideBySide(3, Object.fromEntries(long))) };
  });
  const gains = results.map(
    ({ shell, native, ours }) => `${number(native / ours)} times as fast in ${shell}`,
  );
  return {
    headline: `A compiled function, beside a call of util-linux's getopt, is ${gains.join(' and ')}.`,
    tables: {
      compiled: [
        [
          'shell',
          "util-linux's getopt",
          'compiled',
          ...OPERAND_COUNTS.map((count) => `${number(count)} operands`),
        ],
        ...results.map(({ shell, native, ours, long }) => [
          shell,
          ...[native, ours, ...long].map(time),
        ]),
      ],
    },
  };
}

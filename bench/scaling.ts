// Measures how time and memory grow on very long inputs, where a simple scanner would be quadratic.
import { getopt_long } from 'getopt-long';
import type { DialectName, Parser } from 'getopt-long';
import { timeGlibc } from './glibc';
import type { Section } from './section';
import { median, nanosecondsFor } from './timing';
import { number, size as bytes, time } from './units';

const SIZES = [10_000, 100_000, 1_000_000];
const LONGOPTS = [{ name: 'file', has_arg: 1, val: 'f' }];

interface Shape {
  words(size: number): string[];
  dialect?: DialectName;
  afterCall?(g: Parser): void;
  /** The number of options that the calls must return, and of operands that must remain. */
  expected(size: number): { options: number; operands: number };
}

const repeated = (pair: string[], size: number): string[] =>
  Array.from({ length: size }, (_, index) => pair[index % 2]);
/** Copies the text, so that V8 does not flatten a concatenated string during the measurement. */
const flat = (text: string): string => Buffer.from(text).toString();

const ALTERNATING: Shape = {
  words: (size) => repeated(['x', '-a'], size),
  expected: (size) => ({ options: size / 2, operands: size / 2 }),
};

const SHAPES: Record<string, Shape> = {
  'arguments, alternating operands and options': ALTERNATING,
  'alternating arguments, in the FreeBSD dialect': { ...ALTERNATING, dialect: 'freebsd' },
  'arguments, with optind changed after every call': {
    words: (size) => repeated(['-f', 'x'], size),
    afterCall: (g) => g.optind--,
    expected: (size) => ({ options: size / 2, operands: size / 2 }),
  },
  'short options in one argument': {
    words: (size) => [flat(`-${'a'.repeat(size)}`)],
    expected: (size) => ({ options: size, operands: 0 }),
  },
  'tens of bytes in one option argument (100 kB to 10 MB)': {
    words: (size) => [flat(`--file=${'x'.repeat(10 * size)}`)],
    expected: () => ({ options: 1, operands: 0 }),
  },
};

function timeOnce(shape: Shape, size: number): number {
  const argv = ['prog'].concat(shape.words(size));
  const { options, operands } = shape.expected(size);
  return nanosecondsFor(() => {
    const g = getopt_long(argv, 'af:', LONGOPTS, { posixlyCorrect: false, dialect: shape.dialect });
    let count = 0;
    for (; g.getopt() !== -1 && g.error === null; count++) shape.afterCall?.(g);
    if (count !== options || argv.length - g.optind !== operands)
      throw new Error('getopt-long gave a wrong result');
  });
}

/** Returns the nanoseconds for each shape at each size. */
function scalingTimes(): Record<string, number[]> {
  const times = (shape: Shape): number[] =>
    SIZES.map((size) => median(Array.from({ length: 9 }, () => timeOnce(shape, size))));
  return Object.fromEntries(Object.entries(SHAPES).map(([name, shape]) => [name, times(shape)]));
}

/** glibc is quadratic on this input, so a million arguments would take minutes and are skipped. */
function glibcScalingTimes(): number[] {
  const workload = {
    declared: [{ name: 'a', takesValue: false }],
    args: ['x', '-a'],
    expected: { options: { a: true as const }, operands: ['x'] },
  };
  return SIZES.map((size) =>
    size > 100_000
      ? NaN
      : median([1, 1, 1].map((repeats) => timeGlibc(workload, repeats, size / 2))),
  );
}

function heapSize(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

/**
 * Returns the bytes that a parser holds just before its last call, which is when it holds the most.
 */
function heldBytes(): number[] {
  function measure(size: number): number {
    const g = getopt_long(['prog'].concat(ALTERNATING.words(size)), 'a', [], {
      posixlyCorrect: false,
    });
    const before = heapSize();
    for (let count = 0; count < size / 2; count++) g.getopt();
    const held = heapSize() - before;
    return g.getopt() === -1 ? held : NaN;
  }
  return SIZES.map((size) => median([size, size, size].map(measure)));
}

export function scaling(): Section {
  const ours = scalingTimes();
  const glibc = glibcScalingTimes();
  return {
    tables: {
      scaling: [
        ['number of', ...SIZES.map(number)],
        ...Object.entries(ours).map(([name, times]) => [name, ...times.map(time)]),
        ['alternating arguments: memory used', ...heldBytes().map(bytes)],
        ['alternating arguments: glibc', ...glibc.map(time)],
      ],
    },
  };
}

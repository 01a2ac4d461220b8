// Inputs that make a careless scanner quadratic.
import { getopt_long } from 'getopt-long';
import type { DialectName, Parser } from 'getopt-long';
import { timeGlibc } from './glibc';
import type { Section } from './section';
import { median, nanosecondsFor } from './timing';
import { number, size as bytes, time } from './units';

const SIZES = [10_000, 100_000, 1_000_000];
const ROWS = [{ name: 'file', has_arg: 1, val: 'f' }];

interface Shape {
  words(size: number): string[];
  dialect?: DialectName;
  afterCall?(g: Parser): void;
  /** How many calls return an option, and how many operands are left. */
  expected(size: number): [number, number];
}

const repeated = (pair: string[], size: number): string[] =>
  Array.from({ length: size }, (_, index) => pair[index % 2]);
const flat = (text: string): string => Buffer.from(text).toString();

const ALTERNATING: Shape = {
  words: (size) => repeated(['x', '-a'], size),
  expected: (size) => [size / 2, size / 2],
};

const SHAPES: Record<string, Shape> = {
  'words, operands and options alternating': ALTERNATING,
  'words alternating, as FreeBSD': { ...ALTERNATING, dialect: 'freebsd' },
  'words, with optind moved at every call': {
    words: (size) => repeated(['-f', 'x'], size),
    afterCall: (g) => g.optind--,
    expected: (size) => [size / 2, size / 2],
  },
  'letters in one cluster': {
    words: (size) => [flat(`-${'a'.repeat(size)}`)],
    expected: (size) => [size, 0],
  },
  'tens of bytes in one value': {
    words: (size) => [flat(`--file=${'x'.repeat(10 * size)}`)],
    expected: () => [1, 0],
  },
};

function timeOnce(shape: Shape, size: number): number {
  const argv = ['prog'].concat(shape.words(size));
  const [options, operands] = shape.expected(size);
  return nanosecondsFor(() => {
    const g = getopt_long(argv, 'af:', ROWS, { posixlyCorrect: false, dialect: shape.dialect });
    let count = 0;
    for (; g.getopt() !== -1 && g.error === null; count++) shape.afterCall?.(g);
    if (count !== options || argv.length - g.optind !== operands)
      throw new Error('getopt-long parsed wrongly');
  });
}

/** Nanoseconds for each shape at each size. */
function scalingTimes(): Record<string, number[]> {
  const times = (shape: Shape): number[] =>
    SIZES.map((size) => median(Array.from({ length: 9 }, () => timeOnce(shape, size))));
  return Object.fromEntries(Object.entries(SHAPES).map(([name, shape]) => [name, times(shape)]));
}

/** A million words would take minutes. */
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

/** The bytes that a parser holds just before its last call, when it holds the most. */
function heldBytes(): number[] {
  const heapSize = (): number => (gc!(), process.memoryUsage().heapUsed);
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
  const [ours, glibc] = [scalingTimes(), glibcScalingTimes()];
  return {
    tables: {
      scaling: [
        ['how many', ...SIZES.map(number)],
        ...Object.entries(ours).map(([name, times]) => [name, ...times.map(time)]),
        ['words alternating: memory held', ...heldBytes().map(bytes)],
        ['words alternating: glibc', ...glibc.map(time)],
      ],
    },
  };
}

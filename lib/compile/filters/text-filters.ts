// Predicts what common text tools would print for some lines, without starting any program.
import { awk } from './awk';
import { UnsupportedError, parseArguments, requireInteger } from './filter';
import type { Filter } from './filter';
import { grep } from './grep';
import { sed } from './sed';

type Range = [start: number, end?: number];

const sliceBytes = (lines: readonly string[], range: Range): string[] =>
  lines
    .join('\n')
    .slice(...range)
    .split('\n');

/** Builds head or tail, whose count may be written `-5`, `+5`, `-n 5` or `-c 5`. */
function slicingFilter(rangeFor: (count: number, isFromStart: boolean) => Range): Filter {
  return (args, lines) => {
    const modernArgs = args.map((word, index) =>
      /^-[nc]$/.test(args[index - 1]) ? word : word.replace(/^(?:-(?=\d)|(?=\+))/, '-n'),
    );
    const { operands, argumentsOf } = parseArguments(modernArgs, 'n:c:q');
    if (operands.length > 0) throw new UnsupportedError();
    const bytes = argumentsOf('c').at(-1);
    const count = bytes ?? argumentsOf('n').at(-1) ?? '10';
    const range = rangeFor(requireInteger(count), count.startsWith('+'));
    return bytes === undefined ? lines.slice(...range) : sliceBytes(lines, range);
  };
}

const cat: Filter = (args, lines) => {
  if (parseArguments(args, 'u').operands.length > 0) throw new UnsupportedError();
  return lines;
};

const dd: Filter = (args, lines) => {
  function operand(name: RegExp): number | undefined {
    const word = args.findLast((each) => name.test(each));
    return word === undefined ? undefined : requireInteger(word.replace(name, ''));
  }
  const skip = operand(/^i?skip=/);
  const count = operand(/^count=/);
  if (skip === undefined && count === undefined) return lines;
  const blockSize = operand(/^i?bs=/) ?? 512;
  const start = (skip ?? 0) * blockSize;
  return sliceBytes(lines, [start, start + (count ?? Infinity) * blockSize]);
};

const FILTERS = new Map<string, Filter>(
  Object.entries<Filter>({
    awk,
    cat,
    dd,
    egrep: (args, lines) => grep(['-E', ...args], lines),
    fgrep: (args, lines) => grep(['-F', ...args], lines),
    grep,
    head: slicingFilter((count) => [0, count]),
    sed,
    tail: slicingFilter((count, isFromStart) => [
      isFromStart ? Math.max(0, count - 1) : -Math.abs(count),
    ]),
  }),
);

/** Also knows the names of other implementations, such as gsed and mawk. */
export function filterFor(program: string): Filter | undefined {
  return FILTERS.get(program) ?? FILTERS.get(program.replace(/^[gmn]/, ''));
}

/** Returns the result of an emulation, or undefined if it meets a feature that is not emulated. */
export function ifSupported<Result>(emulate: () => Result): Result | undefined {
  try {
    return emulate();
  } catch (error) {
    // V8 compiles a regular expression at its first use, and may find it too large only then.
    const isTooComplex = error instanceof SyntaxError || error instanceof RangeError;
    if (error instanceof UnsupportedError || isTooComplex) return undefined;
    throw error;
  }
}

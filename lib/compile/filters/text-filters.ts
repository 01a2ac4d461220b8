// What the usual text tools would print for a script. No program is started to find out.
import { getopt_long } from '../../getopt';
import { toRegExp } from './regular-expression';
import { sed } from './sed';
import { MEASURED, isLiteral, isOwnFile } from '../analysis/word-values';
import type { Invocation } from '../analysis/word-values';

/** It throws a SyntaxError where it cannot tell. */
type Filter = (args: readonly string[], lines: readonly string[]) => readonly string[];

interface Reading {
  /** The letters that take no argument. */
  readonly flags: string;
  readonly operands: string[];
  argumentsOf(letter: string): string[];
}

const LONG_OPTIONS = Object.entries({
  lines: 'n:',
  bytes: 'c:',
  quiet: 'n',
  'regexp-extended': 'E',
  'extended-regexp': 'E',
  expression: 'e:',
}).map(([name, [val, colon]]) => ({ name, has_arg: Number(colon === ':'), val }));

function read(args: readonly string[], optstring: string): Reading {
  const g = getopt_long(['', ...args], `:${optstring}`, LONG_OPTIONS, {
    offset: 0,
    posixlyCorrect: false,
  });
  const found = [...g.entries()];
  if (found.some(([letter]) => letter === '?')) throw new SyntaxError('an unknown option');
  return {
    flags: found.flatMap(([letter, value]) => (value === null ? letter : [])).join(''),
    operands: g.argv.slice(g.optind).filter((word) => !isOwnFile(word)),
    argumentsOf: (wanted) => found.flatMap(([letter, value]) => (letter === wanted ? value! : [])),
  };
}

/** The count of head or tail, which may be written `-5`, `+5`, `-n 5` or `-c 5`. */
function countIn(args: readonly string[]): { count: string; isInBytes: boolean } {
  const reading = read(
    args.map((word, nth) =>
      /^-n|^-c/.test(args[nth - 1]) ? word : word.replace(/^(?:-(?=\d)|(?=\+))/, '-n'),
    ),
    'n:c:q',
  );
  const [[lines], [bytes]] = [reading.argumentsOf('n'), reading.argumentsOf('c')];
  const count = bytes ?? lines ?? '10';
  if (!/^[+-]?\d+$/.test(count) || reading.operands.length > 0) throw new SyntaxError(count);
  return { count, isInBytes: bytes !== undefined };
}

const cutting =
  (cut: (count: string) => [start: number, end?: number]): Filter =>
  (args, lines) => {
    const { count, isInBytes } = countIn(args);
    return isInBytes
      ? lines
          .join('\n')
          .slice(...cut(count))
          .split('\n')
      : lines.slice(...cut(count));
  };

const grep =
  (implied: string): Filter =>
  (args, lines) => {
    const reading = read([implied, ...args], 'e:m:A:EFPabchinoqsvx');
    const [{ flags }, given] = [reading, reading.argumentsOf('e')];
    const patterns = (given.length > 0 ? given : reading.operands.slice(0, 1)).map((text) => {
      if (!isLiteral(text)) throw new SyntaxError(text);
      const pattern = flags.includes('F') ? text.replace(/[\\.*[^$]/g, '\\$&') : text;
      return toRegExp(
        flags.includes('x') ? `^${pattern}$` : pattern,
        /[EP]/.test(flags),
        flags.includes('i') ? 'i' : '',
      );
    });
    const isChosen = (line: string): boolean =>
      patterns.some((each) => each.test(line)) !== flags.includes('v');
    const [[most = Infinity], [after = 0]] = [reading.argumentsOf('m'), reading.argumentsOf('A')];
    let [matches, lastShown] = [0, -1];
    return lines.filter((line, index) => {
      if (matches < Number(most) && isChosen(line))
        [matches, lastShown] = [matches + 1, index + Number(after)];
      return index <= lastShown;
    });
  };

const runSed: Filter = (args, lines) => {
  const reading = read(args, 'e:i::nEr');
  const given = reading.argumentsOf('e');
  const program = given.length > 0 ? given.join('\n') : (reading.operands[0] ?? '');
  return sed(program, reading.flags, lines);
};

/** Only an estimate: every line that one of its numbers or patterns picks, unless it exits early. */
const awk: Filter = (args, lines) => {
  const [program = ''] = read(args, 'F:v:').operands;
  const numbers = [...program.matchAll(/NR\s*[<>=]=?\s*(\d+)/g)].map(([, number]) =>
    Number(number),
  );
  const counted = lines.slice(0, Math.max(0, ...numbers));
  if (/\bexit\b/.test(program)) return counted;
  const tests = program
    .replace(/sub\(\s*\/(\\.|[^\\/])*\//g, '')
    .match(/(?<=^|[\s;{}(!~&|,])\/(\\.|[^\\/\n])+\//g);
  if (tests === null) return numbers.length > 0 ? counted : lines;
  const patterns = tests.map((text) => toRegExp(text.slice(1, -1), true));
  return [...counted, ...lines.filter((line) => patterns.some((each) => each.test(line)))];
};

const FILTERS: Readonly<Record<string, Filter>> = {
  awk,
  cat: (_args, lines) => lines,
  dd: (args, lines) => {
    if (args.some((word) => /^(i?skip|count)=/.test(word))) throw new SyntaxError('an offset');
    return lines;
  },
  egrep: grep('-E'),
  fgrep: grep('-F'),
  grep: grep('-a'),
  head: cutting((count) => [0, Number(count)]),
  sed: runSed,
  tail: cutting((count) => [
    count.startsWith('+') ? Math.max(0, Number(count) - 1) : -Math.abs(Number(count)),
  ]),
};

/** Also under the names of GNU's and other versions, such as gsed and mawk. */
function filterNamed(program: string): Filter | undefined {
  return [program, program.replace(/^[gmn]/, '')]
    .map((name) => (Object.hasOwn(FILTERS, name) ? FILTERS[name] : undefined))
    .find(Boolean);
}

export const isFilter = ({ program }: Invocation): boolean => filterNamed(program) !== undefined;

/** What a pipeline makes of the lines, as far as it is made of filters; or null if that is unknown. */
export function outputOf(
  pipeline: readonly Invocation[],
  input: readonly string[],
): readonly string[] | null {
  let lines = input;
  for (const { program, args } of pipeline) {
    const filter = filterNamed(program);
    if (filter === undefined) break;
    if (args.some((word) => word.includes(MEASURED))) return [];
    try {
      lines = filter(args, lines);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      // If earlier stages have made the same of both versions, so will the rest.
      return lines.length === input.length ? null : lines;
    }
  }
  return lines;
}

// The command lines that the benchmark parses, and the correct result for each.

export interface Declared {
  /** A name of one character is a short option. */
  name: string;
  takesValue: boolean;
}

export const isShort = ({ name }: Declared): boolean => name.length === 1;
export const colon = ({ takesValue }: Declared): string => (takesValue ? ':' : '');

export function optstringOf(declared: readonly Declared[]): string {
  return declared
    .filter(isShort)
    .map((each) => each.name + colon(each))
    .join('');
}

export interface Found {
  options: Record<string, string | true>;
  operands: string[];
}

export interface Workload {
  declared: Declared[];
  args: string[];
  expected: Found;
}

/**
 * Makes new strings like those in a real argv. V8 would compare string literals faster, by
 * identity.
 */
export function wordsOf(line: string): string[] {
  return line.split(' ').map((word) => Buffer.from(word).toString());
}

/**
 * Interns a string by using it as a property key, so that it behaves like a literal in the source.
 */
const asLiteral = (text: string): string => Object.keys({ [text]: null })[0];

const OPTIONS = '-rn --verbose -e foo --include=src -k 3 -w';

function everyday(line: string): Workload {
  return {
    declared: ['r', 'n', 'verbose', 'e', 'include', 'k', 'w'].map((name) => ({
      name,
      takesValue: ['e', 'include', 'k'].includes(name),
    })),
    args: wordsOf(line),
    expected: {
      options: { r: true, n: true, verbose: true, e: 'foo', include: 'src', k: '3', w: true },
      operands: ['a.txt', 'b.txt', 'c.txt'],
    },
  };
}

/** A typical command line, with its operands in four different positions. */
export const SHAPES = {
  last: everyday(`${OPTIONS} a.txt b.txt c.txt`),
  first: everyday(`a.txt b.txt c.txt ${OPTIONS}`),
  'in between': everyday('-rn a.txt --verbose -e foo b.txt --include=src -k 3 c.txt -w'),
  'after --': everyday(`${OPTIONS} -- a.txt b.txt c.txt`),
};

const VERBS = 'add block check delete exclude force ignore keep list max'.split(' ');
const NOUNS = 'archive backup cache depth errors files groups hidden index links'.split(' ');

/** Uses ten options spread across a hundred. `spell` returns each name as the user types it. */
function hundred(spell: (name: string, index: number) => string): Workload {
  const declared = VERBS.flatMap((verb) =>
    NOUNS.map((noun, index) => ({
      name: asLiteral(`${verb}-${noun}`),
      takesValue: index % 3 === 0,
    })),
  );
  const used = declared.filter((_, index) => index % 11 === 0);
  const typed = used.map(
    ({ name, takesValue }, index) => `--${spell(name, index)}${takesValue ? '=value' : ''}`,
  );
  const options = Object.fromEntries(
    used.map(({ name, takesValue }) => [name, takesValue ? 'value' : (true as const)]),
  );
  return {
    declared,
    args: wordsOf(`${typed.join(' ')} file`),
    expected: { options, operands: ['file'] },
  };
}

export const WORKLOADS = {
  ...SHAPES,
  exact: hundred((name) => name),
  abbreviated: hundred((name, index) => (index % 2 === 0 ? name : name.slice(0, -2))),
};

export type WorkloadName = keyof typeof WORKLOADS;

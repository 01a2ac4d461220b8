// What is parsed, and what a correct parse finds.

export interface Declared {
  /** One letter is a short option. */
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

/** Fresh strings, as a process gets them: V8 compares those of the source by identity. */
export function wordsOf(line: string): string[] {
  return line.split(' ').map((word) => Buffer.from(word).toString());
}

/** The kind of string that a table in the source has: V8 keeps property keys the same way. */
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

/** The everyday line, by where its operands stand. */
export const SHAPES = {
  last: everyday(`${OPTIONS} a.txt b.txt c.txt`),
  first: everyday(`a.txt b.txt c.txt ${OPTIONS}`),
  'in between': everyday('-rn a.txt --verbose -e foo b.txt --include=src -k 3 c.txt -w'),
  'after --': everyday(`${OPTIONS} -- a.txt b.txt c.txt`),
};

const VERBS = 'add block check delete exclude force ignore keep list max'.split(' ');
const NOUNS = 'archive backup cache depth errors files groups hidden index links'.split(' ');

/** Ten options from all over a table of a hundred; `spell` gives each one's name as typed. */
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

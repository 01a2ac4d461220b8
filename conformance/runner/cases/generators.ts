// Generated tables and command lines. Most words are made from the table, so that a parser which
// stops at its first error still gets far; the rest come from small alphabets, and collide often.
import fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { CALLING_PATTERNS } from '../../protocol';
import type { Feature, FunctionName, Move, LongoptsEntry, ScanInput } from '../../protocol';
import type { CommandInput } from './case';

export function oneOf<const Item>(...items: Item[]): Arbitrary<Item> {
  return fc.constantFrom(...items);
}

export function rarely<Item>(rare: Arbitrary<Item>, usual: Item): Arbitrary<Item> {
  return fc.oneof({ weight: 4, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: rare });
}

export function textOf(
  units: Iterable<string>,
  minLength: number,
  maxLength: number,
): Arbitrary<string> {
  return fc.string({ unit: oneOf(...units), minLength, maxLength });
}

export function sample<Item>(arbitrary: Arbitrary<Item>, count: number, seed: number): Item[] {
  return fc.sample(arbitrary, { numRuns: count, seed, unbiased: true });
}

export const NAMES = [
  ...['a', 'b', 'all', 'almost', 'col', 'color', 'colour', 'file', 'files', 'force', 'W'],
  ...['no-color', 'dry-run', 'x.y', '__proto__', 'constructor', '-hidden', 'a=b'],
];
const LETTERS = 'aaabbbcccfff1W-+;?:=';
const VALUES = ['x', 'y', 'z', '', '-', '--', '-a', '-5', '07', 'true', 'k=v', '=', 'a "b"\n\\'];

const ALL: readonly Feature[] = ['optional-argument', 'stop-order', 'return-order', 'w-option'];

export function optstrings(features: readonly Feature[] = ALL): Arbitrary<string> {
  const having = (feature: Feature, text: string): string =>
    features.includes(feature) ? text : '';
  const letter = fc.tuple(
    oneOf(...LETTERS),
    oneOf('', '', '', ':', ':', having('optional-argument', '::')),
  );
  return fc
    .tuple(
      oneOf('', '', '', having('stop-order', '+'), having('return-order', '-')),
      rarely(oneOf(':'), ''),
      fc.array(letter, { maxLength: 6 }),
      rarely(oneOf(having('w-option', 'W;')), ''),
    )
    .map((parts) => parts.flat(2).join(''));
}

const cut = oneOf(0, 1, 2, 3, 4, 99, 99, 99);

/** A word that knows nothing of the table. */
export const strayWords: Arbitrary<string> = fc.oneof(
  oneOf(...VALUES, '-b', '-W'),
  textOf(`${LETTERS}z`, 1, 4).map((cluster) => `-${cluster}`),
  fc
    .tuple(
      oneOf('--', '--', '--', '-', '-W', ''),
      oneOf(...NAMES),
      cut,
      rarely(oneOf('=', '=v', '=a=b'), ''),
    )
    .map(([dashes, name, length, value]) => dashes + name.slice(0, length) + value),
);

type Phrase = (letters: string[], names: string[]) => string[];

const nth = (items: string[], index: number): string => items[index % items.length] ?? 'z';
const value = oneOf(...VALUES);
const index = fc.nat(11);

function withValue(word: string, how: string, text: string, joint: string): string[] {
  if (how === 'none') return [word];
  return how === 'attached' ? [word + joint + text] : [word, text];
}

const how = oneOf('none', 'none', 'attached', 'apart');
const phrases: Arbitrary<Phrase> = fc.oneof(
  oneOf('p', 'q', 'r', 'é').map((word): Phrase => () => [word]),
  strayWords.map((word): Phrase => () => [word]),
  fc.tuple(index, rarely(index, -1), how, value).map(
    ([first, second, place, text]): Phrase =>
      (letters) =>
        withValue(
          `-${nth(letters, first)}${second < 0 ? '' : nth(letters, second)}`,
          place,
          text,
          '',
        ),
  ),
  fc.tuple(rarely(oneOf('-', '-', '-W'), '--'), index, rarely(cut, 99), how, value).map(
    ([dashes, row, length, place, text]): Phrase =>
      (_, names) =>
        withValue(dashes + nth(names, row).slice(0, length), place, text, '='),
  ),
);
const lines = fc.array(phrases, { maxLength: 7 });

function spell(line: Phrase[], optstring: string, rows: readonly LongoptsEntry[]): string[] {
  const letters = [...optstring.replace(/^[+-]|:/g, '')];
  const names = rows.map(({ name }) => name);
  return line.flatMap((phrase) => phrase(letters, names));
}

function tables(features: readonly Feature[], names = NAMES): Arbitrary<LongoptsEntry[]> {
  const row = fc.record(
    {
      name: oneOf(...names),
      has_arg: oneOf(0, 0, 1, features.includes('optional-argument') ? 2 : 1),
      flag: rarely(oneOf(true), false),
      val: oneOf<LongoptsEntry['val']>('a', 'a', 97, 'f', '?', 0, 1, 256, -2),
    },
    { noNullPrototype: true },
  );
  return fc.array(row, { maxLength: 7 });
}

function moves(features: readonly Feature[]): Arbitrary<Move[]> {
  if (!features.includes('moves')) return fc.constant<Move[]>([]);
  const changes = [
    ...[1, 1, -1, -1, 2, -2, -3].map((by) => ({ by })),
    ...[0, 0, 1, 1, 2, 3, 99].map((to) => ({ to })),
    ...(features.includes('optreset') ? [1, 2, 3].map(() => ({ reset: true as const })) : []),
  ];
  const move = fc
    .tuple(fc.nat(5), oneOf(...changes))
    .map(([after, change]) => ({ after, ...change }));
  return fc.oneof(fc.constant<Move[]>([]), fc.array(move, { maxLength: 4 }));
}

/** CLIP refuses all tables but those with a long name for each letter. */
function pairedUp(optstring: string, rows: readonly LongoptsEntry[]): LongoptsEntry[] {
  const letters = [...new Set(optstring.replace(/^[+-]|W;|:/g, ''))];
  return rows.slice(0, letters.length).map((row, index) => ({ ...row, val: letters[index] }));
}

/** Without what only C can declare: a punctuation mark, an odd name, the same one twice. */
function everyday(optstring: string, rows: readonly LongoptsEntry[]): [string, LongoptsEntry[]] {
  const isFirst = (key: string, index: number, keys: string[]): boolean =>
    keys.indexOf(key) === index;
  const declared = optstring.match(/W;|\w:{0,2}/g) ?? [];
  const [letters, names] = [declared.map(([letter]) => letter), rows.map(({ name }) => name)];
  return [
    /^[+-]?/.exec(optstring)![0] +
      declared.filter(([letter], index) => isFirst(letter, index, letters)).join(''),
    rows.filter(({ name }, index) => /^\w[\w.-]+$/.test(name) && isFirst(name, index, names)),
  ];
}

/** Calls of these functions, made mostly with these features alone. */
export function scanInputs(
  functions: readonly FunctionName[],
  features: readonly Feature[],
  hasEverydayTables = false,
): Arbitrary<ScanInput> {
  return fc
    .tuple(
      oneOf(...functions.flatMap((name) => (name === 'getopt_long' ? [name, name] : name))),
      optstrings(features),
      tables(features, [...NAMES, '']),
      lines,
      rarely(oneOf(features.includes('stop-order')), false),
      rarely(oneOf(0), 1),
      moves(features),
      fc.nat(19).map((chance) => chance === 0 && features.includes('null-longopts')),
    )
    .map(([name, anyOptstring, anyRows, line, posixlyCorrect, opterr, moves, isNull]) => {
      const [optstring, rows] = hasEverydayTables
        ? everyday(anyOptstring, anyRows)
        : [anyOptstring, anyRows];
      const longopts =
        name === 'getopt' ? [] : name === 'getopt_long_clip' ? pairedUp(optstring, rows) : rows;
      const argv = ['prog', ...spell(line, optstring, longopts)];
      const table = isNull && /long(_only)?$/.test(name) ? null : longopts;
      return { function: name, optstring, longopts: table, argv, posixlyCorrect, opterr, moves };
    });
}

/** Calls that POSIX defines, but for a rare letter that it does not know. */
export function posixInputs(): Arbitrary<ScanInput> {
  return scanInputs(['getopt'], [], true).map(({ optstring, argv, ...rest }) => ({
    ...rest,
    optstring: (argv.length % 3 === 0 ? ':' : '') + optstring.replace(/W:?/, ''),
    argv: argv.map((word) =>
      word.replace(/^--?(?=.*[^-])/s, '-').replace(/(?<=^-\w*)\W+(?=\w)/, ''),
    ),
    posixlyCorrect: true,
  }));
}

/** The same inputs, a few of them as a real program would pass them: with habits, long, or twice. */
export function withCallers(
  inputs: Arbitrary<ScanInput>,
  features: readonly Feature[],
): Arbitrary<ScanInput> {
  const ifHas = <Each>(feature: Feature, rare: Arbitrary<Each>): Arbitrary<Each | undefined> =>
    features.includes(feature)
      ? rarely<Each | undefined>(rarely<Each | undefined>(rare, undefined), undefined)
      : fc.constant(undefined);
  const habits = rarely(
    fc.subarray(CALLING_PATTERNS.filter((habit) => features.includes(habit))),
    [],
  );
  return fc
    .tuple(
      inputs,
      habits,
      ifHas('long-input', fc.tuple(index, oneOf(70, 300, 1100, 9000))),
      ifHas('second-scan', inputs),
    )
    .map(([input, habits, [place, length] = [0, 0], other]) => {
      // A long cluster would be a long trace, so only a name, a value or an operand grows.
      const hasNames = input.function !== 'getopt' && input.longopts !== null;
      const grows = (word: string, nth: number): boolean =>
        nth === place % input.argv.length &&
        (/^[^-]/.test(word) || (hasNames && /^--./.test(word)));
      const argv = input.argv.map((word, nth) =>
        grows(word, nth) ? word.padEnd(length, 'x') : word,
      );
      const second = other &&
        input.longopts && {
          optind: 1,
          optstring: /^[+-]?/.exec(input.optstring)![0] + other.optstring.replace(/^[+-]+/, ''),
          ...(input.function !== 'getopt' && { longopts: other.longopts ?? [] }),
          argv: other.argv,
        };
      const opterr = habits.includes('first-values') ? 1 : input.opterr;
      return { ...input, argv, habits, opterr, ...(second && { second }) };
    });
}

/** A script's call of getopt(1): its own options, then `--` and the parameters. */
export function scriptCalls(
  flags: readonly string[],
): Arbitrary<{ own: string[]; parameters: string[] }> {
  return fc
    .tuple(fc.array(oneOf(...flags), { maxLength: 2 }), optstrings(), tables(ALL), lines)
    .map(([chosen, optstring, rows, line]) => {
      const names = rows.map(({ name, has_arg }) => name + ':'.repeat(has_arg));
      const own = [...chosen, '-o', optstring, ...(rows.length > 0 ? ['-l', names.join()] : [])];
      return { own, parameters: spell(line, optstring, rows) };
    });
}

export function commandInputs(): Arbitrary<CommandInput> {
  return fc
    .tuple(
      scriptCalls(['-a', '-a', '-q', '-Q', '-u', '-nname', '-ssh', '-stcsh']),
      rarely(oneOf(true), false),
    )
    .map(([{ own, parameters }, isStrict]) => ({
      args: [...own, '--', ...parameters],
      ...(isStrict && { env: { POSIXLY_CORRECT: '1' } }),
    }));
}

// Generates optstrings, longopts tables and command lines. Most arguments are made from the
// declared options, so that a parser that stops at its first error still reads much of the line.
// The rest come from small alphabets, so that they often collide with declared names.
import fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import type { Feature, FunctionName, LongoptsEntry, Move, ScanInput } from '../../protocol';
import type { CommandInput } from './case';

export function oneOf<const Item>(...items: Item[]): Arbitrary<Item> {
  return fc.constantFrom(...items);
}

/** Generates `rare` one time in five, and `usual` otherwise. */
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
const OPTION_CHARACTERS = 'aaabbbcccfff1W-+;?:=';
const VALUES = ['x', 'y', 'z', '', '-', '--', '-a', '-5', '07', 'true', 'k=v', '=', 'a "b"\n\\'];

const SYNTAX_FEATURES: readonly Feature[] = [
  'optional-argument',
  'stop-order',
  'return-order',
  'w-option',
];

export function optstrings(features: readonly Feature[] = SYNTAX_FEATURES): Arbitrary<string> {
  const ifSupported = (feature: Feature, text: string): string =>
    features.includes(feature) ? text : '';
  const option = fc.tuple(
    oneOf(...OPTION_CHARACTERS),
    oneOf('', '', '', ':', ':', ifSupported('optional-argument', '::')),
  );
  return fc
    .tuple(
      oneOf('', '', '', ifSupported('stop-order', '+'), ifSupported('return-order', '-')),
      rarely(oneOf(':'), ''),
      fc.array(option, { maxLength: 6 }),
      rarely(oneOf(ifSupported('w-option', 'W;')), ''),
    )
    .map((parts) => parts.flat(2).join(''));
}

const WHOLE_NAME = 99;
const prefixLengths = oneOf(0, 1, 2, 3, 4, WHOLE_NAME, WHOLE_NAME, WHOLE_NAME);

/** Generates arguments without regard to the declared options. */
export const strayWords: Arbitrary<string> = fc.oneof(
  oneOf(...VALUES, '-b', '-W'),
  textOf(`${OPTION_CHARACTERS}z`, 1, 4).map((group) => `-${group}`),
  fc
    .tuple(
      oneOf('--', '--', '--', '-', '-W', ''),
      oneOf(...NAMES),
      prefixLengths,
      rarely(oneOf('=', '=v', '=a=b'), ''),
    )
    .map(([dashes, name, length, value]) => dashes + name.slice(0, length) + value),
);

/** Produces one or two arguments, given the declared short and long options. */
type Template = (characters: string[], names: string[]) => string[];

const values = oneOf(...VALUES);
const indexes = fc.nat(11);
const placements = oneOf('none', 'none', 'attached', 'separate');

function pick(items: readonly string[], index: number): string {
  return items[index % items.length] ?? 'z';
}

function withValue(option: string, placement: string, value: string, separator: string): string[] {
  if (placement === 'none') return [option];
  return placement === 'attached' ? [option + separator + value] : [option, value];
}

const shortOptions = fc
  .tuple(indexes, rarely(indexes, -1), placements, values)
  .map(([first, second, placement, value]): Template => (characters) => {
    const group = pick(characters, first) + (second < 0 ? '' : pick(characters, second));
    return withValue(`-${group}`, placement, value, '');
  });

const longOptions = fc
  .tuple(
    rarely(oneOf('-', '-', '-W'), '--'),
    indexes,
    rarely(prefixLengths, WHOLE_NAME),
    placements,
    values,
  )
  .map(
    ([dashes, index, length, placement, value]): Template =>
      (_, names) =>
        withValue(dashes + pick(names, index).slice(0, length), placement, value, '='),
  );

const commandLines = fc.array(
  fc.oneof(
    oneOf('p', 'q', 'r', 'é').map((word): Template => () => [word]),
    strayWords.map((word): Template => () => [word]),
    shortOptions,
    longOptions,
  ),
  { maxLength: 7 },
);

function fillIn(line: Template[], optstring: string, entries: readonly LongoptsEntry[]): string[] {
  const characters = [...optstring.replace(/^[+-]|:/g, '')];
  const names = entries.map(({ name }) => name);
  return line.flatMap((template) => template(characters, names));
}

function longoptsTables(features: readonly Feature[], names = NAMES): Arbitrary<LongoptsEntry[]> {
  const entry = fc.record(
    {
      name: oneOf(...names),
      has_arg: oneOf(0, 0, 1, features.includes('optional-argument') ? 2 : 1),
      flag: rarely(oneOf(true), false),
      val: oneOf<LongoptsEntry['val']>('a', 'a', 97, 'f', '?', 0, 1, 256, -2),
    },
    { noNullPrototype: true },
  );
  return fc.array(entry, { maxLength: 7 });
}

function moveLists(features: readonly Feature[]): Arbitrary<Move[]> {
  if (!features.includes('moves')) return fc.constant<Move[]>([]);
  const actions = [
    ...[1, 1, -1, -1, 2, -2, -3].map((by) => ({ by })),
    ...[0, 0, 1, 1, 2, 3, 99].map((to) => ({ to })),
    ...(features.includes('optreset') ? [1, 2, 3].map(() => ({ reset: true as const })) : []),
  ];
  const move = fc
    .tuple(fc.nat(5), oneOf(...actions))
    .map(([after, action]) => ({ after, ...action }));
  return fc.oneof(fc.constant<Move[]>([]), fc.array(move, { maxLength: 4 }));
}

/** getopt_long_clip accepts only tables that have a long option for each short option. */
function pairWithShortOptions(
  optstring: string,
  entries: readonly LongoptsEntry[],
): LongoptsEntry[] {
  const characters = [...new Set(optstring.replace(/^[+-]|W;|:/g, ''))];
  return entries
    .slice(0, characters.length)
    .map((entry, index) => ({ ...entry, val: characters[index] }));
}

/** Removes what only C can declare: punctuation as an option, and the same option twice. */
function ordinaryOptstring(optstring: string): string {
  const declarations = optstring.match(/W;|\w:{0,2}/g) ?? [];
  const characters = declarations.map(([character]) => character);
  const firsts = declarations.filter(
    ([character], index) => characters.indexOf(character) === index,
  );
  return prefixOf(optstring) + firsts.join('');
}

/** Removes what only C can declare: unusual names, and the same name twice. */
function ordinaryEntries(entries: readonly LongoptsEntry[]): LongoptsEntry[] {
  const names = entries.map(({ name }) => name);
  return entries.filter(
    ({ name }, index) => /^\w[\w.-]+$/.test(name) && names.indexOf(name) === index,
  );
}

/** Returns the leading `+` or `-` of an optstring, or an empty string. */
export function prefixOf(optstring: string): string {
  return /^[+-]?/.exec(optstring)![0];
}

/** Generates calls of these functions, which mostly use only these features. */
export function scanInputs(
  functions: readonly FunctionName[],
  features: readonly Feature[],
  hasOrdinaryOptions = false,
): Arbitrary<ScanInput> {
  return fc
    .tuple(
      oneOf(...functions.flatMap((name) => (name === 'getopt_long' ? [name, name] : name))),
      optstrings(features),
      longoptsTables(features, [...NAMES, '']),
      commandLines,
      rarely(oneOf(features.includes('stop-order')), false),
      rarely(oneOf(0), 1),
      moveLists(features),
      fc.nat(19).map((chance) => chance === 0 && features.includes('null-longopts')),
    )
    .map(([name, anyOptstring, anyEntries, line, posixlyCorrect, opterr, moves, isNull]) => {
      const optstring = hasOrdinaryOptions ? ordinaryOptstring(anyOptstring) : anyOptstring;
      let entries = hasOrdinaryOptions ? ordinaryEntries(anyEntries) : anyEntries;
      if (name === 'getopt') entries = [];
      if (name === 'getopt_long_clip') entries = pairWithShortOptions(optstring, entries);
      const argv = ['prog', ...fillIn(line, optstring, entries)];
      const longopts = isNull && /long(_only)?$/.test(name) ? null : entries;
      return { function: name, optstring, longopts, argv, posixlyCorrect, opterr, moves };
    });
}

/** Generates calls whose result POSIX specifies. */
export function posixInputs(): Arbitrary<ScanInput> {
  return scanInputs(['getopt'], [], true).map(({ optstring, argv, ...rest }) => ({
    ...rest,
    optstring: (argv.length % 3 === 0 ? ':' : '') + optstring.replace(/W:?/, ''),
    // POSIX says little about `--name`, so most of those become groups of short options.
    argv: argv.map((word) => word.replace(/^--(?=..)/s, '-')),
    posixlyCorrect: true,
  }));
}

/** Generates a script's call of getopt(1): the command's own options, and the parameters. */
export function scriptCalls(
  flags: readonly string[],
): Arbitrary<{ own: string[]; parameters: string[] }> {
  return fc
    .tuple(
      fc.array(oneOf(...flags), { maxLength: 2 }),
      optstrings(),
      longoptsTables(SYNTAX_FEATURES),
      commandLines,
    )
    .map(([chosenFlags, optstring, entries, line]) => {
      const names = entries.map(({ name, has_arg }) => name + ':'.repeat(has_arg));
      const longFlag = entries.length > 0 ? ['-l', names.join()] : [];
      const own = [...chosenFlags, '-o', optstring, ...longFlag];
      return { own, parameters: fillIn(line, optstring, entries) };
    });
}

export function commandInputs(): Arbitrary<CommandInput> {
  return fc
    .tuple(
      scriptCalls(['-a', '-a', '-q', '-Q', '-u', '-nname', '-ssh', '-stcsh']),
      rarely(oneOf(true), false),
    )
    .map(([{ own, parameters }, posixlyCorrect]) => ({
      args: [...own, '--', ...parameters],
      ...(posixlyCorrect && { env: { POSIXLY_CORRECT: '1' } }),
    }));
}

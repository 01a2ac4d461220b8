// Varies generated inputs to expose a parser that caches a value, narrows one, or compares loosely.
import fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { CALLING_PATTERNS } from '../../protocol';
import type { Change, Feature, LongoptsEntry, ScanInput } from '../../protocol';
import { oneOf, prefixOf, rarely } from './generators';

type Variation = (input: ScanInput) => ScanInput;

const unchanged: Variation = (input) => input;

/** Each of these equals 'a' or 0 after it is narrowed to 8 or 16 bits. */
const WIDE_VALUES = [353, 65633, -159, 65536, 0x7fff0061];

function hasLongopts(input: ScanInput): boolean {
  return /long(_only)?$/.test(input.function) && input.longopts !== null;
}

function withCallingPatterns(features: readonly Feature[]): Arbitrary<Variation> {
  const supported = CALLING_PATTERNS.filter((pattern) => features.includes(pattern));
  return fc.subarray(supported).map((habits) => (input) => ({
    ...input,
    habits: [...new Set([...(input.habits ?? []), ...habits])],
    opterr: habits.includes('first-values') ? 1 : input.opterr,
  }));
}

/** A long group of short options would make a long trace, so only other arguments grow. */
const withLongArgument: Arbitrary<Variation> = fc
  .tuple(fc.nat(11), oneOf(70, 300, 1100, 9000))
  .map(([position, length]) => (input) => {
    const index = position % input.argv.length;
    const word = input.argv[index];
    const canGrow = /^[^-]/.test(word) || (hasLongopts(input) && /^--./.test(word));
    return canGrow ? { ...input, argv: input.argv.with(index, word.padEnd(length, 'x')) } : input;
  });

/** Adds two entries that are nearly or exactly equivalent, and an argument that resembles both. */
function withSimilarEntries(features: readonly Feature[]): Arbitrary<Variation> {
  const hasArg = oneOf(0, 1, features.includes('optional-argument') ? 2 : 1);
  const members = fc.record({
    has_arg: hasArg,
    flag: fc.boolean(),
    val: oneOf(97, ...WIDE_VALUES),
  });
  const stems = oneOf('same-', 'same-'.repeat(8));
  const endings = oneOf('', '', 'one', 'two', 'ONE', 'one-', 'twos');
  const changedMembers = oneOf('has_arg', 'flag', 'val', 'val', null, null);
  const hasOwnFlags = fc.boolean().map((wanted) => wanted && features.includes('own-flags'));
  return fc
    .tuple(members, members, changedMembers, stems, endings, rarely(oneOf('_'), '-'), hasOwnFlags)
    .map(([first, other, changed, stem, ending, separator, ownFlags]) => (input) => {
      if (!hasLongopts(input)) return input;
      const entries: LongoptsEntry[] = [
        { name: `${stem}one`, ...first },
        { name: `${stem}two`, ...first, ...(changed && { [changed]: other[changed] }) },
      ];
      const argument = `--${stem.replaceAll('-', separator)}${ending}`;
      return {
        ...input,
        longopts: [...(input.longopts ?? []), ...entries],
        argv: input.argv.toSpliced(1, 0, argument),
        ...(ownFlags && { habits: ['own-flags'] }),
      };
    });
}

const withUpperCaseArgument: Arbitrary<Variation> = fc.nat(11).map((position) => (input) => {
  const index = position % input.argv.length;
  return { ...input, argv: input.argv.with(index, input.argv[index].toUpperCase()) };
});

const withUnusualOpterr: Arbitrary<Variation> = oneOf(2, -1, 256, 65536).map(
  (opterr) => (input) => ({ ...input, opterr }),
);

/** Libraries differ in when they read the prefix of optstring, so only a reset may change it. */
function withPrefixOf(original: string, optstring: string): string {
  return prefixOf(original) + optstring.replace(/^[+-]+/, '');
}

function withSecondScan(inputs: Arbitrary<ScanInput>): Arbitrary<Variation> {
  return fc.tuple(inputs, oneOf(1, 1, 0)).map(([other, optind]) => (input) => {
    if (input.longopts === null) return input;
    const second = {
      optind,
      optstring: optind === 0 ? other.optstring : withPrefixOf(input.optstring, other.optstring),
      ...(input.function !== 'getopt' && { longopts: other.longopts ?? [] }),
      argv: other.argv,
    };
    return { ...input, second };
  });
}

function withChange(inputs: Arbitrary<ScanInput>): Arbitrary<Variation> {
  const members = oneOf('optstring', 'longopts', 'append', 'opterr', 'posixlyCorrect');
  return fc.tuple(inputs, members, oneOf(1, 1, 2)).map(([other, member, after]) => (input) => {
    if (input.function === 'getopt_long_clip') return input;
    if (member === 'longopts' && !hasLongopts(input)) return input;
    const values: Required<Change> = {
      after,
      optstring: withPrefixOf(input.optstring, other.optstring),
      longopts: other.longopts ?? [],
      append: other.argv.slice(1),
      opterr: input.opterr === 0 ? 1 : 0,
      posixlyCorrect: !input.posixlyCorrect,
    };
    // A library reads the environment again only when the caller restarts the scan.
    const moves = member === 'posixlyCorrect' ? [{ after, to: 0 }] : [];
    // New options show their effect only if some arguments use them.
    const usage = member === 'optstring' || member === 'longopts' ? { append: values.append } : {};
    return { ...input, moves, changes: [{ after, [member]: values[member], ...usage }] };
  });
}

function inPlace(vary: Variation): Variation {
  return (input) => ({ ...vary(input), habits: ['reused-memory'] });
}

/** Returns the same inputs, some of them varied in the ways that `features` allows. */
export function withCallers(
  inputs: Arbitrary<ScanInput>,
  features: readonly Feature[],
): Arbitrary<ScanInput> {
  const ifSupported = (
    feature: Feature,
    variation: Arbitrary<Variation>,
  ): Arbitrary<Variation>[] => (features.includes(feature) ? [variation] : []);
  const variations = fc.oneof(
    withSimilarEntries(features),
    withUpperCaseArgument,
    withUnusualOpterr,
    ...ifSupported('long-input', withLongArgument),
    ...ifSupported('second-scan', withSecondScan(inputs)),
    ...ifSupported('changes', withChange(inputs)),
    ...(features.includes('changes')
      ? ifSupported('reused-memory', withChange(inputs).map(inPlace))
      : []),
  );
  return fc
    .tuple(
      inputs,
      fc.oneof(fc.constant(unchanged), variations),
      rarely(withCallingPatterns(features), unchanged),
    )
    .map(([input, vary, addCallingPatterns]) => addCallingPatterns(vary(input)));
}

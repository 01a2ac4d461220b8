// Makes an input smaller while it still fails. fast-check shrinks only the choices that generated
// an input, which leaves options in the input that the failure does not need.
import type { ScanInput } from '../../protocol';
import type { CaseInput, CommandInput } from './case';

/** Returns every list that results from removing one item. */
function withoutOne<Item>(items: readonly Item[]): Item[][] {
  return items.map((_, index) => items.toSpliced(index, 1));
}

/** A longer text is cut in large parts, because trying each character would take too long. */
const MAX_LENGTH_FOR_SMALL_CUTS = 40;

/** Removes one item of a comma-separated list, one option with its colons, or one character. */
function shorterTexts(text: string): string[] {
  if (text.length > MAX_LENGTH_FOR_SMALL_CUTS) {
    return [2, 16].map((divisor) => text.slice(0, -Math.ceil(text.length / divisor)));
  }
  const splits = [/[^,]+,?/gu, /.[:;]*/gsu, /./gsu].map((unit) => text.match(unit) ?? []);
  return [...new Set(splits.flatMap((units) => withoutOne(units).map((rest) => rest.join(''))))];
}

function countSpecialWords(words: readonly string[]): number {
  return words.filter((word) => /^-{0,2}$/.test(word)).length;
}

/** Removes or shortens arguments, except the first. */
function shorterArgvs(argv: readonly string[]): string[][] {
  const withFewer = [1, 2].flatMap((count) =>
    argv.map((_, index) => argv.toSpliced(index, count)).slice(1),
  );
  const withShorter = argv.flatMap((word, index) =>
    index === 0 ? [] : shorterTexts(word).map((shorter) => argv.with(index, shorter)),
  );
  // An argument is not cut down to "", "-" or "--", which could trigger a different bug.
  const specialCount = countSpecialWords(argv);
  return [...withFewer, ...withShorter.filter((words) => countSpecialWords(words) <= specialCount)];
}

function smallerScans(input: ScanInput): ScanInput[] {
  const { argv, optstring, moves = [], changes = [], habits = [], opterr = 1, second } = input;
  const longopts = input.longopts ?? [];
  const secondScans = second
    ? [undefined, ...shorterArgvs(second.argv).map((argv) => ({ ...second, argv }))]
    : [];
  const edits: Partial<ScanInput>[] = [
    ...shorterArgvs(argv).map((argv) => ({ argv })),
    ...withoutOne(longopts).map((longopts) => ({ longopts })),
    ...withoutOne(moves).map((moves) => ({ moves })),
    ...withoutOne(changes).map((changes) => ({ changes })),
    ...withoutOne(habits).map((habits) => ({ habits })),
    ...secondScans.map((second) => ({ second })),
    ...shorterTexts(optstring).map((optstring) => ({ optstring })),
    ...(input.posixlyCorrect ? [{ posixlyCorrect: false }] : []),
    ...(opterr === 1 ? [] : [{ opterr: 1 }]),
    ...longopts.flatMap((entry, index) =>
      entry.flag ? [{ longopts: longopts.with(index, { ...entry, flag: false }) }] : [],
    ),
  ];
  return edits.map((edit) => ({ ...input, ...edit }));
}

/** Every result keeps the form `FLAGS -o OPTSTRING [-l NAMES] -- PARAMETERS`, as in a script. */
function smallerCommands({ args, env }: CommandInput): CommandInput[] {
  const optstringIndex = args.indexOf('-o') + 1;
  const separatorIndex = args.indexOf('--', optstringIndex + 1);
  const parts = {
    flags: args.slice(0, optstringIndex - 1),
    optstring: args[optstringIndex],
    names: separatorIndex > optstringIndex + 1 ? args[optstringIndex + 2].split(',') : [],
    rest: args.slice(separatorIndex),
  };
  const edits: Partial<typeof parts>[] = [
    ...shorterArgvs(parts.rest).map((rest) => ({ rest })),
    ...withoutOne(parts.flags).map((flags) => ({ flags })),
    ...withoutOne(parts.names).map((names) => ({ names })),
    ...shorterTexts(parts.optstring).map((optstring) => ({ optstring })),
  ];
  const commands = edits.map((edit) => {
    const { flags, optstring, names, rest } = { ...parts, ...edit };
    const longFlag = names.length > 0 ? ['-l', names.join()] : [];
    return { args: [...flags, '-o', optstring, ...longFlag, ...rest], ...(env && { env }) };
  });
  return env ? [{ args }, ...commands] : commands;
}

export async function shrink(
  input: CaseInput,
  stillFails: (input: CaseInput) => Promise<boolean>,
): Promise<CaseInput> {
  for (const smaller of 'args' in input ? smallerCommands(input) : smallerScans(input)) {
    if (await stillFails(smaller)) return shrink(smaller, stillFails);
  }
  return input;
}

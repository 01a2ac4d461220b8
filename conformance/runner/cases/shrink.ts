// Makes an input smaller while it still shows a fault. fast-check shrinks only the choices that
// made an input, which leaves letters and rows in it that the fault does not need.
import type { ScanInput } from '../../protocol';
import type { Case, CommandInput } from './case';

type Input = Case['input'];

function withoutOne<Item>(items: readonly Item[], from = 0): Item[][] {
  return items.map((_, gone) => items.filter((_, index) => index !== gone)).slice(from);
}

/** A longer text is cut by whole parts, since trying each character would take too long. */
const LONG = 40;

/** Less one letter with its colons or one item of a list, or less one character. */
function shorterTexts(text: string): string[] {
  if (text.length > LONG)
    return [2, 16].map((part) => text.slice(0, -Math.ceil(text.length / part)));
  const ways = [/[^,]+,?/gu, /.[:;]*/gsu, /./gsu].map((unit) => text.match(unit) ?? []);
  return [...new Set(ways.flatMap((units) => withoutOne(units).map((rest) => rest.join(''))))];
}

function shorterWords(words: readonly string[], from: number): string[][] {
  const dropped = [1, 2].flatMap((count) =>
    words.map((_, index) => words.toSpliced(index, count)).slice(from),
  );
  const cut = words.flatMap((word, index) =>
    index < from ? [] : shorterTexts(word).map((shorter) => words.with(index, shorter)),
  );
  // A word is not cut down to one with a meaning of its own, which would be another fault.
  const specials = (line: readonly string[]): number =>
    line.filter((w) => /^-{0,2}$/.test(w)).length;
  return [...dropped, ...cut.filter((line) => specials(line) <= specials(words))];
}

function smallerScans(input: ScanInput): ScanInput[] {
  const { argv, optstring, moves = [], habits = [], second } = input;
  const longopts = input.longopts ?? [];
  const changes: Partial<ScanInput>[] = [
    ...shorterWords(argv, 1).map((argv) => ({ argv })),
    ...withoutOne(longopts).map((longopts) => ({ longopts })),
    ...withoutOne(moves).map((moves) => ({ moves })),
    ...withoutOne(habits).map((habits) => ({ habits })),
    ...(second
      ? [undefined, ...shorterWords(second.argv, 1).map((argv) => ({ ...second, argv }))]
      : []
    ).map((second) => ({ second })),
    ...shorterTexts(optstring).map((optstring) => ({ optstring })),
    ...(input.posixlyCorrect ? [{ posixlyCorrect: false }] : []),
    ...(input.opterr === 0 ? [{ opterr: 1 }] : []),
    ...longopts.flatMap((row, index) =>
      row.flag ? [{ longopts: longopts.with(index, { ...row, flag: false }) }] : [],
    ),
  ];
  return changes.map((change) => ({ ...input, ...change }));
}

/** The call keeps its form, `-o OPTSTRING ... --`, so that it is still one that a script would make. */
function smallerCalls({ args, env }: CommandInput): CommandInput[] {
  const [start, end] = [args.indexOf('-o'), args.indexOf('--', args.indexOf('-o') + 2)];
  const [flags, optstring, list] = [
    args.slice(0, start),
    args[start + 1],
    args.slice(start + 2, end),
  ];
  const call = (
    own: string[],
    letters: string,
    names: string[],
    rest = args.slice(end),
  ): string[] => [...own, '-o', letters, ...names, ...rest];
  const lists = list.length === 0 ? [] : withoutOne(list[1].split(','));
  const calls = [
    ...shorterWords(args.slice(end), 1).map((rest) => call(flags, optstring, list, rest)),
    ...withoutOne(flags).map((own) => call(own, optstring, list)),
    ...lists.map((names) => call(flags, optstring, names.length > 0 ? ['-l', names.join()] : [])),
    ...shorterTexts(optstring).map((letters) => call(flags, letters, list)),
  ];
  return [...(env ? [{ args }] : []), ...calls.map((args) => ({ args, ...(env && { env }) }))];
}

export async function shrink(
  input: Input,
  showsFault: (input: Input) => Promise<boolean>,
): Promise<Input> {
  for (const smaller of 'args' in input ? smallerCalls(input) : smallerScans(input)) {
    if (await showsFault(smaller)) return shrink(smaller, showsFault);
  }
  return input;
}

// What a C parser calls its functions, its variables and its rows.
import { UsageError } from '../../errors';
import type { Unit } from './unit';

export const C_FUNCTIONS = ['getopt', 'getopt_long', 'getopt_long_only'] as const;
export const C_VARIABLES = ['optarg', 'optind', 'opterr', 'optopt', 'optreset'] as const;
export const HAS_ARG = ['no_argument', 'required_argument', 'optional_argument'] as const;

type Standard = (typeof C_FUNCTIONS | typeof C_VARIABLES | typeof HAS_ARG)[number] | 'row';

/** By the standard name, how to spell in C each thing that one file defines. */
export type Names = Partial<Record<Standard, string>>;

/** The type that the fourth parameter points to, whatever its tag or typedef. */
function rowTypeIn(code: string, symbol: string): string | undefined {
  const parameter = new RegExp(`\\b${symbol}\\s*\\((?:[^,()]*,){3}([^,()*[]*)[*[]`).exec(code)?.[1];
  return /(struct\s+)?\w+/.exec(parameter?.replace(/\bconst\b/g, '') ?? '')?.[0];
}

export function namesIn(unit: Unit, prefix: string): Names {
  const spellings = (name: string): string[] => [prefix + name, name];
  const constants = (name: string): string[] => [
    ...spellings(name),
    ...spellings(name).map((each) => each.toUpperCase()),
  ];
  const { code, meanings } = unit.expand([
    ...C_FUNCTIONS.map((name) => prefix + name),
    ...C_VARIABLES.flatMap(spellings),
    ...HAS_ARG.flatMap(constants),
  ]);
  // A variable may be a macro for a member, as in `state.index`.
  const isDefined = (name: string): boolean =>
    (meanings.get(name)!.match(/\w+/g) ?? []).some((word) => unit.defined.has(word));
  const isDeclared = (name: string): boolean =>
    meanings.get(name) !== name || new RegExp(`\\b${name}\\b`).test(code);

  const names: Names = {};
  for (const name of C_FUNCTIONS) if (isDefined(prefix + name)) names[name] = prefix + name;
  for (const name of C_VARIABLES) names[name] = spellings(name).find(isDefined);
  const long = names.getopt_long ?? names.getopt_long_only;
  if (long === undefined) return names;
  const symbol = /\w+/.exec(meanings.get(long)!)![0];
  names.row = rowTypeIn(code, symbol) ?? 'struct option';
  HAS_ARG.forEach((name, index) => (names[name] = constants(name).find(isDeclared) ?? `${index}`));
  return names;
}

/** For files with no function of a standard name: what theirs start with, if they agree. */
export function guessPrefix(units: readonly Unit[]): string | undefined {
  const symbols = units.flatMap(({ defined }) => [...defined]);
  const prefixes = [
    ...new Set(symbols.flatMap((name) => /^(\w+)getopt(_long(_only)?)?$/.exec(name)?.[1] ?? [])),
  ];
  const likely =
    prefixes.length > 1 ? prefixes.filter((each) => symbols.includes(`${each}optind`)) : prefixes;
  if (prefixes.length <= 1 || likely.length === 1) return likely[0];
  throw new UsageError(
    `the functions may start with ${prefixes.join(' or ')}; choose with --prefix`,
  );
}

// What a C parser calls its functions, its variables and its rows.
import { UsageError } from '../../support/errors';
import type { TranslationUnit } from './translation-unit';

export const C_FUNCTIONS = ['getopt', 'getopt_long', 'getopt_long_only'] as const;
export const C_VARIABLES = ['optarg', 'optind', 'opterr', 'optopt', 'optreset'] as const;
export const HAS_ARG = ['no_argument', 'required_argument', 'optional_argument'] as const;

type Standard = (typeof C_FUNCTIONS | typeof C_VARIABLES | typeof HAS_ARG)[number] | 'row';

/** By the standard name, how to spell in C each thing that one file defines. */
export type Names = Partial<Record<Standard, string>>;

/** The type that the fourth parameter points to, whatever its tag or typedef. */
function rowTypeIn(code: string, symbol: string): string | undefined {
  const parameter = new RegExp(`\\b${symbol}\\s*\\((?:[^,()]*,){3}([^,()*[]*)[*[]`).exec(code)?.[1];
  return /(struct\s+)?[\w:]+/.exec(parameter?.replace(/\bconst\b/g, '') ?? '')?.[0];
}

/** The members of a row, in the order in which the parser declares them. */
export function membersOf(unit: TranslationUnit, row: string): string[] {
  const [tag, { code }] = [/\w+$/.exec(row)![0], unit.expand([])];
  const [, tagged, named] =
    new RegExp(`struct\\s+${tag}\\s*{([^}]*)}|{([^{}]*)}\\s*${tag}\\s*;`).exec(code) ?? [];
  return (tagged ?? named)?.match(/\w+(?=\s*[;,])/g) ?? ['name', 'has_arg', 'flag', 'val'];
}

export function namesIn(unit: TranslationUnit, prefix: string): Names {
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
    (meanings.get(name)!.match(/[\w:]+/g) ?? []).some((word) => unit.defined.has(word));
  // A macro is in no namespace.
  const isDeclared = (name: string): boolean =>
    meanings.get(name) !== name
      ? !name.includes('::')
      : new RegExp(`\\b${name.replace(/.*::/, '')}\\b`).test(code);

  const names: Names = {};
  for (const name of C_FUNCTIONS) if (isDefined(prefix + name)) names[name] = prefix + name;
  for (const name of C_VARIABLES) names[name] = spellings(name).find(isDefined);
  const long = names.getopt_long ?? names.getopt_long_only;
  if (long === undefined) return names;
  const symbol = /\w+(?![\w:])/.exec(meanings.get(long)!)![0];
  const row = rowTypeIn(code, symbol) ?? 'struct option';
  names.row = prefix.endsWith('::') ? row.replace(/^(struct\s+)?(?=\w+$)/, prefix) : row;
  HAS_ARG.forEach((name, index) => (names[name] = constants(name).find(isDeclared) ?? `${index}`));
  return names;
}

/** What stands in front of the standard name, in each function that has a longer one. */
export function prefixesIn(
  units: readonly TranslationUnit[],
  names: readonly string[] = C_FUNCTIONS,
): string[] {
  const pattern = new RegExp(`^([\\w:]+)(${names.join('|')})$`);
  return [
    ...new Set(
      units.flatMap(({ defined }) => [...defined].flatMap((name) => pattern.exec(name)?.[1] ?? [])),
    ),
  ];
}

/** For files with no function of a standard name: what theirs start with, if they agree. */
export function guessPrefix(units: readonly TranslationUnit[]): string | undefined {
  const [symbols, prefixes] = [units.flatMap(({ defined }) => [...defined]), prefixesIn(units)];
  const likely =
    prefixes.length > 1 ? prefixes.filter((each) => symbols.includes(`${each}optind`)) : prefixes;
  if (prefixes.length <= 1 || likely.length === 1) return likely[0];
  throw new UsageError(
    `the functions may start with ${prefixes.join(' or ')}; choose with --prefix`,
  );
}

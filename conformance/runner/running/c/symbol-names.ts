// Finds out what a C parser calls its functions, its variables and its `struct option`.
import { UsageError } from '../../support/errors';
import type { TranslationUnit } from './translation-unit';

export const C_FUNCTIONS = ['getopt', 'getopt_long', 'getopt_long_only'] as const;
export const C_VARIABLES = ['optarg', 'optind', 'opterr', 'optopt', 'optreset'] as const;
export const HAS_ARG = ['no_argument', 'required_argument', 'optional_argument'] as const;

type StandardName = (typeof C_FUNCTIONS | typeof C_VARIABLES | typeof HAS_ARG)[number] | 'entry';

/** Maps each standard name to the parser's own. `entry` is the type of a `longopts` entry. */
export type Names = Partial<Record<StandardName, string>>;

export function hasFunction(names: Names): boolean {
  return C_FUNCTIONS.some((name) => names[name]);
}

/** Skips undefined names, so that what one file lacks does not hide what another defines. */
export function mergeNames(all: readonly Names[]): Names {
  return Object.fromEntries(
    all.flatMap((names) => Object.entries(names).filter(([, name]) => name)),
  );
}

/** Returns the type that a function's fourth parameter points to, as a tag or a typedef. */
function entryTypeIn(code: string, symbol: string): string | undefined {
  const parameter = new RegExp(`\\b${symbol}\\s*\\((?:[^,()]*,){3}([^,()*[]*)[*[]`).exec(code)?.[1];
  return /(struct\s+)?[\w:]+/.exec(parameter?.replace(/\bconst\b/g, '') ?? '')?.[0];
}

/** Returns the members of the entry type, in the order in which the parser declares them. */
export function membersOf(unit: TranslationUnit, entryType: string): string[] {
  const tag = /\w+$/.exec(entryType)![0];
  const definition = new RegExp(`struct\\s+${tag}\\s*{([^}]*)}|{([^{}]*)}\\s*${tag}\\s*;`);
  const match = definition.exec(unit.expand([]).code);
  const body = match?.[1] ?? match?.[2];
  return body?.match(/\w+(?=\s*[;,])/g) ?? ['name', 'has_arg', 'flag', 'val'];
}

function namesIn(unit: TranslationUnit, prefix: string): Names {
  const spellings = (name: string): string[] => [prefix + name, name];
  const constantSpellings = (name: string): string[] => [
    ...spellings(name),
    ...spellings(name).map((each) => each.toUpperCase()),
  ];
  const { code, expansions } = unit.expand([
    ...C_FUNCTIONS.map((name) => prefix + name),
    ...C_VARIABLES.flatMap(spellings),
    ...HAS_ARG.flatMap(constantSpellings),
  ]);
  // A variable may be a macro for a member, as in `state.index`.
  const isDefined = (name: string): boolean =>
    (expansions.get(name)!.match(/[\w:]+/g) ?? []).some((word) => unit.definedSymbols.has(word));
  // A macro is never in a namespace.
  const isDeclared = (name: string): boolean =>
    expansions.get(name) !== name
      ? !name.includes('::')
      : new RegExp(`\\b${name.replace(/.*::/, '')}\\b`).test(code);

  const names: Names = {};
  for (const name of C_FUNCTIONS) if (isDefined(prefix + name)) names[name] = prefix + name;
  for (const name of C_VARIABLES) names[name] = spellings(name).find(isDefined);
  const longFunction = names.getopt_long ?? names.getopt_long_only;
  if (longFunction === undefined) return names;
  const symbol = /\w+(?![\w:])/.exec(expansions.get(longFunction)!)![0];
  const entry = entryTypeIn(code, symbol) ?? 'struct option';
  names.entry = prefix.endsWith('::') ? entry.replace(/^(struct\s+)?(?=\w+$)/, prefix) : entry;
  for (const [value, name] of HAS_ARG.entries()) {
    names[name] = constantSpellings(name).find(isDeclared) ?? `${value}`;
  }
  return names;
}

/** Returns the prefixes of the symbols that end in one of these names: `my_` for `my_getopt`. */
function prefixesIn(symbols: readonly string[], names: readonly string[]): string[] {
  const pattern = new RegExp(`^([\\w:]+)(${names.join('|')})$`);
  return [...new Set(symbols.flatMap((symbol) => pattern.exec(symbol)?.[1] ?? []))];
}

function guessPrefix(symbols: readonly string[]): string | undefined {
  const prefixes = prefixesIn(symbols, C_FUNCTIONS);
  if (prefixes.length <= 1) return prefixes[0];
  const withVariables = prefixes.filter((prefix) => symbols.includes(`${prefix}optind`));
  if (withVariables.length === 1) return withVariables[0];
  throw new UsageError(
    `the function names start with ${prefixes.join(' or ')}; choose one with --prefix`,
  );
}

/** Returns the names in each unit, and a note if a second parser in the files is left untested. */
export function findNames(
  units: readonly TranslationUnit[],
  chosenPrefix: string | undefined,
): { namesByUnit: Names[]; note?: string } {
  const namesWith = (prefix: string): Names[] => units.map((unit) => namesIn(unit, prefix));
  const namesByUnit = namesWith(chosenPrefix ?? '');
  if (chosenPrefix !== undefined) return { namesByUnit };

  const symbols = units.flatMap(({ definedSymbols }) => [...definedSymbols]);
  if (!namesByUnit.some(hasFunction)) {
    const guess = guessPrefix(symbols);
    return { namesByUnit: guess ? namesWith(guess) : namesByUnit };
  }

  // `my_getopt_long` next to `getopt` belongs to the same parser, unless it has its own variables.
  const missing = C_FUNCTIONS.filter((name) => !namesByUnit.some((names) => names[name]));
  const [prefix] = missing.length > 0 ? prefixesIn(symbols, missing) : [];
  if (prefix === undefined) return { namesByUnit };
  if (symbols.includes(`${prefix}optind`)) {
    const note = `the functions that start with ${prefix} are not tested; to test them, add --prefix ${prefix}`;
    return { namesByUnit, note };
  }
  const merged = namesWith(prefix).map((names, index) => mergeNames([names, namesByUnit[index]]));
  return { namesByUnit: merged };
}

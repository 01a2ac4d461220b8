// Builds the user's C files into an adapter, and lets nothing of getopt come from the C library.
import { statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageFile } from '../../../../lib/host/package-files';
import { UsageError } from '../../support/errors';
import { ToolError, compilerFor, splitWords, runTool, temporaryDirectory } from '../toolchain';
import type { Language } from '../toolchain';
import { writeToStderr } from '../../../../lib/host/write';
import { REENTRANT, remedyForError, remedyForNothing } from './build-advice';
import {
  C_FUNCTIONS,
  C_VARIABLES,
  guessPrefix,
  membersOf,
  namesIn,
  prefixesIn,
} from './symbol-names';
import type { Names } from './symbol-names';
import { TranslationUnit, includeLine } from './translation-unit';

export interface Build {
  readonly command: string[];
  readonly names: Names;
  readonly members: readonly string[];
  /** Definitions of the variables that the files only use. */
  readonly supplied: readonly string[];
  /** What a program includes to call the parser. */
  readonly unit: TranslationUnit;
  /** The compiler with its flags, and the files that cannot be included too. */
  readonly compiler: readonly string[];
}

const isHeader = (path: string): boolean => /\.(h|hh|hpp|hxx)$/i.test(path);
const include = (name: string): string => includeLine(packageFile('conformance/adapters/c', name));
const hasFunction = (names: Names): boolean => C_FUNCTIONS.some((name) => names[name]);

/** Only what is defined, so that one file's lack does not hide another's name. */
function merge(all: readonly Names[]): Names {
  return Object.fromEntries(
    all.flatMap((names) => Object.entries(names).filter(([, name]) => name)),
  );
}

function unitOr(
  paths: readonly string[],
  flags: readonly string[],
  other: () => TranslationUnit,
): TranslationUnit {
  try {
    return new TranslationUnit(paths, flags);
  } catch {
    return other();
  }
}

function unitsOf(paths: readonly string[], flags: readonly string[]): TranslationUnit[] {
  const [headers, sources] = [paths.filter(isHeader), paths.filter((path) => !isHeader(path))];
  if (sources.length === 0) return [new TranslationUnit(headers, flags)];
  return sources.map((path) => {
    const alone = (): TranslationUnit => new TranslationUnit([path], flags);
    // It may include a header that has no guard, or set macros before it.
    return headers.length > 0 ? unitOr([...headers, path], flags, alone) : alone();
  });
}

function mainFor(count: number, supplied: readonly string[]): string {
  const binders = Array.from({ length: count }, (_, index) => `glc_bind_${index}`);
  return `#define _GNU_SOURCE
${include('driver.h')}
${binders.map((name) => `void ${name}(struct glc_parser *);`).join('\n')}
${supplied.map(definitionOf).join('\n')}
int main(int argc, char **argv) {
  ${binders.map((name) => `${name}(&parser);`).join(' ')}
  ${supplied.map((name) => `parser.glc_${name} = &${name};`).join(' ')}
  return serve(argv[argc - 1], NULL);
}
`;
}

function definitionOf(name: string): string {
  return name === 'optarg' ? 'char *optarg;' : `int ${name} = ${Number(/ind|err/.test(name))};`;
}

/** `my_getopt_long` beside `getopt` is tested if it has no variables of its own, and else named. */
function addPrefixed(units: readonly TranslationUnit[], found: Names[]): Names[] {
  const missing = C_FUNCTIONS.filter((name) => !found.some((names) => names[name]));
  const [prefix] = missing.length > 0 ? prefixesIn(units, missing) : [];
  if (prefix === undefined) return found;
  if (!units.some(({ defined }) => defined.has(`${prefix}optind`))) {
    return units.map((unit, nth) => merge([namesIn(unit, prefix), found[nth]]));
  }
  writeToStderr(
    `note: the functions that start with ${prefix} are not tested; for those, add --prefix ${prefix}\n`,
  );
  return found;
}

/** The names in each unit. */
function findNames(
  units: readonly TranslationUnit[],
  paths: readonly string[],
  chosenPrefix: string | undefined,
): Names[] {
  const namesWith = (prefix: string): Names[] => units.map((unit) => namesIn(unit, prefix));
  const found = namesWith(chosenPrefix ?? '');
  if (found.some(hasFunction))
    return chosenPrefix === undefined ? addPrefixed(units, found) : found;
  const guess = chosenPrefix === undefined && guessPrefix(units);
  if (guess) return namesWith(guess);
  const wanted = C_FUNCTIONS.map((name) => (chosenPrefix ?? '') + name).join(', ');
  const remedy = remedyForNothing(
    paths,
    units.flatMap(({ defined }) => [...defined]),
  );
  throw new UsageError(`${paths.join(', ')} defines none of ${wanted}; ${remedy}`);
}

/** Our driver needs the system's own headers, whatever the user's flags say of theirs. */
function link(objects: readonly string[], main: string, language: Language): string {
  const program = join(temporaryDirectory(), 'parser');
  writeFileSync(`${program}.c`, main);
  const takesWord = /^-([IDU]|isystem|iquote|include|x)$/;
  const compiler = compilerFor('c').filter(
    (word, nth, words) =>
      !/^-([IDU]|isystem|iquote|include|x|nostdinc|ansi|std=)/.test(word) &&
      !takesWord.test(words[nth - 1]),
  );
  runTool([...compiler, '-std=gnu99', '-w', '-c', '-o', `${program}.o`, `${program}.c`]);
  runTool([
    ...(language === 'c' ? compiler : compilerFor(language)),
    '-w',
    '-o',
    program,
    `${program}.o`,
    ...objects,
    ...splitWords(process.env.LDFLAGS),
  ]);
  return program;
}

function build(
  paths: readonly string[],
  chosenPrefix: string | undefined,
  flags: readonly string[],
): Build {
  const title = paths.join(', ');
  const units = unitsOf(paths, flags);
  const found = findNames(units, paths, chosenPrefix);

  const isMissing = (name: string): boolean =>
    units.some(({ wanted }) => wanted.has(name)) && !units.some(({ defined }) => defined.has(name));
  const borrowed = C_FUNCTIONS.find(isMissing);
  if (borrowed)
    throw new UsageError(
      `${title} calls the C library's ${borrowed}; add the file that defines yours`,
    );
  const supplied = C_VARIABLES.filter(isMissing);
  const names = merge([...found, Object.fromEntries(supplied.map((name) => [name, name]))]);
  const lacking = (['optind', 'optarg'] as const).find((name) => !names[name]);
  if (lacking) throw new UsageError(`${title} has no variable ${lacking}; ${REENTRANT}`);

  const objects = units.map((unit, index) => {
    const macros = Object.entries({ ...merge([found[index]]), bind: `glc_bind_${index}` });
    const lines = macros.map(([name, text]) => `#define GLC_${name.toUpperCase()} ${text}`);
    return unit.compile([...lines, include('bindings.h')].join('\n'));
  });
  const language = units.some((unit) => unit.language === 'c++') ? 'c++' : 'c';
  const program = link(objects, mainFor(units.length, supplied), language);

  const main = units[found.findIndex(({ row }) => row)] ?? units[found.findIndex(hasFunction)];
  const all = [...new Set(units.flatMap((unit) => unit.paths))];
  const unit = units.length === 1 ? main : unitOr(all, flags, () => main);
  const others = all.filter((path) => !isHeader(path) && !unit.paths.includes(path));
  return {
    command: [program, title],
    names,
    members: names.row ? membersOf(unit, names.row) : [],
    supplied: supplied.map(definitionOf),
    unit,
    compiler: [...compilerFor(unit.language), ...flags, ...others],
  };
}

/** `flags` are for the user's files alone. */
export function buildSource(
  given: readonly string[],
  chosenPrefix: string | undefined,
  flags: readonly string[],
): Build {
  const paths = [...new Set(given)].sort(
    (one, other) => Number(isHeader(other)) - Number(isHeader(one)),
  );
  const absent = paths.find((path) => !statSync(path, { throwIfNoEntry: false })?.isFile());
  if (absent !== undefined) throw new UsageError(`${absent} is not a file`);
  // So that <getopt.h> is their own, if they have one.
  const ownFolders = new Set(paths.map((path) => `-I${dirname(path)}`));
  try {
    return build(paths, chosenPrefix, [...flags, ...ownFolders]);
  } catch (error) {
    const remedy = error instanceof ToolError && remedyForError(error.message);
    throw remedy ? new UsageError(`${error.message}\nTo mend it, ${remedy}`) : error;
  }
}

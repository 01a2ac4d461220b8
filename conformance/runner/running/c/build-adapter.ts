// Links the user's C files with our driver. No part of getopt may come from the system's library.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageFile } from '../../../../lib/host/package-files';
import { UsageError } from '../../support/errors';
import type { AdapterSpec } from '../adapter-parser';
import { ToolError, compilerFor, splitWords, temporaryDirectory } from '../toolchain';
import { NoFunctionError, REENTRANT_ADVICE } from './build-errors';
import { flagsOf } from './build-fixes';
import type { BuildFix } from './build-fixes';
import { runCompiler } from './compiler';
import type { Language } from '../toolchain';
import {
  C_FUNCTIONS,
  C_VARIABLES,
  findNames,
  hasFunction,
  membersOf,
  mergeNames,
} from './symbol-names';
import type { Names } from './symbol-names';
import { TranslationUnit, includeLine } from './translation-unit';

export interface Sources {
  /** The headers come first. */
  readonly paths: readonly string[];
  readonly prefix: string | undefined;
  /** These flags are for the user's files only, and not for our driver. */
  readonly flags: readonly string[];
}

/** The adapter, and what a standalone program needs to know to call the same parser. */
export interface Build {
  readonly adapter: AdapterSpec;
  readonly note: string | undefined;
  readonly names: Names;
  readonly entryMembers: readonly string[];
  /** C definitions of the variables that the files use but do not define. */
  readonly suppliedVariables: readonly string[];
  /** The files that a program includes, and those that it must compile separately. */
  readonly unit: TranslationUnit;
  readonly separateFiles: readonly string[];
  readonly flags: readonly string[];
  readonly fixes: readonly BuildFix[];
}

type FlagsFor = (language: Language) => string[];

const LOCALE_FUNCTIONS = ['mbtowc', 'mbrtowc', 'mblen', 'mbrlen'];

export function isHeader(path: string): boolean {
  return /\.(h|hh|hpp|hxx)$/i.test(path);
}

function includeOurs(name: string): string {
  return includeLine(packageFile('conformance/adapters/c', name));
}

function tryToCompile(paths: readonly string[], flagsFor: FlagsFor): TranslationUnit | ToolError {
  try {
    return new TranslationUnit(paths, flagsFor);
  } catch (error) {
    if (error instanceof ToolError) return error;
    throw error;
  }
}

function compileUnits(paths: readonly string[], flagsFor: FlagsFor): TranslationUnit[] {
  const headers = paths.filter(isHeader);
  const sources = paths.filter((path) => !isHeader(path));
  if (sources.length === 0) return [new TranslationUnit(headers, flagsFor)];
  return sources.map((path) => {
    const withHeaders = tryToCompile([...headers, path], flagsFor);
    if (withHeaders instanceof TranslationUnit) return withHeaders;
    // The file may itself include a header that has no guard, or set macros before it.
    const alone = headers.length > 0 && tryToCompile([path], flagsFor);
    if (alone instanceof TranslationUnit) return alone;
    throw withHeaders;
  });
}

function writeHeaders(fixes: readonly BuildFix[]): string {
  const directory = temporaryDirectory();
  for (const { name, lines } of fixes.flatMap(({ header }) => header ?? [])) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), `${lines.join('\n')}\n`);
  }
  return directory;
}

function definitionOf(variable: string): string {
  if (variable === 'optarg') return 'char *optarg;';
  return `int ${variable} = ${variable === 'optind' || variable === 'opterr' ? 1 : 0};`;
}

/** Compiles a unit with a function that gives the driver pointers to what the unit defines. */
function compileWithBindings(unit: TranslationUnit, names: Names, index: number): string {
  const macros = Object.entries({ ...mergeNames([names]), bind: `glc_bind_${index}` });
  const definitions = macros.map(([name, text]) => `#define GLC_${name.toUpperCase()} ${text}`);
  return unit.compile([...definitions, includeOurs('bindings.h')].join('\n'));
}

function driverSource(unitCount: number, suppliedVariables: readonly string[]): string {
  const binders = Array.from({ length: unitCount }, (_, index) => `glc_bind_${index}`);
  return `#define _GNU_SOURCE
${includeOurs('driver.h')}
${binders.map((name) => `void ${name}(struct glc_parser *);`).join('\n')}
${suppliedVariables.map(definitionOf).join('\n')}
int main(int argc, char **argv) {
  ${binders.map((name) => `${name}(&parser);`).join(' ')}
  ${suppliedVariables.map((name) => `parser.glc_${name} = &${name};`).join(' ')}
  return serve(argv[argc - 1], NULL);
}
`;
}

function link(inputs: readonly string[], driver: string, language: Language): string {
  const program = join(temporaryDirectory(), 'parser');
  writeFileSync(`${program}.c`, driver);
  // Our driver needs the system's own headers, whatever the user's flags say about theirs.
  const compiler = compilerFor('c').filter(
    (word, index, words) =>
      !/^-([IDU]|isystem|iquote|include|x|nostdinc|ansi|std=)/.test(word) &&
      !/^-([IDU]|isystem|iquote|include|x)$/.test(words[index - 1]),
  );
  runCompiler([...compiler, '-std=gnu99', '-w', '-c', '-o', `${program}.o`, `${program}.c`]);
  const linker = language === 'c' ? compiler : compilerFor(language);
  const libraries = splitWords(process.env.LDFLAGS);
  runCompiler([...linker, '-w', '-o', program, `${program}.o`, ...inputs, ...libraries]);
  return program;
}

/** Builds the adapter with exactly these fixes. */
export function buildAdapter({ paths, prefix, flags }: Sources, fixes: readonly BuildFix[]): Build {
  const title = paths.join(', ');
  const headerDirectory = writeHeaders(fixes);
  const flagsFor: FlagsFor = (language) => [...flags, ...flagsOf(fixes, language, headerDirectory)];
  const units = compileUnits(paths, flagsFor);

  const { namesByUnit, note } = findNames(units, prefix);
  if (!namesByUnit.some(hasFunction)) {
    const wanted = C_FUNCTIONS.map((name) => (prefix ?? '') + name);
    const hasOtherSymbols = units.some(({ definedSymbols }) => definedSymbols.size > 0);
    throw new NoFunctionError(paths, wanted, hasOtherSymbols);
  }

  const isExternal = (symbol: string): boolean =>
    units.some(({ undefinedSymbols }) => undefinedSymbols.has(symbol)) &&
    !units.some(({ definedSymbols }) => definedSymbols.has(symbol));
  const borrowed = C_FUNCTIONS.find(isExternal);
  if (borrowed) {
    throw new UsageError(
      `${title} calls the C library's ${borrowed}; add the file that defines your own with --source`,
    );
  }
  const supplied = C_VARIABLES.filter(isExternal);
  const suppliedNames = Object.fromEntries(supplied.map((name) => [name, name]));
  const names = mergeNames([...namesByUnit, suppliedNames]);
  const missing = (['optind', 'optarg'] as const).find((name) => !names[name]);
  if (missing) throw new UsageError(`${title} has no variable ${missing}; ${REENTRANT_ADVICE}`);

  const objects = units.map((unit, index) => compileWithBindings(unit, namesByUnit[index], index));
  const program = link(
    [...objects, ...fixes.flatMap(({ linkFlags = [] }) => linkFlags)],
    driverSource(units.length, supplied),
    units.some(({ language }) => language === 'c++') ? 'c++' : 'c',
  );
  const localeFunction = LOCALE_FUNCTIONS.find(isExternal);
  const untestable = localeFunction
    ? { 'byte-letters': `this system's ${localeFunction} decides how a non-ASCII option is read` }
    : {};

  // A standalone program includes all the files if they compile together, or else the main one.
  const allPaths = [...new Set(units.flatMap((unit) => unit.paths))];
  const joined = units.length > 1 && tryToCompile(allPaths, flagsFor);
  const mainUnit =
    units[namesByUnit.findIndex(({ entry }) => entry)] ?? units[namesByUnit.findIndex(hasFunction)];
  const unit = joined instanceof TranslationUnit ? joined : mainUnit;
  return {
    adapter: { command: [program, title], ignoresDialect: true, untestable },
    note,
    names,
    entryMembers: names.entry ? membersOf(unit, names.entry) : [],
    suppliedVariables: supplied.map(definitionOf),
    unit,
    separateFiles: allPaths.filter((path) => !isHeader(path) && !unit.paths.includes(path)),
    flags,
    fixes,
  };
}

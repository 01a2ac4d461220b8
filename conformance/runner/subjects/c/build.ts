// Builds the user's C files into an adapter, and lets nothing of getopt come from the C library.
import { statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageFile } from '../../../../lib/host/package-files';
import { UsageError } from '../../errors';
import { compilerWith, flagsIn, runTool, temporaryFolder } from '../toolchain';
import { C_FUNCTIONS, C_VARIABLES, guessPrefix, namesIn } from './names';
import type { Names } from './names';
import { OTHER_MAIN, Unit, includeLine } from './unit';

export interface Build {
  readonly command: string[];
  /** As the user gave them, headers first. */
  readonly paths: readonly string[];
  readonly names: Names;
  readonly hasMain: boolean;
  /** Definitions of the variables that the files only use. */
  readonly supplied: readonly string[];
}

const include = (name: string): string => includeLine(packageFile('conformance/adapters/c', name));
const hasFunction = (names: Names): boolean => C_FUNCTIONS.some((name) => names[name]);

/** Only what is defined, so that one file's lack does not hide another's name. */
function merge(all: readonly Names[]): Names {
  return Object.fromEntries(
    all.flatMap((names) => Object.entries(names).filter(([, name]) => name)),
  );
}

function unitsOf(paths: readonly string[]): Unit[] {
  const absent = paths.find((path) => !statSync(path, { throwIfNoEntry: false })?.isFile());
  if (absent !== undefined) throw new UsageError(`${absent} is not a file`);
  const headers = paths.filter((path) => /\.h$/i.test(path));
  const sources = paths.filter((path) => !headers.includes(path));
  // So that <getopt.h> is their own, if they have one.
  const flags = [...new Set(paths.map((path) => `-I${dirname(path)}`))];
  const make = (each: readonly string[]): Unit => new Unit(each, flags);
  if (sources.length === 0 || headers.length === 0)
    return sources[0] ? sources.map((path) => make([path])) : [make(headers)];
  return sources.map((path) => {
    try {
      return make([...headers, path]);
    } catch {
      // It may include a header that has no guard, or set macros before it.
      return make([path]);
    }
  });
}

function mainFor(count: number, supplied: readonly string[]): string {
  const binders = Array.from({ length: count }, (_, index) => `glc_bind_${index}`);
  return `#define _GNU_SOURCE
${include('driver.h')}
${binders.map((name) => `void ${name}(struct glc_subject *);`).join('\n')}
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

export function buildSource(given: readonly string[], chosenPrefix: string | undefined): Build {
  const paths = [...new Set(given)].sort(
    (one, other) => Number(/\.h$/i.test(other)) - Number(/\.h$/i.test(one)),
  );
  const title = paths.join(', ');
  const units = unitsOf(paths);
  const namesWith = (prefix: string): Names[] => units.map((unit) => namesIn(unit, prefix));
  let found = namesWith(chosenPrefix ?? '');
  const guess = chosenPrefix === undefined && !found.some(hasFunction) && guessPrefix(units);
  if (guess) found = namesWith(guess);
  if (!found.some(hasFunction)) {
    const wanted = C_FUNCTIONS.map((name) => (chosenPrefix ?? '') + name).join(', ');
    throw new UsageError(
      `${title} defines none of ${wanted}; see --prefix, and any #if around the code`,
    );
  }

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
  if (lacking) throw new UsageError(`${title} has no variable ${lacking}, so it needs an adapter`);

  const objects = units.map((unit, index) => {
    const macros = Object.entries({ ...merge([found[index]]), bind: `glc_bind_${index}` });
    const lines = macros.map(([name, text]) => `#define GLC_${name.toUpperCase()} ${text}`);
    return unit.compile([...lines, include('bindings.h')].join('\n'), '-w');
  });
  const program = join(temporaryFolder(), 'parser');
  writeFileSync(`${program}.c`, mainFor(units.length, supplied));
  const link = ['-std=gnu99', '-w', '-o', program, `${program}.c`, ...objects];
  runTool(compilerWith(...link, ...flagsIn(process.env.LDFLAGS)));
  const hasMain = units.some(({ defined }) => defined.has(OTHER_MAIN));
  return { command: [program, title], paths, names, hasMain, supplied: supplied.map(definitionOf) };
}

// Reads the package's sh code, so that it can be placed in scripts and in the getopt command.
import { readFileSync } from 'node:fs';
import { packageFile } from '../host/package-files';

/** Returns the lines of one of the package's sh files, without comments except shellcheck's. */
export function codeLinesOf(path: string): string[] {
  const lines = readFileSync(packageFile(path), 'utf8').split(/\r?\n/);
  return lines.filter((line) => !/^\s*(#(?! shellcheck disable)|$)/.test(line));
}

/** Matches `getopt` where getopt.sh defines or calls the function, but not in its messages. */
const FUNCTION_NAME = /(?<=_define_|declare -f |function |; )getopt\b|\bgetopt(?=\(\))/g;

/** Returns the code of getopt.sh, which defines a function called `name`. */
export function engineLines(name = 'getopt'): string[] {
  return codeLinesOf('lib/sh/getopt.sh').map((line) => line.replace(FUNCTION_NAME, name));
}

// Reads the package's sh code, so that it can be placed in scripts and in the getopt command.
import { readFileSync } from 'node:fs';
import { packageFile } from '../host/package-files';

export const ENGINE_PATH = 'lib/sh/getopt.sh';

/** Matches `getopt` where getopt.sh defines or calls the function, but not in its messages. */
const FUNCTION_NAME = /(?<=_define_|declare -f |function |; )getopt\b|\bgetopt(?=\(\))/g;

/** getopt.sh starts a comment with `##` if a reviewer of a generated block needs it. */
const REVIEWER_COMMENT = /^(\s*)##(?= )/;

const readLines = (path: string): string[] =>
  readFileSync(packageFile(path), 'utf8').split(/\r?\n/);

const isCode = (line: string): boolean => !/^\s*(#(?! shellcheck disable)|$)/.test(line);

/** Returns the lines of one of the package's sh files, without comments except shellcheck's. */
export function codeLinesOf(path: string): string[] {
  return readLines(path).filter(isCode);
}

/** Returns the code of getopt.sh, without comments except shellcheck's. */
export const engineLines = (): string[] => codeLinesOf(ENGINE_PATH);

/** Returns the code of getopt.sh with the comments for reviewers. It defines the function `name`. */
export function commentedEngineLines(name = 'getopt'): string[] {
  return readLines(ENGINE_PATH).flatMap((line) => {
    if (REVIEWER_COMMENT.test(line)) return line.replace(REVIEWER_COMMENT, '$1#');
    return isCode(line) ? line.replace(FUNCTION_NAME, name) : [];
  });
}

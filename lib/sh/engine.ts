import { readFileSync } from 'node:fs';
import { packageFile } from '../host/package-files';

/** One of the package's sh files, less its comments but for those that shellcheck obeys. */
export function codeLinesOf(path: string): string[] {
  const lines = readFileSync(packageFile(path), 'utf8').split(/\r?\n/);
  return lines.filter((line) => !/^\s*(#(?! shellcheck disable)|$)/.test(line));
}

export const engineLines = (): string[] => codeLinesOf('lib/sh/getopt.sh');

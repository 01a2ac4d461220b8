// getopt.sh, as it goes into scripts: less its comments, and whole or up to the end of the scanner.
import { readFileSync } from 'node:fs';
import { packageFile } from '../host/package-files';

/** Every name in the engine starts so, but for `getopt`. */
export const ENGINE_PREFIX = '_g_';

const END_OF_SCANNER = '# A block for parse_options ends here.';

export function engineLines(part: 'scanner' | 'whole'): string[] {
  const source = readFileSync(packageFile('lib/sh/getopt.sh'), 'utf8');
  const lines = (part === 'whole' ? source : source.split(END_OF_SCANNER)[0]).split(/\r?\n/);
  return lines.filter((line) => !/^\s*(#(?! shellcheck disable)|$)/.test(line));
}

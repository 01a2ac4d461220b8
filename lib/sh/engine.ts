// getopt.sh, less its comments, in the forms that it goes into scripts.
import { readFileSync } from 'node:fs';
import { packageFile } from '../host/package-files';

/** Every name in the engine starts so, but for `getopt`. */
export const ENGINE_PREFIX = '_g_';

const END_OF_SCANNER = '# A block for parse_options ends here, unless it is for -a.';
const END_OF_LONG_ONLY = '# A block for -a ends here.';
const START_OF_COMMAND = "# The rest reads getopt's own command line.";

const read = (name: string): string => readFileSync(packageFile(`lib/sh/${name}`), 'utf8');

const FORMS = {
  whole: (source: string) => source,
  scanner: (source: string) => source.split(END_OF_SCANNER)[0],
  longOnlyScanner: (source: string) => source.split(END_OF_LONG_ONLY)[0],
  program: (source: string) => source.split(START_OF_COMMAND).join(read('usual-call.sh')),
};

export function engineLines(form: keyof typeof FORMS): string[] {
  const lines = FORMS[form](read('getopt.sh')).split(/\r?\n/);
  return lines.filter((line) => !/^\s*(#(?! shellcheck disable)|$)/.test(line));
}

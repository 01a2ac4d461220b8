// A port of an imaginary C program with the structure of a large one: longopts built at run time, a
// first pass for one option and a second for the rest, a helper in another file, and suboptions.
//   fetch --no-cache -O retries=3,insecure --config site.conf --tries 5 a.txt
import { getopt_long, getsubopt, no_argument, required_argument } from 'getopt-long';
import type { LongOptionTuple } from 'getopt-long';
import { parseCount } from './fetch-numbers.ts';

const SWITCHES = ['cache', 'proxy'];
const FIRST_SWITCH = 256;

const longopts: LongOptionTuple[] = [
  ['config', required_argument, null, 'c'],
  ['tries', required_argument, null, 't'],
];
for (const [index, name] of SWITCHES.entries()) {
  longopts.push([name, no_argument, null, FIRST_SWITCH + 2 * index]);
  longopts.push([`no-${name}`, no_argument, null, FIRST_SWITCH + 2 * index + 1]);
}

const settings: Record<string, unknown> = {};
const g = getopt_long(process.argv.slice(1), 'c:t:O:', longopts, { programName: 'fetch' });
let c: ReturnType<typeof g.getopt>;

// The configuration must be read first, so that the other options override it.
g.opterr = 0;
while ((c = g.getopt()) !== -1) if (c === 'c') settings.config = g.argument;

g.optind = 0;
g.opterr = 1;
while ((c = g.getopt()) !== -1) {
  switch (c) {
    case 'c':
      break;
    case 't':
      settings.tries = parseCount(g);
      break;
    case 'O': {
      const s = getsubopt(g.argument, ['retries', 'insecure', null]);
      while (s.rest !== '') {
        if (s.getsubopt() !== -1) settings[s.suboptarg!] = s.value ?? true;
        else console.error(`fetch: ignoring '${s.suboptarg}'`);
      }
      break;
    }
    default:
      if (g.code < FIRST_SWITCH) process.exit(2);
      settings[SWITCHES[(g.code - FIRST_SWITCH) >> 1]] = g.code % 2 === 0;
  }
}
console.log(JSON.stringify(settings), g.argv.slice(g.optind).join(' '));

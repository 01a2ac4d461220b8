// Parses like svcadm: global options, a subcommand, and then the subcommand's own options.
//   services -v enable -rt network/ssh
import { getopt } from 'getopt-long';

function usage(): never {
  console.error(`usage: services [-v] [-z zone] enable [-rt] service...
       services [-v] [-z zone] disable [-t] [-c comment] service...`);
  process.exit(2);
}

const notes: string[] = [];
const g = getopt(process.argv.slice(1), 'vz:', { dialect: 'illumos', programName: 'services' });
for (const [c, optarg] of g.entries()) {
  if (c === '?') usage();
  notes.push(c === 'z' ? `in the zone ${optarg.toLowerCase()}` : 'verbosely');
}

// The same parser continues after the subcommand, with another optstring.
const subcommand = g.argv[g.optind];
g.optind++;
if (subcommand === 'enable') {
  for (let c; (c = g.getopt('rt')) !== -1;) {
    if (c === '?') usage();
    notes.push(c === 'r' ? 'with all that it needs' : 'until the next boot');
  }
} else if (subcommand === 'disable') {
  for (let c; (c = g.getopt('c:t')) !== -1;) {
    if (c === '?') usage();
    notes.push(c === 'c' ? `because ${g.optarg}` : 'until the next boot');
  }
} else {
  usage();
}

if (g.optind === g.argv.length) usage();
for (const service of g.argv.slice(g.optind)) {
  console.log([`${subcommand} ${service}`, ...notes].join(', '));
}

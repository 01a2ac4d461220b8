// Parses like ssh: options, a host, more options, and then a command whose options are left alone.
//   remote -v example.org -p 2222 rm -v x
import { getopt } from 'getopt-long';

function usage(): never {
  console.error(
    'usage: remote [-tv] [-l user] [-o option] [-p port] host [command [argument ...]]',
  );
  process.exit(255);
}

const login = { user: 'nobody', port: '22', verbosity: 0, wantsTerminal: false };
const settings: string[] = [];
const g = getopt(process.argv.slice(1), 'l:o:p:tv', { dialect: 'openbsd', programName: 'remote' });

function readOptions(): void {
  for (const [c, optarg] of g.entries()) {
    switch (c) {
      case 'l':
        login.user = optarg;
        break;
      case 'o':
        settings.push(optarg);
        break;
      case 'p':
        login.port = optarg;
        break;
      case 't':
        login.wantsTerminal = true;
        break;
      case 'v':
        login.verbosity++;
        break;
      case '?':
        usage();
    }
  }
}

readOptions();
const host = g.argv[g.optind] ?? usage();
const sawDoubleDash = g.argv[g.optind - 1] === '--';

// The host takes the place of argv[0], and the scan restarts after it.
g.argv = g.argv.slice(g.optind);
g.optind = 1;
g.optreset = 1;
if (!sawDoubleDash) readOptions();

console.log(JSON.stringify({ host, ...login, settings, command: g.argv.slice(g.optind) }));

// Reads getopt(1)'s own options.
import { GNU_LONG } from '../dialects/gnu';
import { no_argument, required_argument } from '../has-arg';
import type { Environment } from '../host/environment';
import { Parser } from '../scanner/parser';
import { readTables } from '../scanner/tables';
import type { LongOption } from '../types';
import { VERSION } from '../host/version';
import { HELP } from './help';
import { addLongOptions, underPosixlyCorrect } from './script-tables';
import { QUOTING_BY_SHELL, unquoted } from './quoting-styles';
import type { Quote } from './quoting-styles';
import { STATUS } from './result';
import type { Result } from './result';

/** One call of getopt(1): the script's options, its parameters and how to print them. */
export interface Invocation {
  name: string;
  optstring: string;
  longopts: LongOption[];
  parameters: string[];
  quote: Quote;
  allowsSingleDash: boolean;
  printsMessages: boolean;
  printsOutput: boolean;
  keepsUnknown: boolean;
}

/** The order is the one in which util-linux lists the candidates for an ambiguous abbreviation. */
const OWN_LONGOPTS: readonly LongOption[] = [
  { name: 'options', has_arg: required_argument, val: 'o' },
  { name: 'longoptions', has_arg: required_argument, val: 'l' },
  { name: 'quiet', has_arg: no_argument, val: 'q' },
  { name: 'quiet-output', has_arg: no_argument, val: 'Q' },
  { name: 'shell', has_arg: required_argument, val: 's' },
  { name: 'test', has_arg: no_argument, val: 'T' },
  { name: 'unquoted', has_arg: no_argument, val: 'u' },
  { name: 'help', has_arg: no_argument, val: 'h' },
  { name: 'alternative', has_arg: no_argument, val: 'a' },
  { name: 'name', has_arg: required_argument, val: 'n' },
  { name: 'version', has_arg: no_argument, val: 'V' },
];
const UNKNOWN: LongOption = { name: 'unknown', has_arg: no_argument, val: 'U' };

function resultWithOutput(stdout: string, status: number = STATUS.ok): Result {
  return { stdout, stderr: '', status };
}

/** Returns the invocation, or a final result if there is nothing to parse, as after `--help`. */
export function readInvocation(argv: string[], env: Environment): Invocation | Result {
  const [program, first] = argv;
  const invocation: Invocation = {
    name: program,
    optstring: '',
    longopts: [],
    parameters: [],
    quote: unquoted,
    allowsSingleDash: false,
    printsMessages: true,
    printsOutput: true,
    keepsUnknown: false,
  };
  const isTraditionalForm =
    env.GETOPT_COMPATIBLE !== undefined || (argv.length > 1 && first[0] !== '-');
  if (!isTraditionalForm) return readOwnOptions(argv, env, invocation);
  return {
    ...invocation,
    optstring: (first ?? '').replace(/^[+-]+/, ''),
    parameters: argv.slice(2),
  };
}

function readOwnOptions(
  argv: string[],
  env: Environment,
  invocation: Invocation,
): Invocation | Result {
  const [program] = argv;
  const usageError = (message: string): Result => ({
    stdout: '',
    stderr: `${message}\nTry '${program} --help' for more information.\n`,
    status: STATUS.badCall,
  });
  const ownLongopts = [...OWN_LONGOPTS];
  const g = new Parser(argv, readTables(GNU_LONG, '+ahl:n:o:qQs:TuUV', ownLongopts), {
    offset: 0,
  });
  g.opterr = 0;
  let optstring: string | undefined;
  let quote = QUOTING_BY_SHELL.get('bash');
  let isQuoted = true;

  for (;;) {
    // --unknown is recognised only from --unk on, so that --un still means --unquoted.
    ownLongopts.length = OWN_LONGOPTS.length;
    if (argv[g.optind]?.startsWith('--unk')) ownLongopts.push(UNKNOWN);
    const option = g.getopt();
    if (option === -1) break;

    switch (option) {
      case 'a':
        invocation.allowsSingleDash = true;
        break;
      case 'l':
        if (addLongOptions(invocation.longopts, g.optarg!)) break;
        return usageError(`${program}: empty long option after -l or --long argument`);
      case 'n':
        invocation.name = g.optarg!;
        break;
      case 'o':
        optstring = g.optarg!;
        break;
      case 'q':
        invocation.printsMessages = false;
        break;
      case 'Q':
        invocation.printsOutput = false;
        break;
      case 's':
        quote = QUOTING_BY_SHELL.get(g.optarg!);
        if (quote !== undefined) break;
        return usageError(`${program}: unknown shell after -s or --shell argument`);
      case 'u':
        isQuoted = false;
        break;
      case 'U':
        invocation.keepsUnknown = true;
        invocation.printsMessages = false;
        break;
      case 'h':
        return resultWithOutput(HELP);
      case 'T':
        return resultWithOutput('', STATUS.enhanced);
      case 'V':
        // Scripts search this line for "enhanced" and for "getopt from util-linux".
        return resultWithOutput(
          `getopt (enhanced) from getopt-long ${VERSION}, compatible with getopt from util-linux\n`,
        );
      default:
        return usageError(g.error!.message);
    }
  }

  if (optstring === undefined) {
    optstring = argv[g.optind];
    g.optind += 1;
  }
  if (optstring === undefined) return usageError(`${program}: missing optstring argument`);
  if (env.POSIXLY_CORRECT !== undefined) optstring = underPosixlyCorrect(optstring);
  const parameters = argv.slice(g.optind);
  return { ...invocation, optstring, parameters, quote: isQuoted ? quote! : unquoted };
}

// Small inputs on which the C libraries differ. They explain why one library is the closest.
import type { DialectName } from '../../../lib';
import type { ScanInput, ScanResult } from '../../protocol';

export interface Probe {
  input: ScanInput;
  /** Extracts what the probe is about. By default that is the options and the operands. */
  observe?: (result: ScanResult) => unknown;
  /** Describes each behaviour, under the name of one library that has it. */
  behaviours: Partial<Record<DialectName, string>>;
}

const ALL = { name: 'all', has_arg: 0, val: 'a' };

function plain(optstring: string, ...args: string[]): ScanInput {
  return { function: 'getopt', optstring, argv: ['dir/prog', ...args] };
}

function long(optstring: string, ...args: string[]): ScanInput {
  return { ...plain(optstring, ...args), function: 'getopt_long', longopts: [ALL] };
}

export const PERMUTATION: Probe = {
  input: plain('a', 'x', '-a'),
  behaviours: {
    gnu: 'getopt finds options after an operand',
    musl: 'getopt stops at the first operand',
  },
};

export const ILLUMOS_ALIASES: Probe = {
  input: plain('x(name)', '--name'),
  behaviours: {
    illumos: 'getopt reads long aliases such as a(all)',
    gnu: 'getopt has no long aliases such as a(all)',
  },
  observe: ({ outcome }) => outcome.options.some(({ option }) => option === '-x'),
};

/** The probes for everyday behaviour come first. */
export const PROBES: Probe[] = [
  PERMUTATION,
  {
    input: { ...long('a', 'x', '-a'), posixlyCorrect: true },
    behaviours: {
      gnu: 'getopt_long obeys POSIXLY_CORRECT',
      musl: 'getopt_long ignores POSIXLY_CORRECT',
    },
  },
  {
    input: long('b', '-b-all'),
    behaviours: {
      gnu: 'getopt_long reads a dash inside -a-b as a short option',
      freebsd: 'getopt_long reads -a-name as -a --name',
    },
  },
  {
    input: long('W;', '-W', 'all'),
    behaviours: {
      gnu: 'getopt_long reads -W name as --name',
      musl: 'getopt_long gives "W;" no special meaning',
    },
  },
  {
    input: { ...long('-a', 'x', '-a'), posixlyCorrect: true },
    behaviours: {
      gnu: 'a leading - in optstring overrides POSIXLY_CORRECT',
      freebsd: 'POSIXLY_CORRECT overrides a leading - in optstring',
    },
  },
  {
    input: plain('-a', 'x', '-a'),
    behaviours: {
      gnu: 'getopt returns operands in place if optstring starts with -',
      freebsd: 'getopt gives a leading - in optstring no special meaning',
    },
  },
  {
    input: plain('a-', '-'),
    behaviours: {
      gnu: 'getopt never reads "-" as an option',
      freebsd: 'getopt reads "-" as an option if optstring contains a dash',
    },
  },
  {
    input: plain('f:', '-f'),
    observe: ({ trace }) => trace?.calls[0]?.optind,
    behaviours: {
      gnu: 'optind is argc after a missing argument',
      musl: 'optind is argc + 1 after a missing argument',
    },
  },
  {
    input: plain('a', '-a'),
    observe: ({ trace }) => trace?.calls[0]?.optopt === 'a',
    behaviours: { freebsd: 'getopt sets optopt after a valid option too' },
  },
  {
    input: plain('a', '-z'),
    observe: ({ trace }) => trace?.calls[0]?.stderr?.split(':')[0],
    behaviours: {
      gnu: 'messages start with the whole of argv[0]',
      freebsd: 'messages start with the last component of argv[0]',
    },
  },
  ILLUMOS_ALIASES,
];

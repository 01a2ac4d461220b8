// Defines the options and the help of getopt-conformance.
import { DIALECT_NAMES } from '../../../lib/dialects/names';
import { defineOptions } from '../../../lib/options';
import type { AddedFlags } from '../../../lib/host/flag-history';
import { VERSION } from '../../../lib/host/version';
import { LEVELS } from '../../protocol';
import { FORMAT_NAMES } from '../reporting/formats';
import { ADAPTER_NAMES } from '../running/built-in-adapters';

export const NAME = 'getopt-conformance';

/** The long flags added in 0.2.0, 0.3.0 and 0.4.0. See lib/host/flag-history.ts. */
export const ADDED_FLAGS: AddedFlags = [
  ['exec', 'version', 'seed', 'count', 'save'],
  ['source', 'prefix'],
  ['include', 'define', 'all'],
];

const MAX_TIMEOUT = 3600;

function toSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= MAX_TIMEOUT) return seconds;
  throw new Error(`must be a number of seconds above 0, up to ${MAX_TIMEOUT}`);
}

function wholeNumberFrom(minimum: number): (text: string) => number {
  const maximum = 2 ** 32 - 1;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= minimum && Number(text) <= maximum)
      return Number(text);
    throw new Error(`must be a whole number from ${minimum} to ${maximum}`);
  };
}

function toPrefix(text: string): string {
  if (/^([A-Za-z_][\w:]*)?$/.test(text)) return text;
  throw new Error('must be the start of a C identifier');
}

const text = { type: 'non-empty' } as const;
const result = { ...text, value: 'file', group: 'Results' } as const;
const repeatable = { ...text, multiple: true } as const;
const filter = { ...repeatable, list: true, group: 'Choosing cases' } as const;
const dialect = { short: 'd', value: 'dialect', choices: [...DIALECT_NAMES, 'posix'] } as const;

const ADAPTER_COMMAND = [
  {
    name: 'command',
    optional: true,
    repeated: true,
    help: 'the command that starts an adapter, after --',
  },
] as const;

const PARSER_OPTIONS = {
  source: {
    ...repeatable,
    value: 'file',
    help: 'build and test this .c, .cpp or .h file; repeat for a parser with several files',
  },
  prefix: {
    value: 'text',
    check: toPrefix,
    requires: ['source'],
    help: 'the prefix of the C names, such as my_ for my_getopt',
  },
  include: {
    ...repeatable,
    short: 'I',
    value: 'directory',
    requires: ['source'],
    help: 'search this directory for headers',
  },
  define: {
    ...repeatable,
    short: 'D',
    value: 'macro',
    requires: ['source'],
    help: 'define NAME or NAME=VALUE when compiling',
  },
  adapter: {
    ...repeatable,
    short: 'a',
    value: 'name',
    help: `test through an adapter, a small program that passes each case to a parser: a JavaScript module, an executable file, or one of ${ADAPTER_NAMES.join(', ')}`,
  },
  exec: {
    ...repeatable,
    value: 'line',
    help: 'test through the adapter that this shell command starts',
  },
  getopt: {
    ...repeatable,
    value: 'program',
    help: 'test this getopt(1) command, such as "busybox getopt"',
  },
  dialect: {
    ...dialect,
    choices: [...dialect.choices, 'nearest'],
    help: 'the C library to compare with; nearest picks the one that the parser is most like, and is the default with --source; otherwise the default is gnu',
  },
  level: {
    value: 'level',
    choices: LEVELS,
    help: 'how much to compare: the options, operands and errors (outcome), also the values that manuals promise (specified), also every variable (trace), or also the text of messages (messages); the default is all that the parser reports',
  },
  timeout: { value: 'seconds', check: toSeconds, default: 2, help: 'the time limit for one case' },
} as const;

const SELECTION_OPTIONS = {
  cases: {
    ...repeatable,
    value: 'path',
    group: 'Choosing cases',
    help: 'use this case file or directory instead of the built-in cases',
  },
  id: { ...filter, value: 'id', help: 'only the cases with these ids, where * matches any text' },
  topic: { ...filter, value: 'topic', help: 'only the cases in these topics' },
  rule: { ...filter, value: 'rule', help: 'only the cases that check these rules' },
} as const;

const REPORT_OPTIONS = {
  format: {
    short: 'f',
    value: 'format',
    choices: FORMAT_NAMES,
    group: 'Results',
    help: 'the format of the report; the default depends on the extension of --output, or is text',
  },
  all: {
    group: 'Results',
    help: 'show every failure in the text report, not only one example of each cause',
  },
  output: { ...result, short: 'o', help: 'write the report to this file' },
} as const;

export const cli = defineOptions({
  name: NAME,
  version: VERSION,
  summary:
    'Tests an option parser against the getopt functions of six C libraries and POSIX. Each command has its own --help.',
  commands: {
    run: {
      summary:
        'Tests one or more parsers, as in: run --source getopt.c. If none is named, it tests the JavaScript parser of this package.',
      operands: ADAPTER_COMMAND,
      options: {
        ...PARSER_OPTIONS,
        ...SELECTION_OPTIONS,
        ...REPORT_OPTIONS,
        knownFailures: {
          ...result,
          help: 'do not let the failures in this list affect the exit status',
        },
        writeKnownFailures: {
          ...result,
          help: 'create or update a list of known failures, and apply it',
        },
      },
    },
    fuzz: {
      summary:
        'Compares a parser with this package on generated cases, and reports the smallest example of each difference.',
      operands: ADAPTER_COMMAND,
      options: {
        ...PARSER_OPTIONS,
        seed: {
          value: 'n',
          check: wholeNumberFrom(0),
          default: 1,
          help: 'the seed for generating cases',
        },
        count: {
          value: 'n',
          check: wholeNumberFrom(1),
          default: 10000,
          help: 'the number of cases',
        },
        ...REPORT_OPTIONS,
        save: { ...result, help: 'save the failing cases, for use with run --cases' },
      },
    },
    explain: {
      summary: 'Shows how each C library parses one command line.',
      operands: [
        {
          name: 'argument',
          optional: true,
          repeated: true,
          help: 'the arguments to parse, after --',
        },
      ],
      options: {
        options: {
          short: 'o',
          value: 'optstring',
          required: true,
          help: 'the short options, such as ab:c::',
        },
        longoptions: {
          short: 'l',
          value: 'names',
          multiple: true,
          help: 'the long options, such as all,file:,color::',
        },
        alternative: { short: 'a', help: 'parse with getopt_long_only' },
      },
    },
    list: {
      summary: 'Prints the id, rules and title of each case, separated by tabs.',
      options: {
        dialect: { ...dialect, help: 'only the cases of this dialect' },
        format: { short: 'f', value: 'format', choices: ['text', 'json'], default: 'text' },
        rules: { help: 'print the rules that those cases check instead' },
        ...SELECTION_OPTIONS,
      },
    },
    export: {
      summary: 'Copies the cases, rules and schemas to a directory.',
      operands: [{ name: 'directory', help: 'a new or empty directory' }],
    },
  },
});

type Commands = ReturnType<typeof cli.main>['command'];

/** One command, with its options and operands. */
export type Invocation<Name extends Commands['name']> = Extract<Commands, { name: Name }>;

// The runner's own command line.
import { DIALECT_NAMES } from '../../../lib/scanner/settings';
import { defineOptions } from '../../../lib/options';
import { VERSION } from '../../../lib/host/version';
import { LEVELS } from '../../protocol';
import { FORMAT_NAMES } from '../reporting/formats';
import { ADAPTER_NAMES } from '../running/built-in-adapters';

export const NAME = 'getopt-conformance';
const LONGEST_TIMEOUT = 3600;

function toSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= LONGEST_TIMEOUT) return seconds;
  throw new Error(`must be a number of seconds above 0, up to ${LONGEST_TIMEOUT}`);
}

function wholeNumberFrom(least: number): (text: string) => number {
  const most = 2 ** 32 - 1;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Error(`must be a whole number from ${least} to ${most}`);
  };
}

function toPrefix(text: string): string {
  if (/^([A-Za-z_][\w:]*)?$/.test(text)) return text;
  throw new Error('must be the start of a name in C');
}

const text = { type: 'non-empty' } as const;
const result = { ...text, value: 'file', group: 'Results' } as const;
const repeatable = { ...text, multiple: true } as const;
const filter = { ...repeatable, list: true, group: 'Which cases' } as const;
const dialect = { short: 'd', value: 'dialect', choices: [...DIALECT_NAMES, 'posix'] } as const;

const ADAPTER_COMMAND = [
  { name: 'command', optional: true, repeated: true, help: "after --, an adapter's command line" },
] as const;

const SUBJECT = {
  source: {
    ...repeatable,
    value: 'file',
    help: 'a .c, .cpp or .h file of one parser, to build and test',
  },
  prefix: {
    value: 'text',
    check: toPrefix,
    requires: ['source'],
    help: "what starts that parser's names",
  },
  include: {
    ...repeatable,
    short: 'I',
    value: 'folder',
    requires: ['source'],
    help: 'where its headers are',
  },
  define: {
    ...repeatable,
    short: 'D',
    value: 'macro',
    requires: ['source'],
    help: 'NAME or NAME=VALUE, for its files',
  },
  adapter: {
    ...repeatable,
    short: 'a',
    value: 'name',
    help: `a JavaScript module, an executable file, or one of ${ADAPTER_NAMES.join(', ')}`,
  },
  exec: { ...repeatable, value: 'line', help: 'an adapter, as a line for the shell' },
  getopt: {
    ...repeatable,
    value: 'program',
    help: 'a getopt(1) executable, with any words that it needs first',
  },
  dialect: {
    ...dialect,
    choices: [...dialect.choices, 'nearest'],
    help: 'the C library to compare with: gnu, or with --source the nearest',
  },
  level: { value: 'level', choices: LEVELS, help: 'compare no further than this' },
  timeout: { value: 'seconds', check: toSeconds, default: 2, help: 'the time for one case' },
} as const;

const SELECTION = {
  cases: {
    ...repeatable,
    value: 'path',
    group: 'Which cases',
    help: 'your own case file or folder, in place of the corpus',
  },
  id: { ...filter, value: 'id', help: 'only these ids; * stands for any text' },
  topic: { ...filter, value: 'topic', help: 'only these topics' },
  rule: { ...filter, value: 'rule', help: 'only the cases that check these rules' },
} as const;

const REPORT = {
  format: {
    short: 'f',
    value: 'format',
    choices: FORMAT_NAMES,
    group: 'Results',
    help: "by default what the output's name implies, or else text",
  },
  all: { group: 'Results', help: 'with --source, list every failure in the text report' },
  output: { ...result, short: 'o', help: 'where to write the report' },
} as const;

export const cli = defineOptions({
  name: NAME,
  version: VERSION,
  summary: "Checks an option parser against C's getopt family. Each command has its own --help.",
  commands: {
    run: {
      summary: 'Runs the cases against one parser, or several; by default against getopt-long.',
      operands: ADAPTER_COMMAND,
      options: {
        ...SUBJECT,
        ...SELECTION,
        ...REPORT,
        knownFailures: { ...result, help: 'expect these cases to fail' },
        writeKnownFailures: { ...result, help: 'create or update such a list, and apply it' },
      },
    },
    fuzz: {
      summary: 'Compares a parser with getopt-long on generated cases, and shrinks what differs.',
      operands: ADAPTER_COMMAND,
      options: {
        ...SUBJECT,
        seed: { value: 'n', check: wholeNumberFrom(0), default: 1, help: 'which cases to make' },
        count: { value: 'n', check: wholeNumberFrom(1), default: 10000, help: 'how many' },
        ...REPORT,
        save: { ...result, help: 'write the shrunk cases, for run --cases' },
      },
    },
    explain: {
      summary: 'Shows how each dialect reads one command line.',
      operands: [{ name: 'word', optional: true, repeated: true, help: 'after --, the arguments' }],
      options: {
        options: { short: 'o', value: 'optstring', required: true, help: 'as in C: ab:c::' },
        longoptions: {
          short: 'l',
          value: 'names',
          multiple: true,
          help: 'as for getopt(1): all,file:,color::',
        },
        alternative: { short: 'a', help: 'as getopt_long_only reads it' },
      },
    },
    list: {
      summary: 'Prints the id, rules and title of each case, separated by tabs.',
      options: {
        dialect: { ...dialect, help: 'only the cases of this dialect' },
        format: { short: 'f', value: 'format', choices: ['text', 'json'], default: 'text' },
        rules: { help: 'print the rules that those cases check instead' },
        ...SELECTION,
      },
    },
    export: {
      summary: 'Copies the cases, rules and schemas to a folder.',
      operands: [{ name: 'folder', help: 'a new or empty one' }],
    },
  },
});

type Commands = ReturnType<typeof cli.main>['command'];

/** One command, with its options and operands. */
export type Invocation<Name extends Commands['name']> = Extract<Commands, { name: Name }>;

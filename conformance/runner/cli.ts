// The runner's own command line.
import { defineOptions } from '../../lib/options';
import { VERSION } from '../../lib/version';
import { LEVELS } from '../protocol';
import { ADAPTER_NAMES } from './subjects/built-in-adapters';
import { FORMAT_NAMES } from './reports/formats';

export const NAME = 'getopt-conformance';
export const DEFAULT_TIMEOUT = 2;
const LONGEST_TIMEOUT = 3600;

function toSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= LONGEST_TIMEOUT) return seconds;
  throw new Error(`must be a number of seconds above 0, up to ${LONGEST_TIMEOUT}`);
}

const path = { type: 'non-empty' } as const;
const filter = { ...path, list: true, group: 'Which cases' } as const;
const SELECTION = {
  cases: {
    ...path,
    value: 'path',
    group: 'Which cases',
    help: 'your own case file or folder, in place of the corpus; repeatable',
  },
  id: { ...filter, value: 'id', help: 'only these ids; * stands for any text' },
  topic: { ...filter, value: 'topic', help: 'only these topics' },
  rule: { ...filter, value: 'rule', help: 'only the cases that check these rules' },
} as const;
const DIALECT = { short: 'd', value: 'dialect', choices: ['gnu', 'illumos'] } as const;

export const mainCli = defineOptions({
  name: NAME,
  version: VERSION,
  summary: `Checks an option parser against C's getopt family. Each command has its own --help.`,
  order: 'posix',
  operands: [
    {
      name: 'command',
      help: 'run: check a parser\nlist: show the cases or rules\nexport: copy the corpus to a folder',
    },
    { name: 'argument', optional: true, repeated: true, help: "the command's own" },
  ],
});

export const runCli = defineOptions({
  name: `${NAME} run`,
  summary: 'Runs the cases against one parser, or several; by default against getopt-long itself.',
  operands: [
    {
      name: 'command',
      optional: true,
      repeated: true,
      help: "after --, an adapter's command line",
    },
  ],
  options: {
    adapter: {
      ...path,
      short: 'a',
      value: 'name',
      help: `a JavaScript module, or one of ${ADAPTER_NAMES.join(', ')}; repeatable`,
    },
    getopt: { ...path, value: 'program', help: 'a getopt(1) executable; repeatable' },
    dialect: { ...DIALECT, help: 'gnu (the default) or illumos' },
    level: {
      value: 'level',
      choices: LEVELS,
      help: `compare no further than ${LEVELS.join(', ')}`,
    },
    timeout: {
      value: 'seconds',
      check: toSeconds,
      help: `the time for one case: ${DEFAULT_TIMEOUT} by default`,
    },
    ...SELECTION,
    format: {
      short: 'f',
      value: 'format',
      choices: FORMAT_NAMES,
      group: 'Results',
      help: FORMAT_NAMES.join(', '),
    },
    output: {
      ...path,
      short: 'o',
      value: 'file',
      group: 'Results',
      help: 'where to write the report',
    },
    knownFailures: { ...path, value: 'file', group: 'Results', help: 'expect these cases to fail' },
    writeKnownFailures: {
      ...path,
      value: 'file',
      group: 'Results',
      help: 'create or update such a list, and apply it',
    },
  },
});

export const listCli = defineOptions({
  name: `${NAME} list`,
  summary: 'Prints the id, rules and title of each case, separated by tabs.',
  options: {
    dialect: { ...DIALECT, help: 'only the cases of gnu or illumos' },
    format: { short: 'f', value: 'format', choices: ['text', 'json'], help: 'text or json' },
    rules: { help: 'print the rules that those cases check instead' },
    ...SELECTION,
  },
});

export const exportCli = defineOptions({
  name: `${NAME} export`,
  summary: 'Copies the cases, rules and schemas to a folder.',
  operands: [{ name: 'folder', help: 'a new or empty one' }],
});

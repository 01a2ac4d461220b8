// A generated program that passes each exported function every kind of argument that real code
// has, and exports the results. Each line is independent, so errors can be compared line by line.

export const PRELUDE = `import * as lib from 'getopt-long';
import { defineOptions, formatColumns } from 'getopt-long/options';
import type { LongOption, LongOptions, Parser, Settings, Value } from 'getopt-long';
import type { Cli, OperandSpec, OptionSpec, Parsed, Table } from 'getopt-long/options';
import type { CommandTable } from 'getopt-long/options';
declare const anything: any, text: string, words: string[], rows: LongOptions, row: LongOption, settings: Settings;
declare const table: Table, base: Omit<Table, 'name'>, spec: OptionSpec, specs: Record<string, OptionSpec>, operands: OperandSpec[];
const literalRows = [{ name: 'all', has_arg: 0, val: 'a' }] as const;`.split('\n');

const OPTSTRINGS = ["'ab:'", 'text', 'anything', '`a${text}`', "text ? 'a' : 'b:'"];
const ROWS = [
  'literalRows',
  'rows',
  'anything',
  '[...literalRows, row]',
  '[...rows]',
  '[anything]',
  "[{ ...row, val: 'x' }]",
  "[{ name: 'x', has_arg: anything, val: anything }]",
  'words.map((name) => ({ name, has_arg: 0, val: name }))',
  '[]',
];
const SETTINGS = [
  'settings',
  'anything',
  "{ ...settings, dialect: 'illumos' }",
  '{ dialect: anything }',
];

/** What programs do with a parser `g`. */
const USES_OF_PARSER = [
  'g',
  '[...g]',
  'g.getopt()',
  '[...g.entries()]',
  "g.getopt() === 'x'",
  'g.getopt() === 256',
  'g.getopt(text)',
  "g.getopt('c', anything) === 'x'",
  '((p: Parser) => p)(g)',
  'g.argv[0].length',
  "((c: Value) => c)(g.getopt('ab'))",
];

const TABLES = [
  'table',
  'anything',
  '{ ...table }',
  "{ ...base, name: 't' }",
  "{ ...anything, name: 't' }",
  "{ name: 't', options: anything }",
  "{ name: 't', options: specs }",
  "{ name: 't', options: { depth: anything } }",
  "{ name: 't', options: { depth: spec } }",
  "{ name: 't', options: { ...specs, depth: { value: 'n' } } }",
  "{ name: 't', options: { depth: { ...spec, value: 'n' } } }",
  "{ name: 't', options: { depth: { value: 'n', default: anything, choices: anything } } }",
  "{ name: 't', options: { depth: { value: 'n', check: anything } } }",
  "{ name: 't', version: anything }",
  "{ name: 't', operands }",
  "{ name: 't', operands: anything }",
  "{ name: 't', operands: [...operands, { name: 'a' }] }",
  "{ name: 't', commands: anything }",
  "{ name: 't', commands: { a: anything } }",
  "{ name: 't', commands: { a: base } }",
  "{ ...base, name: 't', commands: { a: { options: { depth: {} } } } }",
  "{ name: 't', commands: { a: { options: anything } } }",
  "{ name: 't', options: { depth: {} } }",
  "{ name: 't', options: { depth: { short: [...words, 'd'], conflicts: [...words, 'a'] } } }",
  "{ name: 't', options: { depth: { value: 'n', choices: [...words, 'a'], default: [...words, 'a'] } } }",
  "{ name: 't', options: { depth: { disable: true }, all: { disable: text ? true : undefined } } }",
  "{ name: 't', options: { depth: { disable: { long: [...words, 'a'] } } } }",
  "{ name: 't', commands: { a: { aliases: [...words, 'b'], operands: [...operands, { name: 'a' }] } } }",
  "{ name: 't', commands: { a: { options: { depth: { requires: [...words, 'a'] } }, operands: [{ name: 'a', choices: [...words, 'a'] }] } } }",
];

/** What programs do with a `cli`. */
const USES_OF_CLI = [
  'cli',
  'cli.parse(words)',
  'cli.main()',
  'cli.parse(anything).errors',
  'cli.parse(words).options.depth.given',
  'cli.main().options.depth.value',
  'cli.main().options.help.given',
  'cli.main().options.version.given',
  'cli.main().operands[0].length',
  'cli.main().command',
  'cli.main().command.name',
  'cli.main().command?.name.length',
  'cli.main().command?.options.depth.given',
  'cli.main().sequence.map(({ key }) => key)',
  'cli.help(anything)',
  '((each: Cli) => each)(cli)',
  '((each: Parsed) => each)(cli.parse(words))',
  'Object.values(cli.main().options).map((each) => each.given)',
];

const GENERIC_PARSERS = [
  ['<S extends string>(s: S)', 'getopt(words, s)'],
  ['<S extends string>(s: S)', 'getopt_long(words, s, literalRows)'],
  ['<R extends LongOptions>(r: R)', "getopt_long(words, 'a', r)"],
  ['<const R extends readonly LongOption[]>(r: R)', "getopt_long_only(words, 'a', [...r, row])"],
  ['<S extends string, R extends LongOptions>(s: S, r: R)', 'getopt_long_clip(words, s, r)'],
  ['<W extends string>(w: W[])', "getopt(w, 'a')"],
  ['<S extends Settings>(s: S)', "getopt(words, 'a', s)"],
];

const GENERIC_TABLES = [
  ['<T extends Table>(t: T)', 't'],
  ['<T extends Table>(t: T)', "{ ...t, name: 't' }"],
  ['<O extends Record<string, OptionSpec>>(o: O)', "{ name: 't', options: o }"],
  ['<O extends Record<string, OptionSpec>>(o: O)', "{ name: 't', options: { ...o, depth: {} } }"],
  ['<S extends OptionSpec>(s: S)', "{ name: 't', options: { depth: s } }"],
  ['<P extends readonly OperandSpec[]>(p: P)', "{ name: 't', operands: p }"],
  ['<C extends Record<string, CommandTable>>(c: C)', "{ name: 't', commands: c }"],
  ['<C extends CommandTable>(c: C)', "{ name: 't', commands: { a: c } }"],
  ['<N extends string>(n: N)', '{ name: n, version: n }'],
  [
    '<C extends readonly string[]>(c: C)',
    "{ name: 't', options: { depth: { value: 'n', choices: c } } }",
  ],
  ['<V>(check: (text: string) => V)', "{ name: 't', options: { depth: { value: 'n', check } } }"],
];

const each = (uses, start) => uses.map((use) => `${start} return ${use}; }`);
const parserFrom = (call, head = '()') =>
  each(USES_OF_PARSER, `${head} => { const g = lib.${call};`);
const cliFrom = (given, head = '()') =>
  each(USES_OF_CLI, `${head} => { const cli = defineOptions(${given});`);

const FUNCTIONS = [
  ...OPTSTRINGS.flatMap((optstring) => parserFrom(`getopt(words, ${optstring})`)),
  ...OPTSTRINGS.flatMap((optstring) =>
    parserFrom(`getopt_long(anything, ${optstring}, literalRows)`),
  ),
  ...['getopt_long', 'getopt_long_only', 'getopt_long_clip'].flatMap((name) =>
    ROWS.flatMap((given) => parserFrom(`${name}(words, 'ab:', ${given})`)),
  ),
  ...SETTINGS.flatMap((given) => parserFrom(`getopt_long(words, 'ab:', literalRows, ${given})`)),
  ...GENERIC_PARSERS.flatMap(([head, call]) => [
    ...parserFrom(call, head),
    ...['Parser', 'Parser<Value>', 'Iterable<Value>'].map(
      (type) => `${head}: ${type} => lib.${call}`,
    ),
  ]),
  ...TABLES.flatMap((given) => cliFrom(given)),
  ...GENERIC_TABLES.flatMap(([head, given]) => cliFrom(given, head)),
  ...['getopt', 'getopt_long', 'getopt_clip'].flatMap((name) =>
    each(USES_OF_PARSER, `(g: ReturnType<typeof lib.${name}>) => {`),
  ),
  // This type accepts a table without commands, so it cannot promise that there is a command.
  ...each(
    USES_OF_CLI.filter((use) => use !== 'cli.main().command.name'),
    '(cli: ReturnType<typeof defineOptions>) => {',
  ),
  '(s: lib.SuboptionParser): string | null => s.suboptarg',
  "(s: lib.SuboptionParser) => s.suboptarg?.split('').map((character) => character)",
  "() => defineOptions<{ depth: { value: 'n' } }, string>({ name: 't', options: { depth: { value: 'n' } } })",
  "() => defineOptions<{}, undefined, [], {}, unknown>({ name: 't' })",
  "() => defineOptions<{}, undefined, [], {}, never, never, never, undefined>({ name: 't' })",
  '(given: Table) => defineOptions(given)',
  '(...all: Parameters<typeof lib.getopt>) => lib.getopt(...all)',
  '(...all: Parameters<typeof lib.getopt_long>) => lib.getopt_long(...all)',
  '(...all: Parameters<typeof lib.getsubopt>) => lib.getsubopt(...all)',
  '(...all: Parameters<typeof formatColumns>) => formatColumns(...all)',
  '(...all: Parameters<typeof defineOptions>) => defineOptions(...all)',
  ...['anything', 'words', '[...words, null]'].map(
    (given) => `() => lib.getsubopt(anything, ${given})`,
  ),
  '() => formatColumns(anything, anything)',
  '() => [lib.getopt, lib.getopt_long, lib.getopt_long_only, lib.getopt_clip, lib.getsubopt] as const',
  '() => ({ defineOptions, formatColumns })',
];

export const DECLARATIONS = FUNCTIONS.map((code, index) => `export const f${index} = ${code};`);

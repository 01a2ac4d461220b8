// Each parser, used as its documentation shows. Tables are made once; a parser is made every time.
/* eslint-disable @typescript-eslint/no-require-imports -- a process loads only the one it measures */
import { colon, isShort, optstringOf } from './workloads';
import type { Declared, Found } from './workloads';

interface Prepared<Result> {
  /** What is timed. */
  parse(args: string[]): Result;
  /** What is checked. */
  read(result: Result): Found;
}

export interface Contender {
  module: string;
  prepare(declared: Declared[]): Prepared<unknown>;
}

function contender<Module, Result>(
  module: string,
  prepare: (loaded: Module, declared: Declared[]) => Prepared<Result>,
): Contender {
  return { module, prepare: (declared) => prepare(require(module) as Module, declared) };
}

const dashed = (each: Declared): string => (isShort(each) ? '-' : '--') + each.name;
const types = (declared: Declared[]): { boolean: string[]; string: string[] } => ({
  boolean: declared.filter((each) => !each.takesValue).map(({ name }) => name),
  string: declared.filter((each) => each.takesValue).map(({ name }) => name),
});

function found(
  declared: Declared[],
  valueOf: (each: Declared, index: number) => unknown,
  operands: unknown[],
): Found {
  const given = declared
    .map((each, index) => [each.name, valueOf(each, index)])
    .filter(([, value]) => value);
  return { options: Object.fromEntries(given) as Found['options'], operands: operands as string[] };
}

type Keyed = Record<string, unknown> & { _: unknown[] };

function keyed(module: string, settings: object = {}): Contender {
  return contender(module, (loaded: (args: string[], options: object) => Keyed, declared) => {
    const options = { ...types(declared), ...settings };
    return {
      // mri writes into its options.
      parse: (args) => loaded(args, module === 'mri' ? { ...options } : options),
      read: (result) => found(declared, ({ name }) => result[name], result._),
    };
  });
}

/** An iterator's caller stores each value by the option's number, as a `switch` would. */
type Collected = { values: unknown[]; operands: string[] };
const codeOf = (each: Declared, index: number): number =>
  isShort(each) ? each.name.charCodeAt(0) : 0x1000 + index;

function collected(
  declared: Declared[],
): Pick<Prepared<Collected>, 'read'> & { slots: Uint8Array } {
  const slots = new Uint8Array(0x1100);
  declared.forEach((each, index) => (slots[codeOf(each, index)] = index));
  return {
    slots,
    read: ({ values, operands }) => found(declared, (_, index) => values[index], operands),
  };
}

export const CONTENDERS: Record<string, Contender> = {
  'getopt-long': contender(
    'getopt-long',
    ({ getopt_long }: typeof import('getopt-long'), declared) => {
      const optstring = optstringOf(declared);
      const longopts = declared.flatMap((each, index) =>
        isShort(each)
          ? []
          : { name: each.name, has_arg: Number(each.takesValue), val: codeOf(each, index) },
      );
      const { slots, read } = collected(declared);
      function parse(args: string[]): Collected {
        const g = getopt_long(args, optstring, longopts);
        const values = new Array<unknown>(declared.length);
        for (let c; (c = g.getopt()) !== -1;) {
          values[slots[typeof c === 'string' ? c.charCodeAt(0) : c]] = g.optarg ?? true;
        }
        return { values, operands: args.slice(g.optind) };
      }
      return { parse, read };
    },
  ),

  'getopt-long/options': contender(
    'getopt-long/options',
    (loaded: typeof import('getopt-long/options'), declared) => {
      const specs = declared.map(
        (each) =>
          [
            each.name,
            {
              ...(isShort(each) && { short: each.name, long: false as const }),
              ...(each.takesValue && { value: 'value' }),
            },
          ] as const,
      );
      const cli = loaded.defineOptions({
        name: 'prog',
        operands: [{ name: 'file', repeated: true }],
        options: Object.fromEntries(specs),
      });
      return {
        parse: (args) => cli.parse(args),
        read: ({ options, operands }) =>
          found(declared, ({ name }) => options[name].value, operands),
      };
    },
  ),

  'posix-getopt': contender(
    'posix-getopt',
    ({ BasicParser }: typeof import('posix-getopt'), declared) => {
      const optstring = declared
        .map(
          (each, index) =>
            String.fromCharCode(codeOf(each, index)) +
            colon(each) +
            (isShort(each) ? '' : `(${each.name})`),
        )
        .join('');
      const { slots, read } = collected(declared);
      function parse(args: string[]): Collected {
        const parser = new BasicParser(`:${optstring}`, args, 0);
        const values = new Array<unknown>(declared.length);
        for (let next; (next = parser.getopt()) !== undefined && !next.error;)
          values[slots[next.option.charCodeAt(0)]] = next.optarg ?? true;
        return { values, operands: args.slice(parser.optind()) };
      }
      return { parse, read };
    },
  ),

  getopts: keyed('getopts'),
  mri: keyed('mri'),
  minimist: keyed('minimist'),
  'yargs-parser': keyed('yargs-parser', { configuration: { 'camel-case-expansion': false } }),

  arg: contender('arg', (arg: typeof import('arg'), declared) => {
    const spec = Object.fromEntries(
      declared.map((each) => [dashed(each), each.takesValue ? String : Boolean]),
    );
    return {
      parse: (argv) => arg(spec, { argv }),
      read: (result) => found(declared, (each) => result[dashed(each)], result._),
    };
  }),

  'util.parseArgs': contender(
    'node:util',
    ({ parseArgs }: typeof import('node:util'), declared) => {
      const options = Object.fromEntries(
        declared.map(({ name, takesValue }) => [
          name,
          { type: takesValue ? 'string' : 'boolean' } as const,
        ]),
      );
      return {
        parse: (args) => parseArgs({ args, options, allowPositionals: true }),
        read: ({ values, positionals }) => found(declared, ({ name }) => values[name], positionals),
      };
    },
  ),

  'node-getopt': contender('node-getopt', (Getopt: typeof import('node-getopt'), declared) => {
    const rows = declared.map((each) => {
      const definition = each.takesValue ? '=ARG' : '';
      return isShort(each) ? [each.name, definition] : ['', each.name + definition];
    });
    return {
      parse: (args) => new Getopt(rows).error(() => {}).parse(args),
      read: ({ options, argv }) => found(declared, ({ name }) => options[name], argv),
    };
  }),

  commander: contender('commander', ({ Command }: typeof import('commander'), declared) => {
    const flags = declared.map((each) => dashed(each) + (each.takesValue ? ' <value>' : ''));
    return {
      parse: (args) =>
        flags
          .reduce(
            (program, each) => program.option(each),
            new Command().exitOverride().argument('[file...]'),
          )
          .parse(args, { from: 'user' }),
      read: (program) =>
        found(
          declared,
          (_, index) => program.getOptionValue(program.options[index].attributeName()),
          program.args,
        ),
    };
  }),
};

export const isOurs = (name: string): boolean => name.startsWith('getopt-long');

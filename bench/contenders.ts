// The parsers that the benchmark compares. Each is used in the way that its documentation shows.
import { colon, isShort, optstringOf } from './workloads';
import type { Declared, Found } from './workloads';

interface Usage<Module, Result> {
  /**
   * Declares the options, if the library has a separate step for that. Returns a parse function.
   */
  setUp(this: void, loaded: Module): (args: string[]) => Result;
  /** Converts the library's result to a common form, so that it can be checked. */
  read(this: void, result: Result): Found;
}

export interface Contender {
  module: string;
  /**
   * Builds the data that a real program would have as literals in its source. It is never timed.
   */
  prepare(declared: Declared[]): Usage<unknown, unknown>;
}

function contender<Module, Result>(
  module: string,
  prepare: (declared: Declared[]) => Usage<Module, Result>,
): Contender {
  return { module, prepare };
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

type KeyedParser = (args: string[], options: object) => Keyed;

/** Describes a parser like minimist, which returns an object with the operands under `_`. */
function keyed(module: string, settings: object = {}): Contender {
  return contender(module, (declared): Usage<KeyedParser, Keyed> => {
    const options = { ...types(declared), ...settings };
    return {
      // mri modifies its options object, so it needs a copy each time.
      setUp: (parse) => (args) => parse(args, module === 'mri' ? { ...options } : options),
      read: (result) => found(declared, ({ name }) => result[name], result._),
    };
  });
}

/**
 * The caller of a getopt-style parser stores each value by the option's index, as a `switch` would.
 */
type Collected = { values: unknown[]; operands: string[] };
const codeOf = (each: Declared, index: number): number =>
  isShort(each) ? each.name.charCodeAt(0) : 0x1000 + index;

function collected(
  declared: Declared[],
): Pick<Usage<unknown, Collected>, 'read'> & { slots: Uint8Array } {
  const slots = new Uint8Array(0x1100);
  declared.forEach((each, index) => (slots[codeOf(each, index)] = index));
  return {
    slots,
    read: ({ values, operands }) => found(declared, (_, index) => values[index], operands),
  };
}

export const OURS = 'getopt-long';
const OUR_TABLES = 'getopt-long/options';

export const CONTENDERS: Record<string, Contender> = {
  [OURS]: contender(OURS, (declared) => {
    const optstring = optstringOf(declared);
    const longopts = declared.flatMap((each, index) =>
      isShort(each)
        ? []
        : { name: each.name, has_arg: Number(each.takesValue), val: codeOf(each, index) },
    );
    const { slots, read } = collected(declared);
    const setUp =
      ({ getopt_long }: typeof import('getopt-long')) =>
      (args: string[]): Collected => {
        const g = getopt_long(args, optstring, longopts);
        const values = new Array<unknown>(declared.length);
        for (const c of g)
          values[slots[typeof c === 'string' ? c.charCodeAt(0) : c]] = g.optarg ?? true;
        return { values, operands: args.slice(g.optind) };
      };
    return { setUp, read };
  }),

  [OUR_TABLES]: contender(OUR_TABLES, (declared) => {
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
    const table = {
      name: 'prog',
      operands: [{ name: 'file', repeated: true }],
      options: Object.fromEntries(specs),
    };
    return {
      setUp({ defineOptions }: typeof import('getopt-long/options')) {
        const cli = defineOptions(table);
        return (args) => cli.parse(args);
      },
      read: ({ options, operands }) => found(declared, ({ name }) => options[name].value, operands),
    };
  }),

  'posix-getopt': contender('posix-getopt', (declared) => {
    const letters = declared.map(
      (each, index) =>
        String.fromCharCode(codeOf(each, index)) +
        colon(each) +
        (isShort(each) ? '' : `(${each.name})`),
    );
    const optstring = [':', ...letters].join('');
    const { slots, read } = collected(declared);
    const setUp =
      ({ BasicParser }: typeof import('posix-getopt')) =>
      (args: string[]): Collected => {
        const parser = new BasicParser(optstring, args, 0);
        const values = new Array<unknown>(declared.length);
        for (let next; (next = parser.getopt()) !== undefined && !next.error;)
          values[slots[next.option.charCodeAt(0)]] = next.optarg ?? true;
        return { values, operands: args.slice(parser.optind()) };
      };
    return { setUp, read };
  }),

  getopts: keyed('getopts'),
  mri: keyed('mri'),
  minimist: keyed('minimist'),
  'yargs-parser': keyed('yargs-parser', { configuration: { 'camel-case-expansion': false } }),

  arg: contender('arg', (declared) => {
    const spec = Object.fromEntries(
      declared.map((each) => [dashed(each), each.takesValue ? String : Boolean]),
    );
    return {
      setUp: (arg: typeof import('arg')) => (argv) => arg(spec, { argv }),
      read: (result) => found(declared, (each) => result[dashed(each)], result._),
    };
  }),

  'util.parseArgs': contender('node:util', (declared) => {
    const options = Object.fromEntries(
      declared.map(({ name, takesValue }) => [
        name,
        { type: takesValue ? 'string' : 'boolean' } as const,
      ]),
    );
    return {
      setUp:
        ({ parseArgs }: typeof import('node:util')) =>
        (args) =>
          parseArgs({ args, options, allowPositionals: true }),
      read: ({ values, positionals }) => found(declared, ({ name }) => values[name], positionals),
    };
  }),

  'node-getopt': contender('node-getopt', (declared) => {
    const rows = declared.map((each) => {
      const definition = each.takesValue ? '=ARG' : '';
      return isShort(each) ? [each.name, definition] : ['', each.name + definition];
    });
    return {
      setUp(Getopt: typeof import('node-getopt')) {
        const parser = new Getopt(rows).error(() => {});
        return (args) => parser.parse(args);
      },
      read: ({ options, argv }) => found(declared, ({ name }) => options[name], argv),
    };
  }),

  commander: contender('commander', (declared) => {
    const flags = declared.map((each) => dashed(each) + (each.takesValue ? ' <value>' : ''));
    return {
      setUp({ Command }: typeof import('commander')) {
        const program = new Command().exitOverride().argument('[file...]');
        for (const each of flags) program.option(each);
        return (args) => program.parse(args, { from: 'user' });
      },
      read: (program) =>
        found(
          declared,
          (_, index) => program.getOptionValue(program.options[index].attributeName()),
          program.args,
        ),
    };
  }),
};

export const isOurs = (name: string): boolean => name.startsWith(OURS);

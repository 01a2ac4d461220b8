// Type tests for option tables. This file is compiled, but never run.
import { defineOptions } from 'getopt-long/options';
import type { Cli, OptionResult, OptionSpec, Parsed, Table } from 'getopt-long/options';
import { typeOf } from './same';

const { options, operands, sequence } = defineOptions({
  name: 'tool',
  version: '1',
  options: {
    verbose: { short: 'v', disable: true },
    output: { value: 'file' },
    color: { value: 'when', optional: true, choices: ['always', 'never'] },
    sizes: { value: 'n', type: 'integer', list: true },
    since: { value: 'date', check: (text) => new Date(text) },
  },
}).parse(process.argv);

typeOf(operands).is<string[]>(true);
typeOf(options.verbose.count).is<number>(true);
typeOf(options.verbose.value).is<boolean | undefined>(true);
typeOf(options.output.all[0].value).is<string>(true);
typeOf(options.color.value).is<'always' | 'never' | null | undefined>(true);
typeOf(options.sizes.value).is<number[] | undefined>(true);
typeOf(options.since.value).is<Date | undefined>(true);
typeOf(options.help.given && options.version.given).is<boolean>(true);
for (const each of sequence) if (each.key === 'sizes') typeOf(each.value).is<number[]>(true);
// @ts-expect-error: the table has no such option
typeOf(options.quiet);
// @ts-expect-error: the table gives no version
typeOf(defineOptions({ name: 'tool' }).parse([]).options.version);
// @ts-expect-error: the property is misspelt
defineOptions({ name: 'tool', options: { all: { short: 'a', hlep: '' } } });

declare const specs: Record<string, OptionSpec>;
typeOf(defineOptions({ name: 'tool', options: specs }).parse([]).options.any.value).is<unknown>(
  true,
);

const widened = { tags: { value: 't', list: true }, when: { value: 'w', optional: true } };
declare const type: 'integer' | 'non-empty';
const loose = defineOptions({
  name: 't',
  options: { ...widened, size: { value: 'n', type } },
}).main();
typeOf(loose.options.tags.value).is<string | string[] | undefined>(true);
typeOf(loose.options.when.value).is<string | null | undefined>(true);
typeOf(loose.options.size.value).is<string | number | undefined>(true);
declare const version: string | undefined;
defineOptions({ name: 't', version, summary: version, options: { a: { help: version } } }).parse({
  env: process.env,
});

export const cli = defineOptions({
  name: 'backup',
  options: { repo: { value: 'dir', required: true }, loud: { default: false } },
  commands: {
    create: {
      operands: [{ name: 'first' }, { name: 'rest', optional: true, repeated: true }],
      options: {
        format: { value: 'f', choices: ['tar', 'zip'], default: 'tar' },
        skip: { value: 'glob', list: true, default: [] },
        since: { value: 'date', check: (text) => new Date(text), default: null },
      },
    },
    remote: { commands: { add: { options: { fetch: { env: 'FETCH' } } }, drop: {} } },
  },
});
const { options: outer, command } = cli.main({ args: [], exit: () => {} });
typeOf(outer.repo.value).is<string>(true);
typeOf(outer.loud.value).is<boolean>(true);
typeOf(cli.parse({}).options.repo.value).is<string | undefined>(true);
typeOf(cli.parse({}).command?.name).is<'create' | 'remote' | undefined>(true);
if (command.name === 'create') {
  typeOf(command.operands).is<[string, ...string[]]>(true);
  typeOf(command.options.format.value).is<'tar' | 'zip'>(true);
  typeOf(command.options.skip.value).is<string[]>(true);
  typeOf(command.options.since.value).is<Date | null>(true);
} else if (command.command.name === 'add') {
  typeOf(command.command.options.fetch.value).is<boolean | undefined>(true);
}

declare function helper(cli: Cli, parsed: Parsed, result: OptionResult<string>): void;
helper(cli, cli.main(), outer.repo);
declare const table: Table;
helper(defineOptions(table), defineOptions(table).main(), { ...outer.repo, value: undefined });

export const page: string = defineOptions({ name: 't' }).help();

export const wrapper = defineOptions({
  name: 't',
  operands: [
    { name: 'mode', choices: ['fast', 'safe'] },
    { name: 'at', optional: true, check: (text) => new Date(text) },
    { name: 'sizes', type: 'integer', repeated: true },
  ],
  options: {
    tag: { value: 't', multiple: true },
    n: { value: 'n', type: 'number', multiple: true, default: [1] },
  },
});
const { named, forwarded, separator, options: multiple } = wrapper.main();
typeOf(named.mode).is<'fast' | 'safe'>(true);
typeOf(named.at).is<Date | undefined>(true);
typeOf(named.sizes).is<number[]>(true);
typeOf(wrapper.parse(undefined).named.mode).is<'fast' | 'safe' | undefined>(true);
typeOf([forwarded, multiple.tag.value]).is<string[][]>(true);
typeOf(separator).is<number | null>(true);
typeOf(multiple.n.value).is<number[]>(true);
typeOf(multiple.tag.all[0].value).is<string>(true);
helper(wrapper, wrapper.main(), outer.repo);

const commands = { a: { aliases: ['b'], operands: [{ name: 'n', type: 'integer' }] } } as const;
typeOf(defineOptions({ name: 't', commands, defaultCommand: 'a' }).parse().command.name).is<'a'>(
  true,
);
typeOf(defineOptions({ name: 't', commands }).main().command.named.n).is<number>(true);
typeOf(defineOptions({ name: 't', commands, defaultCommand: null }).main().command?.name).is<
  'a' | undefined
>(true);

declare const isFull: boolean;
const unsure = defineOptions({
  name: 't',
  commands: isFull ? commands : undefined,
  options: isFull ? { all: {} } : undefined,
}).main();
typeOf(unsure.command?.name).is<'a' | undefined>(true);
typeOf(unsure.options.all?.given).is<boolean | undefined>(true);
const few = defineOptions({ name: 't', operands: isFull ? commands.a.operands : undefined }).main();
typeOf(few.operands).is<string[]>(true);

const file = few.operands.at(0);
if (!file) throw wrapper.fail('no file');
typeOf(file).is<string>(true);

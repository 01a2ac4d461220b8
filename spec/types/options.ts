import { defineOptions } from 'getopt-long/options';
import type { OptionSpec } from 'getopt-long/options';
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

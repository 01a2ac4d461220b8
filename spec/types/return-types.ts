// `ReturnType<typeof f>` must accept every real result of `f`. The results are stored in variables
// first, because the compiler would otherwise infer their types from the expected type.
import * as lib from 'getopt-long';
import type { DialectName, LongOptionTable } from 'getopt-long';
import { defineOptions, formatColumns } from 'getopt-long/options';
import type { OptionSpec, Table } from 'getopt-long/options';
import { cli, wrapper } from './options';

declare const argv: string[];
declare const nullable: (string | null)[];
declare const text: string;
declare const dialect: DialectName;
declare const longopts: LongOptionTable | null;

const plain = [
  lib.getopt(argv, ':ab:c::'),
  lib.getopt(nullable, text, { dialect }),
  lib.getopt(argv, 'a(all)', { dialect: 'illumos' }),
] as const;
export const fromGetopt: readonly ReturnType<typeof lib.getopt>[] = plain;

const long = [
  lib.getopt_long(argv, '-a:', [['all', 0, { value: 0 }, 1]]),
  lib.getopt_long(argv, 'aW;', null, { dialect: 'musl' }),
  lib.getopt_long(nullable, text, longopts, { dialect }),
  lib.getopt_long_only(argv, '', [{ name: 'size', has_arg: 1, val: 256 }]),
] as const;
export const fromLong: readonly ReturnType<typeof lib.getopt_long>[] = long;
export const fromLongOnly: readonly ReturnType<typeof lib.getopt_long_only>[] = long;

const clip = [
  lib.getopt_long_clip(argv, 'a', [['all', 0, null, 'a']]),
  lib.getopt_clip(nullable, text, longopts),
] as const;
export const fromClip: readonly ReturnType<typeof lib.getopt_long_clip>[] = clip;
export const fromClipAlias: readonly ReturnType<typeof lib.getopt_clip>[] = clip;

const suboptions = lib.getsubopt(text, ['ro', null], { dialect });
export const fromGetsubopt: ReturnType<typeof lib.getsubopt> = suboptions;

const columns = formatColumns(text);
export const fromFormatColumns: ReturnType<typeof formatColumns> = columns;

declare const table: Table;
declare const specs: Record<string, OptionSpec>;
declare const isFull: boolean;
const clis = [
  cli,
  wrapper,
  defineOptions({ name: 't' }),
  defineOptions(table),
  defineOptions(JSON.parse(text)),
  defineOptions({ name: 't', version: '1', options: specs }),
  defineOptions({ name: 't', options: isFull ? { all: {} } : undefined }),
  defineOptions({ name: 't', options: { at: { value: 'd', check: Date.parse, default: null } } }),
  defineOptions({ name: 't', commands: { a: { options: specs } }, defaultCommand: 'a' }),
  defineOptions({
    name: 't',
    commands: { a: { operands: [{ name: 'n', type: 'integer' }] } },
    operands: [{ name: 'file' }],
    defaultCommand: null,
  }),
] as const;
export const fromDefineOptions: readonly ReturnType<typeof defineOptions>[] = clis;

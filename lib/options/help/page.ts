// The usage line and the help page of the cmdline-3 convention.
import type { Command } from '../command';
import { spellingsOf } from '../entries';
import type { Entry } from '../entries';
import type { OperandSpec } from '../types';
import { formatColumns } from './columns';
import { fill } from './wrap';

/** `a`, `A`, `b`, whatever the locale. */
function alphabetically<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const compare = (one: string, other: string): number => (one < other ? -1 : Number(one > other));
  return items.toSorted((first, second) => {
    const [one, other] = [nameOf(first), nameOf(second)];
    return compare(one.toLowerCase(), other.toLowerCase()) || compare(other, one);
  });
}

/** `-o <file>`, `-c[<when>]`, `--color[=<when>]` */
function withValue(option: string, { spec }: Entry): string {
  if (spec.value === undefined) return option;
  const value = `<${spec.value}>${spec.list ? ',...' : ''}`;
  if (!spec.optional) return `${option} ${value}`;
  return `${option}[${option.includes('--') ? '=' : ''}${value}]`;
}

function operandInUsage({ name, optional, repeated }: OperandSpec): string {
  const operand = `<${name}>${repeated ? '...' : ''}`;
  return optional ? `[${operand}]` : operand;
}

function shown(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ spec }) => !spec.hidden);
}

/** One that the environment can stand in for need not be typed. */
function mustBeTyped({ spec, enables }: Entry): boolean {
  return spec.required === true && spec.env === undefined && spec.disable === undefined && enables;
}

/** The parts of the usage line, between which it may be broken. */
export function usageParts({ name, table, entries, commands }: Command): string[] {
  const options = shown(entries)
    .filter((entry) => !mustBeTyped(entry))
    .flatMap((entry) => spellingsOf(entry).map((option) => ({ option, entry })));
  const flags: string[] = [];
  const shorts: string[] = [];
  const longs: string[] = [];
  for (const { option, entry } of alphabetically(options, (each) => each.option)) {
    if (option.startsWith('--')) longs.push(`[${withValue(option, entry)}]`);
    else if (entry.spec.value === undefined) flags.push(option.slice(1));
    else shorts.push(`[${withValue(option, entry)}]`);
  }
  const cluster = flags.length > 0 ? [`[-${flags.join('')}]`] : [];
  const required = shown(entries)
    .filter(mustBeTyped)
    .map((entry) => withValue(spellingsOf(entry)[0], entry));
  const operands =
    commands.size > 0 ? ['<command>', '...'] : (table.operands ?? []).map(operandInUsage);
  return ['usage:', name, ...cluster, ...shorts, ...longs, ...required, ...operands];
}

/** A tab or newline in the table's own text must not act on the layout. */
function asCell(text: string): string {
  return text.replace(/\r?\n/g, '\v').replace(/[\t\f]/g, ' ');
}

function row(label: string, help = ''): string {
  return `  ${asCell(label)}\t${asCell(help)}\n`;
}

function spellValue(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? 'none' : value.map(spellValue).join(',');
  if (typeof value === 'string') return /^[^\s,;]+$/.test(value) ? value : `'${value}'`;
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  // What a `check` returns may have no text of its own.
  const isPlain = typeof value === 'object' && value?.toString === Object.prototype.toString;
  return isPlain ? JSON.stringify(value) : String(value);
}

/** The author's text, then what the table already says. */
function describe({ spec, help, enables }: Entry): string {
  const notes = [
    spec.choices && `${spec.list ? 'any' : 'one'} of: ${spec.choices.map(spellValue).join(', ')}`,
    spec.required && 'required',
    spec.default !== undefined && `default: ${spellValue(spec.default)}`,
    spec.env && `env: ${spec.env}`,
  ].filter(Boolean);
  if (notes.length === 0 || !enables) return help;
  return `${help}${help && ' '}(${notes.join('; ')})`;
}

function optionRows(entries: readonly Entry[]): string {
  return alphabetically(entries, ({ shorts, longs }) => shorts[0] ?? longs[0])
    .map((entry) => row(withValue(spellingsOf(entry).join(', '), entry), describe(entry)))
    .join('');
}

function section(heading: string, rows: string): string {
  return rows && `${asCell(heading)}:\n${rows}`;
}

export function helpPage(command: Command, width: number): string {
  const { table, commands, inherited } = command;
  const entries = shown(command.entries);
  const inGroup = (group?: string): string =>
    optionRows(entries.filter(({ spec }) => spec.group === group));
  const parts = usageParts(command).map((part, index) => (index > 0 ? ` ${part}` : part));
  const operands = (table.operands ?? []).map(({ name, help }) => row(name, help)).join('');
  const groups = new Set(entries.flatMap(({ spec }) => spec.group ?? []));
  const sections = [
    `${fill(parts, width, 'usage: '.length).join('\n')}\n`,
    table.summary ? `${asCell(table.summary)}\n` : '',
    operands + inGroup(),
    ...[...groups].map((group) => section(group, inGroup(group))),
    section(
      'Commands',
      [...commands].map(([name, each]) => row(name, each.table.summary)).join(''),
    ),
    section('Global options', optionRows(shown(inherited))),
  ];
  return formatColumns(sections.filter((text) => text !== '').join('\n'), { width });
}

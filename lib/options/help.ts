// The usage line and the help page of the cmdline-3 convention.
import { formatColumns } from './columns';
import { spellingsOf } from './entries';
import type { Entry } from './entries';
import type { OperandSpec, Table } from './types';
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

/** The parts of the usage line, between which it may be broken. */
export function usageParts(table: Table, entries: readonly Entry[]): string[] {
  const options = entries.flatMap((entry) =>
    spellingsOf(entry).map((option) => ({ option, entry })),
  );
  const flags: string[] = [];
  const shorts: string[] = [];
  const longs: string[] = [];
  for (const { option, entry } of alphabetically(options, (each) => each.option)) {
    if (option.startsWith('--')) longs.push(`[${withValue(option, entry)}]`);
    else if (entry.spec.value === undefined) flags.push(option.slice(1));
    else shorts.push(`[${withValue(option, entry)}]`);
  }
  const cluster = flags.length > 0 ? [`[-${flags.join('')}]`] : [];
  const operands = (table.operands ?? []).map(operandInUsage);
  return ['usage:', table.name, ...cluster, ...shorts, ...longs, ...operands];
}

/** A tab or newline in the table's own text must not act on the layout. */
function asCell(text: string): string {
  return text.replace(/\r?\n/g, '\v').replace(/[\t\f]/g, ' ');
}

function row(label: string, help = ''): string {
  return `  ${asCell(label)}\t${asCell(help)}\n`;
}

function optionRows(entries: readonly Entry[], group: string | undefined): string {
  const members = entries.filter(({ spec }) => spec.group === group);
  return alphabetically(members, ({ shorts, longs }) => shorts[0] ?? longs[0])
    .map((entry) => row(withValue(spellingsOf(entry).join(', '), entry), entry.help))
    .join('');
}

export function helpPage(table: Table, entries: readonly Entry[], width: number): string {
  const parts = usageParts(table, entries).map((part, index) => (index > 0 ? ` ${part}` : part));
  const operands = (table.operands ?? []).map(({ name, help }) => row(name, help)).join('');
  const groups = new Set(entries.flatMap(({ spec }) => spec.group ?? []));
  const sections = [
    `${fill(parts, width, 'usage: '.length).join('\n')}\n`,
    table.summary ? `${asCell(table.summary)}\n` : '',
    operands + optionRows(entries, undefined),
    ...[...groups].map((group) => `${asCell(group)}:\n${optionRows(entries, group)}`),
  ];
  return formatColumns(sections.filter((section) => section !== '').join('\n'), { width });
}

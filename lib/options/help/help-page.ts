// Formats the usage line and the help page, following the cmdline-3 convention.
import { defaultCommandOf, visibleCommands, unshadowed, commandNames } from '../table/command-tree';
import type { Command } from '../table/command-tree';
import { spellingsOf } from '../table/entry';
import type { Entry } from '../table/entry';
import type { CommandTable, OperandSpec, OptionSpec } from '../table/spec';
import { formatColumns } from './columns';
import { fill } from './wrap';

/** Keeps the declared order, or sorts as `a`, `A`, `b` regardless of the locale. */
function inOrder<Item>(
  table: CommandTable,
  items: readonly Item[],
  nameOf: (item: Item) => string,
): readonly Item[] {
  if (table.helpOrder === 'declared') return items;
  const compare = (one: string, other: string): number => (one < other ? -1 : Number(one > other));
  return items.toSorted((first, second) => {
    const one = nameOf(first);
    const other = nameOf(second);
    return compare(one.toLowerCase(), other.toLowerCase()) || compare(other, one);
  });
}

/** Appends the argument's name, as in `-o <file>`, `-c[<when>]` and `--color[=<when>]`. */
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

function withoutHidden(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ spec }) => !spec.hidden);
}

/** A required option need not be typed if it has an environment variable or a negated form. */
function mustBeTyped({ spec, enables }: Entry): boolean {
  return spec.required === true && spec.env === undefined && spec.disable === undefined && enables;
}

function optionsInUsage({ table, entries }: Command): string[] {
  if (table.usage === 'short') return ['[options]'];
  const options = withoutHidden(entries)
    .filter((entry) => !mustBeTyped(entry))
    .flatMap((entry) => spellingsOf(entry).map((option) => ({ option, entry })));
  const flags: string[] = [];
  const shorts: string[] = [];
  const longs: string[] = [];
  for (const { option, entry } of inOrder(table, options, (each) => each.option)) {
    if (option.startsWith('--')) longs.push(`[${withValue(option, entry)}]`);
    else if (entry.spec.value === undefined) flags.push(option.slice(1));
    else shorts.push(`[${withValue(option, entry)}]`);
  }
  const cluster = flags.length > 0 ? [`[-${flags.join('')}]`] : [];
  return [...cluster, ...shorts, ...longs];
}

function operandsInUsage({ table, commands }: Command): string[] {
  const operands = (table.operands ?? []).map(operandInUsage);
  if (commands.length === 0) return operands;
  if (table.defaultCommand === undefined) return ['<command>', '...'];
  if (operands.length > 0) return ['{<command> ...', '|', `${operands.join(' ')}}`];
  return table.defaultCommand ? ['[<command>]', '...'] : ['[<command> ...]'];
}

/** Returns the parts of the usage line. The line may be wrapped only between parts. */
export function usageParts(command: Command): string[] {
  const { name, entries } = command;
  const required = withoutHidden(entries)
    .filter(mustBeTyped)
    .map((entry) => withValue(spellingsOf(entry)[0], entry));
  return ['usage:', name, ...optionsInUsage(command), ...required, ...operandsInUsage(command)];
}

/** Keeps tabs and newlines in the author's text from being read as column and row separators. */
function asCell(text: string): string {
  return text.replace(/\r?\n/g, '\v').replace(/[\t\f]/g, ' ');
}

function row(label: string, help = ''): string {
  return `  ${asCell(label)}\t${asCell(help)}\n`;
}

function formatValue(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? 'none' : value.map(formatValue).join(',');
  if (typeof value === 'string') return /^[^\s,;]+$/.test(value) ? value : `'${value}'`;
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  // The default of an option with `check` may be a plain object, which has no useful `toString`.
  const isPlain = typeof value === 'object' && value?.toString === Object.prototype.toString;
  return isPlain ? JSON.stringify(value) : String(value);
}

/** Appends notes such as the choices and the default to the author's help text. */
function describe(help = '', spec: OptionSpec, isDefault = false): string {
  const notes = [
    spec.choices && `${spec.list ? 'any' : 'one'} of: ${spec.choices.map(formatValue).join(', ')}`,
    spec.required && 'required',
    spec.multiple && 'repeatable',
    isDefault && 'default',
    spec.default !== undefined && `default: ${formatValue(spec.default)}`,
    spec.env && `env: ${spec.env}`,
  ].filter(Boolean);
  if (notes.length === 0) return help;
  return `${help}${help && ' '}(${notes.join('; ')})`;
}

function optionRows(table: CommandTable, entries: readonly Entry[]): string {
  return inOrder(table, entries, ({ shorts, longs }) => shorts[0] ?? longs[0])
    .map((entry) =>
      row(
        withValue(spellingsOf(entry).join(', '), entry),
        describe(entry.help, entry.enables ? entry.spec : {}),
      ),
    )
    .join('');
}

function section(heading: string, rows: string): string {
  return rows && `${asCell(heading)}:\n${rows}`;
}

/**
 * Lists the options of the default command, which can be used without naming it. The options in
 * `outer` take precedence, so their names are left out.
 */
function sectionsOfDefault(command: Command, outer: readonly Entry[]): string[] {
  const inner = defaultCommandOf(command);
  if (inner === undefined || inner.table.hidden) return [];
  const entries = unshadowed(inner.entries, outer).filter(({ key }) => key !== 'help');
  return [
    section(
      `Options of ${inner.key}, the default command`,
      optionRows(inner.table, withoutHidden(entries)),
    ),
    ...sectionsOfDefault(inner, [...outer, ...entries]),
  ];
}

function commandRows(command: Command): string {
  const rows = visibleCommands(command).map((each) => {
    const isDefault = each === defaultCommandOf(command);
    return row(commandNames(each).join(', '), describe(each.table.summary, {}, isDefault));
  });
  return rows.join('');
}

export function helpPage(command: Command, width: number): string {
  const { table, inherited } = command;
  const entries = withoutHidden(command.entries);
  const inGroup = (group?: string): string =>
    optionRows(
      table,
      entries.filter(({ spec }) => spec.group === group),
    );
  const parts = usageParts(command).map((part, index) => (index > 0 ? ` ${part}` : part));
  const operands = (table.operands ?? [])
    .map((spec) => row(spec.name, describe(spec.help, spec)))
    .join('');
  const groups = new Set(entries.flatMap(({ spec }) => spec.group ?? []));
  const sections = [
    `${fill(parts, width, 'usage: '.length).join('\n')}\n`,
    table.summary ? `${asCell(table.summary)}\n` : '',
    operands + inGroup(),
    ...[...groups].map((group) => section(group, inGroup(group))),
    section('Commands', commandRows(command)),
    ...sectionsOfDefault(command, [...command.entries, ...inherited]),
    section('Global options', optionRows(table, withoutHidden(inherited))),
  ];
  const page = formatColumns(sections.filter((text) => text !== '').join('\n'), { width });
  return table.epilogue ? `${page}\n${formatColumns(table.epilogue, { width })}` : page;
}

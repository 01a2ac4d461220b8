// The usage line and the help page of the cmdline-3 convention.
import { defaultCommandOf, visibleCommands, unshadowed, commandNames } from '../table/command-tree';
import type { Command } from '../table/command-tree';
import { spellingsOf } from '../table/entry';
import type { Entry } from '../table/entry';
import type { CommandTable, OperandSpec, OptionSpec } from '../table/spec';
import { formatColumns } from './columns';
import { fill } from './wrap';

/** As declared, or else `a`, `A`, `b`, whatever the locale. */
function inOrder<Item>(
  table: CommandTable,
  items: readonly Item[],
  nameOf: (item: Item) => string,
): readonly Item[] {
  if (table.helpOrder === 'declared') return items;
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

function optionsInUsage({ table, entries }: Command): string[] {
  if (table.usage === 'short') return ['[options]'];
  const options = shown(entries)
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

/** The parts of the usage line, between which it may be broken. */
export function usageParts(command: Command): string[] {
  const { name, table, entries, commands } = command;
  const required = shown(entries)
    .filter(mustBeTyped)
    .map((entry) => withValue(spellingsOf(entry)[0], entry));
  let operands = (table.operands ?? []).map(operandInUsage);
  if (commands.length > 0 && table.defaultCommand === undefined) operands = ['<command>', '...'];
  else if (operands.length > 0 && commands.length > 0)
    operands = ['{<command> ...', '|', `${operands.join(' ')}}`];
  else if (commands.length > 0)
    operands = table.defaultCommand ? ['[<command>]', '...'] : ['[<command> ...]'];
  return ['usage:', name, ...optionsInUsage(command), ...required, ...operands];
}

/** A tab or newline in the table's own text must not act on the layout. */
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
  // What a `check` returns may have no text of its own.
  const isPlain = typeof value === 'object' && value?.toString === Object.prototype.toString;
  return isPlain ? JSON.stringify(value) : String(value);
}

/** The author's text, then what the table already says. */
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

/** They need no command before them. `outer` is the options that would be found first. */
function sectionsOfDefault(command: Command, outer: readonly Entry[]): string[] {
  const inner = defaultCommandOf(command);
  if (inner === undefined || inner.table.hidden) return [];
  const entries = unshadowed(inner.entries, outer).filter(({ key }) => key !== 'help');
  return [
    section(
      `Options of ${inner.key}, the default command`,
      optionRows(inner.table, shown(entries)),
    ),
    ...sectionsOfDefault(inner, [...outer, ...entries]),
  ];
}

export function helpPage(command: Command, width: number): string {
  const { table, inherited } = command;
  const entries = shown(command.entries);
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
    section(
      'Commands',
      visibleCommands(command)
        .map((each) =>
          row(
            commandNames(each).join(', '),
            describe(each.table.summary, {}, each === defaultCommandOf(command)),
          ),
        )
        .join(''),
    ),
    ...sectionsOfDefault(command, [...command.entries, ...inherited]),
    section('Global options', optionRows(table, shown(inherited))),
  ];
  const page = formatColumns(sections.filter((text) => text !== '').join('\n'), { width });
  return table.epilogue ? `${page}\n${formatColumns(table.epilogue, { width })}` : page;
}

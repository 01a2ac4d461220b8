// A table made ready, with those of its commands.
import { reject } from '../../host/reject';
import { entriesOf } from './entry';
import type { Entry } from './entry';
import { grammarOf, nameIn } from './grammar';
import type { Grammar } from './grammar';
import { checkTableProperties } from './check-properties';
import type { CommandTable } from './spec';

export interface Command {
  /** Its key in the outer table. */
  readonly key: string;
  /** As messages have it: `backup create`. */
  readonly name: string;
  /** From the outermost table to this one, for refusals: `commands.create.` */
  readonly path: string;
  readonly table: CommandTable;
  readonly depth: number;
  readonly outer: Command | null;
  readonly entries: readonly Entry[];
  /** The outer tables' options, less the spellings that this one takes for itself. */
  readonly inherited: readonly Entry[];
  /** What a key in `conflicts` or `requires` means: the nearest table's option. */
  readonly byKey: Map<string, Entry>;
  /** Those of its own options that need more than the command line gives. */
  readonly constrained: readonly Entry[];
  readonly grammar: Grammar;
  readonly commands: Command[];
  /** The same by name and by alias. */
  readonly byWord: Map<string, Command>;
}

/** A command has the outer table's, unless it has its own. */
const SETTINGS = [
  'order',
  'unknown',
  'negativeNumbers',
  'singleDash',
  'abbreviations',
  'strictNames',
  'helpOrder',
  'usage',
] as const;

function isConstrained({ spec, enables }: Entry): boolean {
  const { env, required, conflicts, requires, multiple } = spec;
  return (
    enables &&
    (spec.default !== undefined || Boolean(env || required || conflicts || requires || multiple))
  );
}

/** The `outer` options, less the spellings that `own` takes. */
export function unshadowed(outer: readonly Entry[], own: readonly Entry[]): Entry[] {
  const shorts = new Set(own.flatMap((entry) => entry.shorts));
  const longs = new Set(own.flatMap((entry) => entry.longs));
  return outer
    .map((entry) => ({
      ...entry,
      shorts: entry.shorts.filter((letter) => !shorts.has(letter)),
      longs: entry.longs.filter((name) => !longs.has(name)),
    }))
    .filter((entry) => entry.shorts.length + entry.longs.length > 0);
}

export function buildCommand(given: CommandTable, key = '', outer: Command | null = null): Command {
  const path = outer ? `${outer.path}commands.${key}.` : '';
  checkTableProperties(given, path);
  const settings = outer && SETTINGS.map((name) => [name, given[name] ?? outer.table[name]]);
  const table = settings ? ({ ...given, ...Object.fromEntries(settings) } as CommandTable) : given;
  const depth = outer ? outer.depth + 1 : 0;
  const around = outer ? outer.entries.concat(outer.inherited) : [];
  const entries = entriesOf(table, depth, around);
  const inherited = outer ? unshadowed(around, entries) : [];
  const command: Command = {
    key,
    name: outer ? `${outer.name} ${key}` : table.name!,
    path,
    table,
    depth,
    outer,
    entries,
    inherited,
    byKey: new Map(outer?.byKey),
    constrained: entries.filter(isConstrained),
    grammar: grammarOf(table, entries.concat(inherited)),
    commands: [],
    byWord: new Map(),
  };
  for (const entry of entries) if (entry.enables) command.byKey.set(entry.key, entry);
  for (const [name, inner] of Object.entries(table.commands ?? {})) {
    const made = buildCommand(inner, name, command);
    command.commands.push(made);
    for (const word of commandNames(made)) command.byWord.set(word, made);
  }
  return command;
}

/** Its name, then its aliases. */
export function commandNames({ key, table }: Command): string[] {
  return [key, ...(table.aliases ?? [])];
}

export function visibleCommands({ commands }: Command): Command[] {
  return commands.filter(({ table }) => !table.hidden);
}

export function defaultCommandOf({ table, byWord }: Command): Command | undefined {
  return typeof table.defaultCommand === 'string' ? byWord.get(table.defaultCommand) : undefined;
}

/** Whether the word is a command or an operand, here or in the default command. */
export function acceptsWord(word: string, command: Command): boolean {
  if (command.byWord.has(word) || command.table.operands?.length) return true;
  const inner = defaultCommandOf(command);
  return inner !== undefined && acceptsWord(word, inner);
}

/** Whether `tool help build` shows a page, as it does wherever the word would be a mistake. */
export function hasHelpCommand(command: Command): boolean {
  return command.commands.length > 0 && !acceptsWord('help', command);
}

/** By the names or aliases that lead to it. */
export function commandAt(root: Command, path: string | readonly string[]): Command {
  return [path]
    .flat()
    .reduce(
      (outer, word) =>
        outer.byWord.get(word) ?? reject('command', `a command of ${outer.name}`, word),
      root,
    );
}

/** Whether the word is a whole name in the default command, and at most an abbreviation here. */
export function belongsToDefaultCommand(word: string, command: Command): boolean {
  const inner = defaultCommandOf(command);
  const name = inner && nameIn(word, inner.grammar);
  if (name === undefined || command.grammar.byName.has(name)) return false;
  if (word.length === 2 && command.grammar.byLetter.has(name)) return false;
  return inner!.grammar.byName.has(name) || belongsToDefaultCommand(word, inner!);
}

/** Each command, at any depth, after the one that holds it. */
export function flatten(command: Command): Command[] {
  return [command, ...command.commands.flatMap(flatten)];
}

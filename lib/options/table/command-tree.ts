// Builds a tree of commands from an option table, and answers questions about it. The root of the
// tree is the program itself.
import { reject } from '../../host/reject';
import { entriesOf } from './entry';
import type { Entry } from './entry';
import { grammarOf, nameIn } from './grammar';
import type { Grammar } from './grammar';
import { checkTableProperties } from './check-properties';
import type { CommandTable } from './spec';

export interface Command {
  /** The command's key in the enclosing table. It is empty for the root. */
  readonly key: string;
  /** The full name for messages, such as `backup create`. */
  readonly name: string;
  /** The prefix of property paths in errors about the table, such as `commands.create.` */
  readonly path: string;
  readonly table: CommandTable;
  readonly depth: number;
  readonly outer: Command | null;
  readonly entries: readonly Entry[];
  /** The options of the enclosing tables, without the names that this command redefines. */
  readonly inherited: readonly Entry[];
  /** Resolves the keys in `conflicts` and `requires`. The innermost option with a key wins. */
  readonly byKey: Map<string, Entry>;
  /** The command's own options that need a fallback value or a check after parsing. */
  readonly constrained: readonly Entry[];
  readonly grammar: Grammar;
  readonly commands: Command[];
  /** The subcommands, by name and by alias. */
  readonly byWord: Map<string, Command>;
}

/** A command inherits these properties from the enclosing table, unless it sets them itself. */
const INHERITED_SETTINGS = [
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

/** Returns the `outer` options without the names that the `own` options also use. */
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

function withInheritedSettings(table: CommandTable, outer: CommandTable): CommandTable {
  const settings = INHERITED_SETTINGS.map((name) => [name, table[name] ?? outer[name]] as const);
  return { ...table, ...Object.fromEntries(settings) };
}

export function buildCommand(given: CommandTable, key = '', outer: Command | null = null): Command {
  const path = outer ? `${outer.path}commands.${key}.` : '';
  checkTableProperties(given, path);
  const table = outer ? withInheritedSettings(given, outer.table) : given;
  const depth = outer ? outer.depth + 1 : 0;
  const outerEntries = outer ? outer.entries.concat(outer.inherited) : [];
  const entries = entriesOf(table, depth, outerEntries);
  const inherited = outer ? unshadowed(outerEntries, entries) : [];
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
    const subcommand = buildCommand(inner, name, command);
    command.commands.push(subcommand);
    for (const word of commandNames(subcommand)) command.byWord.set(word, subcommand);
  }
  return command;
}

/** Returns the command's name followed by its aliases. */
export function commandNames({ key, table }: Command): string[] {
  return [key, ...(table.aliases ?? [])];
}

export function visibleCommands({ commands }: Command): Command[] {
  return commands.filter(({ table }) => !table.hidden);
}

export function defaultCommandOf({ table, byWord }: Command): Command | undefined {
  return typeof table.defaultCommand === 'string' ? byWord.get(table.defaultCommand) : undefined;
}

/** Whether this command or its default command accepts the word as a subcommand or an operand. */
export function acceptsWord(word: string, command: Command): boolean {
  if (command.byWord.has(word) || command.table.operands?.length) return true;
  const inner = defaultCommandOf(command);
  return inner !== undefined && acceptsWord(word, inner);
}

/**
 * Whether `tool help build` shows a help page. It does wherever `help` would otherwise be an error.
 */
export function hasHelpCommand(command: Command): boolean {
  return command.commands.length > 0 && !acceptsWord('help', command);
}

/** Finds a command by the names or aliases that lead to it from the root. */
export function commandAt(root: Command, path: string | readonly string[]): Command {
  return [path]
    .flat()
    .reduce(
      (outer, word) =>
        outer.byWord.get(word) ?? reject('command', `a command of ${outer.name}`, word),
      root,
    );
}

/**
 * Whether the word is the full name of an option of the default command, but not of this command.
 */
export function belongsToDefaultCommand(word: string, command: Command): boolean {
  const inner = defaultCommandOf(command);
  const name = inner && nameIn(word, inner.grammar);
  if (name === undefined || command.grammar.byName.has(name)) return false;
  if (word.length === 2 && command.grammar.byLetter.has(name)) return false;
  return inner!.grammar.byName.has(name) || belongsToDefaultCommand(word, inner!);
}

/** Returns the command and all its descendants, each after its parent. */
export function flatten(command: Command): Command[] {
  return [command, ...command.commands.flatMap(flatten)];
}

// A table, checked and made ready, with those of its commands.
import { checkSense } from './check-sense';
import { checkShape } from './check-shape';
import { entriesOf } from './entries';
import type { Entry } from './entries';
import { grammarOf } from './grammar';
import type { Grammar } from './grammar';
import type { CommandTable } from './types';

export interface Command {
  /** As messages have it: `backup create`. */
  readonly name: string;
  readonly table: CommandTable;
  readonly depth: number;
  readonly outer: Command | null;
  readonly entries: readonly Entry[];
  /** The outer tables' options, less the spellings that this one takes for itself. */
  readonly inherited: readonly Entry[];
  /** Those of its own options that have a default, a variable or a requirement. */
  readonly constrained: readonly Entry[];
  readonly grammar: Grammar;
  readonly commands: Map<string, Command>;
}

function withSettingsOf(outer: CommandTable, table: CommandTable): CommandTable {
  return {
    ...table,
    order: table.order ?? outer.order,
    unknown: table.unknown ?? outer.unknown,
    negativeNumbers: table.negativeNumbers ?? outer.negativeNumbers,
    singleDash: table.singleDash ?? outer.singleDash,
    abbreviations: table.abbreviations ?? outer.abbreviations,
    strictNames: table.strictNames ?? outer.strictNames,
  };
}

function isConstrained({ spec, enables }: Entry): boolean {
  const { env, required, conflicts, requires } = spec;
  return (
    enables && (spec.default !== undefined || Boolean(env || required || conflicts || requires))
  );
}

function unshadowed(outer: readonly Entry[], own: readonly Entry[]): Entry[] {
  return outer
    .map((entry) => ({
      ...entry,
      shorts: entry.shorts.filter((letter) => !own.some(({ shorts }) => shorts.includes(letter))),
      longs: entry.longs.filter((name) => !own.some(({ longs }) => longs.includes(name))),
    }))
    .filter(({ shorts, longs }) => shorts.length + longs.length > 0);
}

/** `path` leads from the outermost table to this one, for the message if it is refused. */
export function commandOf(
  given: CommandTable,
  word = '',
  outer: Command | null = null,
  path = '',
): Command {
  checkShape(given, path);
  const table = outer ? withSettingsOf(outer.table, given) : given;
  const depth = outer ? outer.depth + 1 : 0;
  const around = outer ? outer.entries.concat(outer.inherited) : [];
  const entries = entriesOf(table, depth, around);
  const inherited = unshadowed(around, entries);
  const name = outer ? `${outer.name} ${word}` : table.name!;
  const grammar = grammarOf(table, entries.concat(inherited));
  const command: Command = {
    name,
    table,
    depth,
    outer,
    entries,
    inherited,
    constrained: entries.filter(isConstrained),
    grammar,
    commands: new Map(),
  };
  checkSense(command, word, path);
  for (const [key, inner] of Object.entries(table.commands ?? {})) {
    command.commands.set(key, commandOf(inner, key, command, `${path}commands.${key}.`));
  }
  return command;
}

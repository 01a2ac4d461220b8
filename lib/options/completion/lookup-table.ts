// All that a completion script knows of a table, as lookups to look up. Each command is a numbered menu.
import {
  defaultCommandOf,
  flatten,
  hasHelpCommand,
  belongsToDefaultCommand,
  visibleCommands,
  commandNames,
} from '../table/command-tree';
import type { Command } from '../table/command-tree';
import { hasArgOf, spellingsOf } from '../table/entry';
import type { Entry } from '../table/entry';
import { parserFor, spellingAt, startWord } from '../table/grammar';
import { assignOperands } from '../table/assign-operands';
import type { LongOption } from '../../types';
import type { Conversion } from '../table/spec';

export interface Candidate {
  readonly word: string;
  readonly help: string;
}

/** The script's variables to set when it asks for one of the keys, each of which starts with a menu. */
export interface Lookup {
  readonly keys: readonly string[];
  readonly numbers?: Readonly<Record<string, number>>;
  readonly offers?: readonly Candidate[];
}

/** On one line, with nothing that acts on a terminal. */
function offer(word: string, help = ''): Candidate {
  // eslint-disable-next-line no-control-regex
  return { word, help: help.replace(/\x1b\[[\d;]*m/g, '').replace(/[\s\0-\x1f\x7f]+/g, ' ') };
}

function rowsByPrefix(rows: readonly LongOption[]): Map<string, LongOption[]> {
  const groups = new Map<string, LongOption[]>();
  for (const row of rows) {
    let word = '--';
    for (const letter of row.name) {
      word += letter;
      if (!groups.has(word)) groups.set(word, []);
      groups.get(word)!.push(row);
    }
  }
  return groups;
}

/**
 * Every way to type each option's long names, asked of the parser itself so that the two cannot
 * disagree. It is given only the rows that a word could mean, which keeps this linear.
 */
function abbreviationsIn(command: Command): Map<Entry, string[]> {
  const found = new Map(
    [...command.entries, ...command.inherited].map((entry) => [entry, [] as string[]]),
  );
  for (const [word, longopts] of rowsByPrefix(command.grammar.longopts)) {
    const grammar = { ...command.grammar, longopts };
    const g = parserFor(['', word, ''], grammar);
    const result = startWord(g, grammar);
    if (g.error !== null || belongsToDefaultCommand(word, command)) continue;
    found.get(spellingAt(g, result, grammar).entry)!.push(word);
  }
  return found;
}

/** Hidden ones too, since the word after one is its value all the same. */
function optionLookups(command: Command): Lookup[] {
  return [...abbreviationsIn(command)].map(([entry, words]) => {
    const { choices, list } = entry.spec;
    return {
      keys: [...entry.shorts.map((letter) => `-${letter}`), ...words],
      numbers: {
        takes: hasArgOf(entry),
        is_list: Number(list === true),
        wants_files: wantsFiles(entry.spec),
      },
      offers: choices?.map((choice) => offer(choice)) ?? [],
    };
  });
}

function wantsFiles({ choices, type }: Conversion): number {
  return Number(choices === undefined && type !== 'integer' && type !== 'number');
}

/** With those of its default command. `taken` is the spellings that an outer table has. */
function optionCandidates(command: Command, taken = new Set<string>()): Candidate[] {
  const { entries, inherited, grammar } = command;
  const own = [...entries, ...inherited].flatMap((entry) => {
    const bare = grammar.singleDash ? entry.longs.filter((name) => /^[^-]./u.test(name)) : [];
    const words = [...spellingsOf(entry), ...bare.map((name) => `-${name}`)].filter(
      (word) => !taken.has(word),
    );
    for (const word of words) taken.add(word);
    return entry.spec.hidden ? [] : words.map((word) => offer(word, entry.help));
  });
  const inner = defaultCommandOf(command);
  return inner && !inner.table.hidden ? [...own, ...optionCandidates(inner, taken)] : own;
}

/** For the operand after `count` others, taken to be the last unless more are required. */
function operandLookup(command: Command, count: number): Required<Omit<Lookup, 'keys'>> {
  const inner = defaultCommandOf(command);
  const spec = assignOperands(command.table.operands ?? [], count + 1).at(count);
  // A choice with a dash would be read as an option.
  const choices = spec?.choices?.filter((choice) => !/^-./s.test(choice)) ?? [];
  const { numbers, offers } =
    inner && !inner.table.hidden
      ? operandLookup(inner, count)
      : {
          numbers: { wants_files: spec ? wantsFiles(spec) : 0 },
          offers: choices.map((choice) => offer(choice)),
        };
  const commands = (count > 0 ? [] : visibleCommands(command)).flatMap((each) =>
    commandNames(each).map((word) => offer(word, each.table.summary)),
  );
  if (count === 0 && hasHelpCommand(command)) commands.push(offer('help', "show a command's help"));
  const taken = new Set(
    count > 0 ? [] : [...command.byWord.keys(), ...commands.map(({ word }) => word)],
  );
  return {
    numbers,
    offers: [...commands, ...offers.filter(({ word }) => !taken.has(word))],
  };
}

function lookupsForCommand(command: Command, menus: ReadonlyMap<Command, number>): Lookup[] {
  const { table, commands } = command;
  const last = Math.max(1, table.operands?.length ?? 0);
  const settings = {
    stops: table.order === 'posix',
    single: table.singleDash,
    numbers: table.negativeNumbers,
    forwards: table.unknown === 'forward',
  };
  return [
    { keys: Object.keys(settings).filter((name) => settings[name as keyof typeof settings]) },
    { keys: ['options'], numbers: { wants_files: 0 }, offers: optionCandidates(command) },
    ...Array.from({ length: last + 1 }, (_, count) => ({
      keys: [count < last ? `operand ${count}` : 'operand'],
      ...operandLookup(command, count),
    })),
    ...commands.map((inner) => ({
      keys: [
        ...commandNames(inner).map((word) => `command ${word}`),
        ...(inner === defaultCommandOf(command) ? ['default'] : []),
      ],
      numbers: { menu: menus.get(inner)! },
    })),
    { keys: hasHelpCommand(command) ? ['command help'] : [] },
    ...optionLookups(command),
  ];
}

export function lookupsOf(root: Command): Lookup[] {
  const menus = new Map(flatten(root).map((command, index) => [command, index]));
  return [...menus].flatMap(([command, menu]) =>
    lookupsForCommand(command, menus)
      .filter(({ keys }) => keys.length > 0)
      .map((lookup) => ({ ...lookup, keys: lookup.keys.map((key) => `${menu} ${key}`) })),
  );
}

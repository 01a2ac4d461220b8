// Converts an option table into the data that a completion script looks up. The scripts identify
// each command by a number, which they keep in the variable `command_id`.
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

/** A word that the shell can offer, with its description. */
export interface Candidate {
  readonly word: string;
  readonly help: string;
}

/** The shell variables to set when a script looks up one of the keys, such as `0 --color`. */
export interface Lookup {
  readonly keys: readonly string[];
  readonly numbers?: Readonly<Record<string, number>>;
  readonly candidates?: readonly Candidate[];
}

/** Reduces the description to one line without colours or control characters. */
function candidate(word: string, help = ''): Candidate {
  // eslint-disable-next-line no-control-regex
  return { word, help: help.replace(/\x1b\[[\d;]*m/g, '').replace(/[\s\0-\x1f\x7f]+/g, ' ') };
}

/** Groups the long options by every prefix of their names: `--a`, `--al`, `--all`. */
function groupByPrefix(longopts: readonly LongOption[]): Map<string, LongOption[]> {
  const groups = new Map<string, LongOption[]>();
  for (const longOption of longopts) {
    let prefix = '--';
    for (const character of longOption.name) {
      prefix += character;
      if (!groups.has(prefix)) groups.set(prefix, []);
      groups.get(prefix)!.push(longOption);
    }
  }
  return groups;
}

/**
 * Finds every accepted abbreviation of each option. It asks the real parser, so that completions
 * cannot disagree with it. Passing only the entries that share the prefix keeps the time linear.
 */
function abbreviationsIn(command: Command): Map<Entry, string[]> {
  const found = new Map(
    [...command.entries, ...command.inherited].map((entry) => [entry, [] as string[]]),
  );
  for (const [word, longopts] of groupByPrefix(command.grammar.longopts)) {
    const grammar = { ...command.grammar, longopts };
    const g = parserFor(['', word, ''], grammar);
    const result = startWord(g, grammar);
    if (g.error !== null || belongsToDefaultCommand(word, command)) continue;
    found.get(spellingAt(g, result, grammar).entry)!.push(word);
  }
  return found;
}

/**
 * Includes hidden options, because the script must know whether the next word is their argument.
 */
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
      candidates: choices?.map((choice) => candidate(choice)) ?? [],
    };
  });
}

function wantsFiles({ choices, type }: Conversion): number {
  return Number(choices === undefined && type !== 'integer' && type !== 'number');
}

/** Includes the options of the default command. `taken` holds the names that are already used. */
function optionCandidates(command: Command, taken = new Set<string>()): Candidate[] {
  const { entries, inherited, grammar } = command;
  const own = [...entries, ...inherited].flatMap((entry) => {
    const bare = grammar.singleDash ? entry.longs.filter((name) => /^[^-]./u.test(name)) : [];
    const words = [...spellingsOf(entry), ...bare.map((name) => `-${name}`)].filter(
      (word) => !taken.has(word),
    );
    for (const word of words) taken.add(word);
    return entry.spec.hidden ? [] : words.map((word) => candidate(word, entry.help));
  });
  const inner = defaultCommandOf(command);
  return inner && !inner.table.hidden ? [...own, ...optionCandidates(inner, taken)] : own;
}

/** Describes the operand after `count` others, assuming that only required operands follow it. */
function operandLookup(command: Command, count: number): Required<Omit<Lookup, 'keys'>> {
  const inner = defaultCommandOf(command);
  const spec = assignOperands(command.table.operands ?? [], count + 1).at(count);
  // A choice that starts with a dash would be read as an option.
  const choices = spec?.choices?.filter((choice) => !/^-./s.test(choice)) ?? [];
  const { numbers, candidates } =
    inner && !inner.table.hidden
      ? operandLookup(inner, count)
      : {
          numbers: { wants_files: spec ? wantsFiles(spec) : 0 },
          candidates: choices.map((choice) => candidate(choice)),
        };
  const commands = (count > 0 ? [] : visibleCommands(command)).flatMap((each) =>
    commandNames(each).map((word) => candidate(word, each.table.summary)),
  );
  if (count === 0 && hasHelpCommand(command))
    commands.push(candidate('help', "show a command's help"));
  const taken = new Set(
    count > 0 ? [] : [...command.byWord.keys(), ...commands.map(({ word }) => word)],
  );
  return {
    numbers,
    candidates: [...commands, ...candidates.filter(({ word }) => !taken.has(word))],
  };
}

function lookupsForCommand(command: Command, commandIds: ReadonlyMap<Command, number>): Lookup[] {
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
    { keys: ['options'], numbers: { wants_files: 0 }, candidates: optionCandidates(command) },
    ...Array.from({ length: last + 1 }, (_, count) => ({
      keys: [count < last ? `operand ${count}` : 'operand'],
      ...operandLookup(command, count),
    })),
    ...commands.map((inner) => ({
      keys: [
        ...commandNames(inner).map((word) => `command ${word}`),
        ...(inner === defaultCommandOf(command) ? ['default'] : []),
      ],
      numbers: { command_id: commandIds.get(inner)! },
    })),
    { keys: hasHelpCommand(command) ? ['command help'] : [] },
    ...optionLookups(command),
  ];
}

export function lookupsOf(root: Command): Lookup[] {
  const commandIds = new Map(flatten(root).map((command, index) => [command, index]));
  return [...commandIds].flatMap(([command, id]) =>
    lookupsForCommand(command, commandIds)
      .filter(({ keys }) => keys.length > 0)
      .map((lookup) => ({ ...lookup, keys: lookup.keys.map((key) => `${id} ${key}`) })),
  );
}

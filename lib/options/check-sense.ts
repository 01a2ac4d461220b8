// Refuses a table that contradicts itself.
import type { Command } from './command';
import { entryFor, isBuiltIn, spellingsOf } from './entries';
import type { Entry } from './entries';
import type { CommandTable, OperandSpec, OptionSpec } from './types';
import { couldBeValue } from './values';

const CONVERSIONS = ['type', 'choices', 'check'] as const;
const VALUE_PROPERTIES = [...CONVERSIONS, 'optional', 'list'] as const;

function findValueProblem({ key, spec }: Entry, table: CommandTable): string | undefined {
  if (spec.value === undefined) {
    const stray = VALUE_PROPERTIES.find((name) => spec[name]);
    return stray && `has '${stray}' but no 'value'`;
  }
  if (spec.disable) return "has a 'value', so it is not a flag to 'disable'";
  if (isBuiltIn(key, table)) return "cannot have a 'value'";
  if (spec.list && spec.choices?.some((choice) => choice.includes(','))) {
    return 'is a list, so no choice can hold a comma';
  }
  const [one, other] = CONVERSIONS.filter((name) => spec[name]);
  return other && `has both '${one}' and '${other}'`;
}

function findNameProblem(entry: Entry, table: CommandTable): string | undefined {
  const { shorts, longs, enables } = entry;
  if (shorts.length + longs.length === 0) {
    return `has neither a short nor a long name${enables ? '' : " in 'disable'"}`;
  }
  // An optstring gives `:`, `;`, `+` and `-` meanings of their own.
  const letter = shorts.find((short) => !/^[^\s:;+-]$/u.test(short));
  if (letter !== undefined) return `cannot have '${letter}' for a letter`;
  const name = longs.find((long) => !/^[^\s=]+$/.test(long));
  if (name !== undefined) return `cannot have '${name}' for a long name`;
  const digit = table.negativeNumbers && shorts.find((short) => /[\d.]/.test(short));
  if (digit) return `has -${digit}, which 'negativeNumbers' takes for a number`;
  if (!table.strictNames) return undefined;
  const breach = spellingsOf(entry).find((option) => !/^(-[A-Za-z]|--[a-z][a-z-]+)$/.test(option));
  return breach && `has ${breach}, a name that cmdline-3 does not allow`;
}

function findSourceProblem({ key, spec }: Entry, table: CommandTable): string | undefined {
  const hasDefault = spec.default !== undefined;
  if (isBuiltIn(key, table) && (hasDefault || spec.env || spec.required)) {
    return "is built in, so it has no 'default', 'env' or 'required'";
  }
  if (spec.env?.includes('=')) return `cannot have '${spec.env}' for a variable`;
  if (!hasDefault) return undefined;
  if (spec.required) return "has both 'required' and 'default'";
  if (couldBeValue(spec.default, spec)) return undefined;
  return `has a 'default' that is not ${spec.choices ? `${spec.list ? 'a list' : 'one'} of its choices` : 'a value that it could have'}`;
}

function findRelationProblem({ key, spec }: Entry, command: Command): string | undefined {
  if (spec.conflicts === undefined && spec.requires === undefined) return undefined;
  const { conflicts = [], requires = [] } = spec;
  const stranger = [...conflicts, ...requires].find(
    (other) => other === key || !entryFor(other, command),
  );
  if (stranger !== undefined) return `names '${stranger}', which is not the key of another option`;
  const specOf = (other: string): OptionSpec => entryFor(other, command)!.spec;
  const both = requires.find(
    (other) => conflicts.includes(other) || specOf(other).conflicts?.includes(key),
  );
  if (both !== undefined) return `both requires '${both}' and conflicts with it`;
  const certain = conflicts.find((other) => specOf(other).required);
  return certain && `conflicts with '${certain}', which is required`;
}

function findCommandProblem({ name, table, outer }: Command, word: string): string | undefined {
  if (outer && !/^[^\s-]\S*$/.test(word)) return 'cannot be typed as a command';
  if (outer && ![undefined, word, name].includes(table.name))
    return `has the other name '${table.name}'`;
  if (table.commands === undefined) return undefined;
  if (Object.keys(table.commands).length === 0) return "has no command in 'commands'";
  return table.operands?.length ? "has both 'commands' and 'operands'" : undefined;
}

function findOperandProblem(operand: OperandSpec, earlier: OperandSpec[]): string | undefined {
  if (earlier.some(({ name }) => name === operand.name)) return 'repeats an earlier name';
  const isOpen = operand.optional || operand.repeated;
  if (isOpen && earlier.some(({ repeated }) => repeated)) {
    return 'follows a repeated operand, so it can be neither optional nor repeated';
  }
  return undefined;
}

/** `word` is the command's key, and `path` leads to its table. */
export function checkSense(command: Command, word: string, path: string): void {
  const { table, entries } = command;
  const owners = new Map<string, string>();
  for (const entry of entries) {
    const problem =
      findValueProblem(entry, table) ??
      findNameProblem(entry, table) ??
      findSourceProblem(entry, table) ??
      findRelationProblem(entry, command);
    if (problem) throw new TypeError(`${path}options.${entry.key} ${problem}`);
    for (const option of spellingsOf(entry)) {
      if (owners.has(option)) {
        throw new TypeError(
          `${path}options.${owners.get(option)} and ${path}options.${entry.key} both have ${option}`,
        );
      }
      owners.set(option, entry.key);
    }
  }
  table.operands?.forEach((operand, index, all) => {
    const problem = findOperandProblem(operand, all.slice(0, index));
    if (problem) throw new TypeError(`${path}operands[${index}] (${operand.name}) ${problem}`);
  });
  const problem = findCommandProblem(command, word);
  if (problem) throw new TypeError(`${path.slice(0, -1) || 'table'} ${problem}`);
}

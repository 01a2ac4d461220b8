// Throws a TypeError if the properties of a table contradict each other. Each `find...Problem`
// function returns the end of the message, or undefined if it finds no problem.
import { commandNames } from './command-tree';
import type { Command } from './command-tree';
import { isBuiltIn, spellingsOf } from './entry';
import type { Entry } from './entry';
import type { CommandTable, Conversion, OperandSpec, OptionSpec } from './spec';
import { isPossibleValue } from './value';

const CONVERSIONS = ['type', 'choices', 'check'] as const;
const VALUE_PROPERTIES = [...CONVERSIONS, 'optional', 'list', 'multiple'] as const;

function findConversionProblem(spec: Conversion): string | undefined {
  const [one, other] = CONVERSIONS.filter((name) => spec[name]);
  return other && `has both '${one}' and '${other}'; use only one`;
}

function findValueProblem({ key, spec }: Entry, table: CommandTable): string | undefined {
  if (spec.value === undefined) {
    const misplaced = VALUE_PROPERTIES.find((name) => spec[name]);
    return (
      misplaced && `has '${misplaced}' but no 'value'; add 'value' if the option takes an argument`
    );
  }
  if (spec.disable) return "has both 'value' and 'disable'; only a flag can have 'disable'";
  if (isBuiltIn(key, table)) return "is built in, so it cannot have a 'value'";
  if (spec.list && spec.choices?.some((choice) => choice.includes(','))) {
    return 'is a list, so its choices cannot contain a comma';
  }
  return findConversionProblem(spec);
}

function findNameProblem(entry: Entry, table: CommandTable): string | undefined {
  const { shorts, longs, enables } = entry;
  if (shorts.length + longs.length === 0) {
    return `has neither a short nor a long name${enables ? '' : " in 'disable'"}`;
  }
  // `:`, `;`, `+` and `-` have special meanings in an optstring.
  const letter = shorts.find((short) => !/^[^\s:;+-]$/u.test(short));
  if (letter !== undefined) {
    return `has the short name '${letter}'; use one character other than ':', ';', '+', '-' or a space`;
  }
  const name = longs.find((long) => !/^[^\s=]+$/.test(long));
  if (name !== undefined)
    return `has the long name '${name}', which is empty or contains '=' or a space`;
  const digit = table.negativeNumbers && shorts.find((short) => /[\d.]/.test(short));
  if (digit) return `has -${digit}, which 'negativeNumbers' would read as a number`;
  if (!table.strictNames) return undefined;
  const nonconforming = spellingsOf(entry).find(
    (option) => !/^(-[A-Za-z]|--[a-z][a-z-]+)$/.test(option),
  );
  return nonconforming && `has ${nonconforming}, which 'strictNames' does not allow`;
}

function findSourceProblem({ key, spec }: Entry, table: CommandTable): string | undefined {
  const hasDefault = spec.default !== undefined;
  if (isBuiltIn(key, table) && (hasDefault || spec.env || spec.required)) {
    return "is built in, so it cannot have 'default', 'env' or 'required'";
  }
  if (spec.env?.includes('=')) return `has an 'env' name that contains '=': '${spec.env}'`;
  if (!hasDefault) return undefined;
  if (spec.required) return "has both 'required' and 'default'";
  if (isPossibleValue(spec.default, spec)) return undefined;
  if (spec.multiple) return "is 'multiple', so its 'default' must be an array of valid values";
  if (!spec.choices) return "has a 'default' that is not a valid value for the option";
  return `has a 'default' that is not ${spec.list ? 'a list' : 'one'} of its choices`;
}

function findRelationProblem({ key, spec }: Entry, command: Command): string | undefined {
  if (spec.conflicts === undefined && spec.requires === undefined) return undefined;
  const { conflicts = [], requires = [] } = spec;
  const unknownKey = [...conflicts, ...requires].find(
    (other) => other === key || !command.byKey.has(other),
  );
  if (unknownKey !== undefined)
    return `refers to '${unknownKey}', which is not the key of another option`;
  const specOf = (other: string): OptionSpec => command.byKey.get(other)!.spec;
  const both = requires.find(
    (other) => conflicts.includes(other) || specOf(other).conflicts?.includes(key),
  );
  if (both !== undefined) return `both requires '${both}' and conflicts with it`;
  const required = conflicts.find((other) => specOf(other).required);
  return required && `conflicts with '${required}', which is required`;
}

const isCommandName = (word: string): boolean => /^[^\s-]\S*$/.test(word);
const NAME_RULE = "a command name cannot be empty, start with '-' or contain a space";

/** Returns the property at fault, or '' for the command as a whole, together with the problem. */
function findCommandProblem(command: Command): [property: string, problem: string] | undefined {
  const { key, name, table, outer, commands, byWord } = command;
  const { aliases = [], defaultCommand } = table;
  const misplaced = !outer && (['aliases', 'hidden'] as const).find((each) => table[each]);
  if (misplaced) return [misplaced, 'is allowed only in a command, not in the top-level table'];
  if (outer && !isCommandName(key)) return ['', `has an invalid name: ${NAME_RULE}`];
  if (outer && ![undefined, key, name].includes(table.name))
    return ['', `has a 'name' that differs from its key: '${table.name}'`];
  const invalidAlias = aliases.find((alias) => !isCommandName(alias));
  if (invalidAlias !== undefined) return ['aliases', `has '${invalidAlias}', but ${NAME_RULE}`];

  const owners = new Map(commands.map((inner) => [inner.key, inner.key]));
  for (const inner of commands) {
    for (const alias of commandNames(inner).slice(1)) {
      if (owners.has(alias)) {
        return [
          `commands.${inner.key}.aliases`,
          `has '${alias}', which already names the command '${owners.get(alias)}'`,
        ];
      }
      owners.set(alias, inner.key);
    }
  }
  if (table.commands === undefined) {
    return defaultCommand === undefined ? undefined : ['defaultCommand', "requires 'commands'"];
  }
  if (commands.length === 0) return ['', "has an empty 'commands' object"];
  if (typeof defaultCommand === 'string' && !byWord.has(defaultCommand)) {
    return ['defaultCommand', `is '${defaultCommand}', which is not one of the commands`];
  }
  const clashes = table.operands?.length && defaultCommand !== null;
  return clashes
    ? ['', "has both 'commands' and 'operands', which requires 'defaultCommand: null'"]
    : undefined;
}

function checkOperands(operands: readonly OperandSpec[], path: string): void {
  const names = new Set<string>();
  const firstRepeated = operands.findIndex(({ repeated }) => repeated);
  operands.forEach((operand, index) => {
    const hasVariableCount = operand.optional || operand.repeated;
    let problem = findConversionProblem(operand);
    if (names.has(operand.name)) problem = 'has the same name as an earlier operand';
    else if (hasVariableCount && firstRepeated !== -1 && index > firstRepeated) {
      problem = 'follows a repeated operand, so it can be neither optional nor repeated';
    }
    if (problem) throw new TypeError(`${path}operands[${index}] (${operand.name}) ${problem}`);
    names.add(operand.name);
  });
}

export function checkConsistency(command: Command): void {
  const { table, entries, path } = command;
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
  checkOperands(table.operands ?? [], path);
  const [property, problem] = findCommandProblem(command) ?? [];
  if (problem) throw new TypeError(`${(path + property).replace(/\.$/, '') || 'table'} ${problem}`);
  command.commands.forEach(checkConsistency);
}

// Refuses a table that contradicts itself.
import { spellingsOf } from './entries';
import type { Entry } from './entries';
import type { OperandSpec, Table } from './types';

const CONVERSIONS = ['type', 'choices', 'check'] as const;
const VALUE_PROPERTIES = [...CONVERSIONS, 'optional', 'list'] as const;

function findValueProblem({ key, spec }: Entry, table: Table): string | undefined {
  if (spec.value === undefined) {
    const stray = VALUE_PROPERTIES.find((name) => spec[name]);
    return stray && `has '${stray}' but no 'value'`;
  }
  if (spec.disable) return "has a 'value', so it is not a flag to 'disable'";
  if (key === 'help' || (key === 'version' && table.version)) return "cannot have a 'value'";
  if (spec.list && spec.choices?.some((choice) => choice.includes(','))) {
    return 'is a list, so no choice can hold a comma';
  }
  const [one, other] = CONVERSIONS.filter((name) => spec[name]);
  return other && `has both '${one}' and '${other}'`;
}

function findNameProblem(entry: Entry, table: Table): string | undefined {
  const { shorts, longs, enables } = entry;
  if (shorts.length + longs.length === 0) {
    return `has neither a short nor a long name${enables ? '' : " in 'disable'"}`;
  }
  // An optstring gives `:`, `;`, `+` and `-` meanings of their own.
  const letter = shorts.find((short) => !/^[^\s:;+-]$/u.test(short));
  if (letter !== undefined) return `cannot have '${letter}' for a letter`;
  const name = longs.find((long) => !/^[^\s=]+$/.test(long));
  if (name !== undefined) return `cannot have '${name}' for a long name`;
  if (!table.strictNames) return undefined;
  const breach = spellingsOf(entry).find((option) => !/^(-[A-Za-z]|--[a-z][a-z-]+)$/.test(option));
  return breach && `has ${breach}, a name that cmdline-3 does not allow`;
}

function findOperandProblem(operand: OperandSpec, earlier: OperandSpec[]): string | undefined {
  if (earlier.some(({ name }) => name === operand.name)) return 'repeats an earlier name';
  const isOpen = operand.optional || operand.repeated;
  if (isOpen && earlier.some(({ repeated }) => repeated)) {
    return 'follows a repeated operand, so it can be neither optional nor repeated';
  }
  return undefined;
}

export function checkSense(table: Table, entries: readonly Entry[]): void {
  const owners = new Map<string, string>();
  for (const entry of entries) {
    const path = `options.${entry.key}`;
    const problem = findValueProblem(entry, table) ?? findNameProblem(entry, table);
    if (problem) throw new TypeError(`${path} ${problem}`);
    for (const option of spellingsOf(entry)) {
      if (owners.has(option))
        throw new TypeError(`${owners.get(option)} and ${path} both have ${option}`);
      owners.set(option, path);
    }
  }
  table.operands?.forEach((operand, index, all) => {
    const problem = findOperandProblem(operand, all.slice(0, index));
    if (problem) throw new TypeError(`operands[${index}] (${operand.name}) ${problem}`);
  });
}

// A table in the scanner's terms.
import type { Rules } from '../scanner/rules';
import { gnu } from '../dialects/gnu';
import { findName } from '../scanner/longopts';
import type { LongOption } from '../types';
import { hasArgOf } from './entries';
import type { Entry } from './entries';
import type { Table } from './types';

export interface Spelling {
  readonly option: string;
  readonly entry: Entry;
}

export interface Grammar {
  readonly rules: Rules;
  readonly optstring: string;
  readonly longopts: readonly LongOption[];
  readonly byLetter: ReadonlyMap<string | number, Spelling>;
  readonly byLongindex: readonly Spelling[];
}

function rulesFor({ singleDash, abbreviations = true }: Table): Rules {
  if (!singleDash && abbreviations === true) return gnu.getopt_long;
  const shortest = abbreviations === false ? Infinity : Number(abbreviations);
  const rules = singleDash ? gnu.getopt_long_only : gnu.getopt_long;
  return {
    ...rules,
    matching: {
      ...rules.matching,
      // getopt_long's matching even after one dash, so that two aliases are never ambiguous.
      find: (tables, name, dashes) =>
        [...name].length < shortest
          ? findName(tables.longopts, name)
          : gnu.getopt_long.matching.find(tables, name, dashes),
    },
  };
}

export function grammarOf(table: Table, entries: readonly Entry[]): Grammar {
  let optstring = table.order === 'posix' ? '+' : '';
  const longopts: LongOption[] = [];
  const byLetter = new Map<string, Spelling>();
  const byLongindex: Spelling[] = [];
  for (const entry of entries) {
    const has_arg = hasArgOf(entry);
    for (const letter of entry.shorts) {
      optstring += letter + ':'.repeat(has_arg);
      byLetter.set(letter, { option: `-${letter}`, entry });
    }
    for (const name of entry.longs) {
      longopts.push({ name, has_arg, val: entry.shorts[0] ?? `--${entry.longs[0]}` });
      byLongindex.push({ option: `--${name}`, entry });
    }
  }
  return { rules: rulesFor(table), optstring, longopts, byLetter, byLongindex };
}

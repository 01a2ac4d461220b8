// A table in the scanner's terms.
import { gnu } from '../dialects/gnu';
import { findAbbreviated, findName } from '../scanner/longopts';
import type { Rules, Tables } from '../scanner/rules';
import type { LongOption } from '../types';
import { hasArgOf } from './entries';
import type { Entry } from './entries';
import type { CommandTable } from './types';

export interface Spelling {
  readonly option: string;
  readonly entry: Entry;
}

export interface Grammar {
  /** They return each operand where it stands, since it may be a command. */
  readonly tables: Tables;
  readonly byLetter: ReadonlyMap<string | number, Spelling>;
  readonly byLongindex: readonly Spelling[];
}

function rulesFor({ singleDash, abbreviations = true }: CommandTable): Rules {
  if (!singleDash && abbreviations === true) return gnu.getopt_long;
  const shortest = abbreviations === false ? Infinity : Number(abbreviations);
  const rules = singleDash ? gnu.getopt_long_only : gnu.getopt_long;
  return {
    ...rules,
    matching: {
      ...rules.matching,
      // Synonyms even after one dash, so that two aliases are never ambiguous.
      find: ({ longopts }, name) =>
        [...name].length < shortest
          ? findName(longopts, name)
          : findAbbreviated(longopts, name, true),
    },
  };
}

export function grammarOf(table: CommandTable, entries: readonly Entry[]): Grammar {
  let letters = '';
  const longopts: LongOption[] = [];
  const byLetter = new Map<string, Spelling>();
  const byLongindex: Spelling[] = [];
  for (const entry of entries) {
    const has_arg = hasArgOf(entry);
    for (const letter of entry.shorts) {
      letters += letter + ':'.repeat(has_arg);
      byLetter.set(letter, { option: `-${letter}`, entry });
    }
    for (const name of entry.longs) {
      longopts.push({ name, has_arg, val: entry.shorts[0] ?? `--${entry.longs[0]}` });
      byLongindex.push({ option: `--${name}`, entry });
    }
  }
  const tables = {
    rules: rulesFor(table),
    optstring: `-${letters}`,
    prefix: '-',
    letters,
    aliases: null,
    longopts,
  };
  return { tables, byLetter, byLongindex };
}

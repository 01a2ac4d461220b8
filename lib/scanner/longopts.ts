// Searches `longopts` for a full or abbreviated name.
import type { LongOption, LongOptionTable } from '../types';
import { NOT_FOUND, isSameValue } from './characters';
import { nameAt, longOptionAt } from './longopts-entries';
import type { Match, Tables } from './rules';

export const NO_LONGOPTS: LongOptionTable = [];

/** Returns the index of the first entry with exactly this name. */
export function findName(longopts: LongOptionTable, name: string): number {
  for (let index = 0; index < longopts.length; index++) {
    const candidate = nameAt(longopts, index);
    if (candidate === undefined) break;
    // Comparing the lengths first avoids a slow call into the JavaScript engine.
    if (candidate.length === name.length && candidate === name) return index;
  }
  return NOT_FOUND;
}

/** Returns the index of the first entry, at `from` or later, whose name starts with `prefix`. */
export function findPrefix(longopts: LongOptionTable, prefix: string, from: number): number {
  for (let index = from; index < longopts.length; index++) {
    const candidate = nameAt(longopts, index);
    if (candidate === undefined) break;
    if (candidate.startsWith(prefix)) return index;
  }
  return NOT_FOUND;
}

/** Whether two entries differ only in their names, as `--color` and `--colour` might. */
function areSynonyms(one: LongOption, other: LongOption): boolean {
  return (
    one.has_arg === other.has_arg &&
    (one.flag || null) === (other.flag || null) &&
    isSameValue(one.val, other.val)
  );
}

/** Finds the exact name anywhere in `longopts`, or else the only name that starts with `name`. */
export function findAbbreviated(
  longopts: LongOptionTable,
  name: string,
  allowsSynonyms: boolean,
): Match {
  const exact = findName(longopts, name);
  if (exact !== NOT_FOUND) return exact;
  const first = findPrefix(longopts, name, 0);
  if (first === NOT_FOUND) return NOT_FOUND;

  const longOption = longOptionAt(longopts, first)!;
  const candidates = [longOption.name];
  let next = findPrefix(longopts, name, first + 1);
  while (next !== NOT_FOUND) {
    const other = longOptionAt(longopts, next)!;
    if (!allowsSynonyms || !areSynonyms(longOption, other)) candidates.push(other.name);
    next = findPrefix(longopts, name, next + 1);
  }
  return candidates.length === 1 ? first : candidates;
}

/** The most common rule, under which an abbreviation of several synonyms selects the first. */
export function findWithSynonyms({ longopts }: Tables, name: string): Match {
  return findAbbreviated(longopts, name, true);
}

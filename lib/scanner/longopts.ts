// Look-ups in a table of long options.
import type { LongOption, LongOptionTable } from '../types';
import { NOT_FOUND, isSameValue } from './characters';
import { nameAt, longOptionAt } from './rows';
import type { Match, Tables } from './rules';

export const NO_LONGOPTS: LongOptionTable = [];

/** The index of the first longOption called `name`. */
export function findName(longopts: LongOptionTable, name: string): number {
  for (let index = 0; index < longopts.length; index++) {
    const candidate = nameAt(longopts, index);
    if (candidate === undefined) break;
    // Strings of two lengths are told apart without a call into the engine.
    if (candidate.length === name.length && candidate === name) return index;
  }
  return NOT_FOUND;
}

/** The index of the first longOption, at `from` or later, whose name starts with `prefix`. */
export function findPrefix(longopts: LongOptionTable, prefix: string, from: number): number {
  for (let index = from; index < longopts.length; index++) {
    const candidate = nameAt(longopts, index);
    if (candidate === undefined) break;
    if (candidate.startsWith(prefix)) return index;
  }
  return NOT_FOUND;
}

/** `--color` and `--colour`, declared alike. */
function areSynonyms(one: LongOption, other: LongOption): boolean {
  return (
    one.has_arg === other.has_arg &&
    (one.flag || null) === (other.flag || null) &&
    isSameValue(one.val, other.val)
  );
}

/** The exact name wherever it stands, or else the one name that starts so. */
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
  for (let next = first; (next = findPrefix(longopts, name, next + 1)) !== NOT_FOUND;) {
    const other = longOptionAt(longopts, next)!;
    if (!allowsSynonyms || !areSynonyms(longOption, other)) candidates.push(other.name);
  }
  return candidates.length === 1 ? first : candidates;
}

/** The usual rule: a prefix of two names that are declared alike means the first. */
export function findWithSynonyms({ longopts }: Tables, name: string): Match {
  return findAbbreviated(longopts, name, true);
}

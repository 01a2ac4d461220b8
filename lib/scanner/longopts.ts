// Look-ups in a table of long options.
import type { LongOption, LongOptions } from '../types';
import { NOT_FOUND, isSameValue } from './characters';
import type { Match } from './rules';

export const NO_LONGOPTS: LongOptions = [];

/** The rows before the closing one. */
export function rowsOf(longopts: LongOptions): LongOption[] {
  const end = longopts.findIndex((row) => row.name === null);
  return longopts.slice(0, end === NOT_FOUND ? undefined : end) as LongOption[];
}

/** The index of the first row called `name`. */
export function findName(longopts: LongOptions, name: string): number {
  for (let index = 0; index < longopts.length; index++) {
    const candidate = longopts[index].name;
    if (candidate === null) break;
    // Strings of two lengths are told apart without a call into the engine.
    if (candidate.length === name.length && candidate === name) return index;
  }
  return NOT_FOUND;
}

/** The index of the first row, at `from` or later, whose name starts with `prefix`. */
export function findPrefix(longopts: LongOptions, prefix: string, from: number): number {
  for (let index = from; index < longopts.length; index++) {
    const candidate = longopts[index].name;
    if (candidate === null) break;
    if (candidate.startsWith(prefix)) return index;
  }
  return NOT_FOUND;
}

/** `--color` and `--colour`, declared alike. */
function areSynonyms(one: LongOption, other: LongOption): boolean {
  return (
    one.has_arg === other.has_arg &&
    (one.flag ?? null) === (other.flag ?? null) &&
    isSameValue(one.val, other.val)
  );
}

/** The exact name wherever it stands, or else the one name that starts so. */
export function findAbbreviated(
  longopts: LongOptions,
  name: string,
  allowsSynonyms: boolean,
): Match {
  const exact = findName(longopts, name);
  if (exact !== NOT_FOUND) return exact;
  const first = findPrefix(longopts, name, 0);
  if (first === NOT_FOUND) return NOT_FOUND;

  const rows = longopts as readonly LongOption[];
  const candidates = [rows[first].name];
  for (let next = first; (next = findPrefix(rows, name, next + 1)) !== NOT_FOUND;) {
    if (!allowsSynonyms || !areSynonyms(rows[first], rows[next])) candidates.push(rows[next].name);
  }
  return candidates.length === 1 ? first : candidates;
}

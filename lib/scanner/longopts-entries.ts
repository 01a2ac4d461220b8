// Reads and validates the entries of `longopts`. They are read on every use, because a caller may
// change the array between calls, and each may be an object or a tuple.
import { isObject, reject } from '../host/reject';
import type { LongOption, LongOptionTable } from '../types';

/** The members of C's `struct option` in order, and the values that each may have. */
const MEMBERS = ['name', 'has_arg', 'flag', 'val'] as const;
const EXPECTED = [
  'a string, null or 0',
  '0, 1 or 2',
  'an object, null or 0',
  'a string or an integer',
];

/** Returns the index in MEMBERS of the first invalid member, or -1. */
function findInvalidMember({ name, has_arg, flag, val }: LongOption): number {
  if (typeof name !== 'string') return 0;
  if (has_arg !== 0 && has_arg !== 1 && has_arg !== 2) return 1;
  if (flag !== undefined && typeof flag !== 'object' && flag !== 0) return 2;
  return typeof val === 'string' || Number.isInteger(val) ? -1 : 3;
}

/** Handles everything except a valid object: a tuple, a terminating entry or an invalid entry. */
function readOtherEntry(entry: unknown, index: number): LongOption | null {
  const path = `longopts[${index}]`;
  if (!isObject(entry)) reject(path, 'an object or an array', entry);
  const isTuple = Array.isArray(entry);
  const [name, has_arg, flag, val] = isTuple
    ? (entry as unknown[])
    : MEMBERS.map((member) => (entry as LongOption)[member]);
  if (name === null || name === 0) return null;
  if (isTuple && entry.length !== 4) {
    throw new TypeError(`${path} must be [${MEMBERS.join(', ')}], but has ${entry.length} items`);
  }
  const longOption = { name, has_arg, flag, val } as LongOption;
  const invalid = findInvalidMember(longOption);
  if (invalid === -1) return longOption;
  const member = isTuple ? `[${invalid}] (${MEMBERS[invalid]})` : `.${MEMBERS[invalid]}`;
  return reject(path + member, EXPECTED[invalid], longOption[MEMBERS[invalid]]);
}

/** Returns the validated entry as an object, or null for the terminating entry. */
export function longOptionAt(longopts: LongOptionTable, index: number): LongOption | null {
  const entry = longopts[index] as LongOption | undefined;
  if (entry && findInvalidMember(entry) === -1) return entry;
  return entry?.name === null ? null : readOtherEntry(entry, index);
}

/** Returns `longOptionAt(...)?.name` without validating the other members, for fast searches. */
export function nameAt(longopts: LongOptionTable, index: number): string | undefined {
  const entry = longopts[index] as { name?: unknown; 0?: unknown } | undefined;
  const name = entry?.name ?? entry?.[0];
  return typeof name === 'string' ? name : longOptionAt(longopts, index)?.name;
}

/** Returns the entries before the terminating one, as objects. */
export function longOptionsOf(longopts: LongOptionTable): LongOption[] {
  const longOptions: LongOption[] = [];
  for (let index = 0; index < longopts.length; index++) {
    const longOption = longOptionAt(longopts, index);
    if (longOption === null) break;
    longOptions.push(longOption);
  }
  return longOptions;
}

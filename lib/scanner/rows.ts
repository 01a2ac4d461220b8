// The longOptions of a table of long options, which are objects or tuples, and are read live.
import { isObject, reject } from '../host/reject';
import type { LongOption, LongOptionTable } from '../types';

const MEMBERS = ['name', 'has_arg', 'flag', 'val'] as const;
const WANTED = [
  'a string, null or 0',
  '0, 1 or 2',
  'an object, null or 0',
  'a string or an integer',
];

/** The position in C's struct of the first member that is wrong, or -1. */
function findWrongMember({ name, has_arg, flag, val }: LongOption): number {
  if (typeof name !== 'string') return 0;
  if (has_arg !== 0 && has_arg !== 1 && has_arg !== 2) return 1;
  if (flag !== undefined && typeof flag !== 'object' && flag !== 0) return 2;
  return typeof val === 'string' || Number.isInteger(val) ? -1 : 3;
}

/** All but a sound object, so that those pay nothing for tuples. */
function readOtherEntry(given: unknown, index: number): LongOption | null {
  const path = `longopts[${index}]`;
  if (!isObject(given)) reject(path, 'an object or an array', given);
  const isTuple = Array.isArray(given);
  const [name, has_arg, flag, val] = isTuple
    ? (given as unknown[])
    : MEMBERS.map((member) => (given as LongOption)[member]);
  if (name === null || name === 0) return null;
  if (isTuple && given.length !== 4) {
    throw new TypeError(`${path} must be [${MEMBERS.join(', ')}], but has ${given.length} items`);
  }
  const longOption = { name, has_arg, flag, val } as LongOption;
  const wrong = findWrongMember(longOption);
  if (wrong === -1) return longOption;
  const member = isTuple ? `[${wrong}] (${MEMBERS[wrong]})` : `.${MEMBERS[wrong]}`;
  return reject(path + member, WANTED[wrong], longOption[MEMBERS[wrong]]);
}

/** The longOption, checked and as an object; or null for the one that ends the table. */
export function longOptionAt(longopts: LongOptionTable, index: number): LongOption | null {
  const longOption = longopts[index] as LongOption | undefined;
  if (longOption && findWrongMember(longOption) === -1) return longOption;
  return longOption?.name === null ? null : readOtherEntry(longOption, index);
}

/** The same as `longOptionAt(...)?.name`, but quicker, for searching. */
export function nameAt(longopts: LongOptionTable, index: number): string | undefined {
  const longOption = longopts[index] as { name?: unknown; 0?: unknown } | undefined;
  const name = longOption?.name ?? longOption?.[0];
  return typeof name === 'string' ? name : longOptionAt(longopts, index)?.name;
}

/** The longOptions before the closing one. */
export function rowsOf(longopts: LongOptionTable): LongOption[] {
  const longOptions: LongOption[] = [];
  for (
    let longOption;
    longOptions.length < longopts.length &&
    (longOption = longOptionAt(longopts, longOptions.length));
  )
    longOptions.push(longOption);
  return longOptions;
}

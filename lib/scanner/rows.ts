// The rows of a table of long options, which are objects or tuples, and are read live.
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
function readOtherRow(given: unknown, index: number): LongOption | null {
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
  const row = { name, has_arg, flag, val } as LongOption;
  const wrong = findWrongMember(row);
  if (wrong === -1) return row;
  const member = isTuple ? `[${wrong}] (${MEMBERS[wrong]})` : `.${MEMBERS[wrong]}`;
  return reject(path + member, WANTED[wrong], row[MEMBERS[wrong]]);
}

/** The row, checked and as an object; or null for the one that ends the table. */
export function rowAt(longopts: LongOptionTable, index: number): LongOption | null {
  const row = longopts[index] as LongOption | undefined;
  if (row && findWrongMember(row) === -1) return row;
  return row?.name === null ? null : readOtherRow(row, index);
}

/** The same as `rowAt(...)?.name`, but quicker, for searching. */
export function nameAt(longopts: LongOptionTable, index: number): string | undefined {
  const row = longopts[index] as { name?: unknown; 0?: unknown } | undefined;
  const name = row?.name ?? row?.[0];
  return typeof name === 'string' ? name : rowAt(longopts, index)?.name;
}

/** The rows before the closing one. */
export function rowsOf(longopts: LongOptionTable): LongOption[] {
  const rows: LongOption[] = [];
  for (let row; rows.length < longopts.length && (row = rowAt(longopts, rows.length));)
    rows.push(row);
  return rows;
}

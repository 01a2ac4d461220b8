// Where dialects differ, a case has an object keyed by them: `{ "gnu": 0, "freebsd macos": "a" }`.
// Format 1 has one dialect in each key, and format 2 any number.
import type { DialectName } from '../../../lib';
import { DIALECT_NAMES } from '../../../lib/dialects/names';
import { isObject } from '../../../lib/host/reject';
import type { ValidationError, JsonPath } from '../support/schemas';

/** Returns each dialect with its value, or an empty list if the object is not keyed by dialects. */
function byDialect(stored: object): [string, unknown][] {
  return Object.entries(stored).flatMap(([key, value]) =>
    key
      .split(' ')
      .filter((name) => DIALECT_NAMES.includes(name as DialectName))
      .map((name): [string, unknown] => [name, value]),
  );
}

function mapMembers(stored: object, change: (value: unknown) => unknown): object {
  if (Array.isArray(stored)) return stored.map(change);
  return Object.fromEntries(Object.entries(stored).map(([key, value]) => [key, change(value)]));
}

/** Converts stored data to format 1. */
export function withSingleKeys<Stored>(stored: Stored): Stored {
  if (!isObject(stored)) return stored;
  const pairs = byDialect(stored);
  return mapMembers(
    pairs.length > 0 ? Object.fromEntries(pairs) : stored,
    withSingleKeys,
  ) as Stored;
}

/** Returns stored data with every per-dialect object replaced by this dialect's value. */
export function valueIn(stored: unknown, dialect: string): unknown {
  if (!isObject(stored)) return stored;
  const own = byDialect(stored).find(([name]) => name === dialect);
  return own ? valueIn(own[1], dialect) : mapMembers(stored, (value) => valueIn(value, dialect));
}

/** Checks that each dialect has exactly one value. */
export function validateDialectKeys(
  stored: unknown,
  dialects: readonly string[],
  path: JsonPath,
): ValidationError | null {
  if (!isObject(stored)) return null;
  const names = byDialect(stored).map(([name]) => name);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice !== undefined) return { path, problem: `has two values for ${twice}` };
  const missing = names.length > 0 && dialects.find((dialect) => !names.includes(dialect));
  if (missing) return { path, problem: `has no value for ${missing}` };
  for (const [key, value] of Object.entries(stored)) {
    const inner = dialects.filter((name) => names.length === 0 || key.split(' ').includes(name));
    const error = validateDialectKeys(value, inner, [
      ...path,
      Array.isArray(stored) ? Number(key) : key,
    ]);
    if (error !== null) return error;
  }
  return null;
}

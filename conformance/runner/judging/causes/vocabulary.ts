// The names and value formats that causes and reports share.
import type { Outcome } from '../../../protocol';
import type { Suite } from '../../cases/case';
import { abridge } from '../../support/phrasing';

export const LIBRARY_NAMES: Record<Suite, string> = {
  gnu: 'glibc',
  illumos: 'illumos',
  freebsd: 'FreeBSD',
  macos: 'macOS',
  openbsd: 'OpenBSD',
  musl: 'musl',
  posix: 'POSIX',
  command: 'util-linux',
};

export const ERROR_NAMES: Record<Outcome['errors'][number], string> = {
  error: 'an error',
  'unknown-option': 'an unknown option',
  'ambiguous-option': 'an ambiguous option',
  'missing-argument': 'a missing argument',
  'unexpected-argument': 'an unexpected argument',
  'missing-long-equivalent': 'a short option without a long equivalent',
  'missing-short-equivalent': 'a long option without a short equivalent',
};

/** Formats the value of a member of a call as C would write it, such as `'?'`, `"x"` or `NULL`. */
export function formatValue(member: string, value: unknown): string {
  if (value === undefined) return 'not written';
  if (value === null) return 'NULL';
  const isCharacter = typeof value === 'string' && /^(ret|optopt|flag)$/.test(member);
  return isCharacter ? `'${value}'` : abridge(JSON.stringify(value));
}

import { isObject, reject } from '../host/reject';
import type { DialectName, Settings } from '../types';

export const DIALECT_NAMES: readonly DialectName[] = [
  'gnu',
  'illumos',
  'freebsd',
  'macos',
  'openbsd',
  'musl',
];

export function checkSettings(settings: Settings): void {
  if (!isObject(settings) || Array.isArray(settings)) reject('settings', 'an object', settings);
  const { dialect, posixlyCorrect, stderr, offset, programName } = settings;
  if (dialect !== undefined && !DIALECT_NAMES.includes(dialect)) {
    reject('settings.dialect', `one of ${DIALECT_NAMES.join(', ')}`, dialect);
  }
  if (posixlyCorrect !== undefined && typeof posixlyCorrect !== 'boolean') {
    reject('settings.posixlyCorrect', 'a boolean', posixlyCorrect);
  }
  if (stderr !== undefined && typeof stderr !== 'function') {
    reject('settings.stderr', 'a function', stderr);
  }
  if (programName !== undefined && typeof programName !== 'string') {
    reject('settings.programName', 'a string', programName);
  }
  if (offset !== undefined && !(Number.isInteger(offset) && offset >= 0)) {
    reject('settings.offset', 'an index into argv', offset);
  }
}

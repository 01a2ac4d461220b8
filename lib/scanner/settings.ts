// Validates the settings that a caller passes.
import { DIALECT_NAMES } from '../dialects/names';
import { isObject, reject } from '../host/reject';
import type { Settings } from '../types';

function checkType(name: keyof Settings, value: unknown, type: string): void {
  if (value !== undefined && typeof value !== type) reject(`settings.${name}`, `a ${type}`, value);
}

export function checkSettings(settings: Settings): void {
  if (!isObject(settings) || Array.isArray(settings)) reject('settings', 'an object', settings);
  const { dialect, posixlyCorrect, stderr, offset, programName } = settings;
  if (dialect !== undefined && !DIALECT_NAMES.includes(dialect)) {
    reject('settings.dialect', `one of ${DIALECT_NAMES.join(', ')}`, dialect);
  }
  checkType('posixlyCorrect', posixlyCorrect, 'boolean');
  checkType('stderr', stderr, 'function');
  checkType('programName', programName, 'string');
  if (offset !== undefined && !(Number.isInteger(offset) && offset >= 0)) {
    reject('settings.offset', 'an index into argv', offset);
  }
}

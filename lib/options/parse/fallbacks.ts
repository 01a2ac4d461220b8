// Provides values for options that are not on the command line, from the environment or the
// default.
import type { Environment } from '../../host/environment';
import { nameOf } from '../table/entry';
import type { Entry } from '../table/entry';
import { toBoolean, toValue } from '../table/value';
import type { InvalidValueError } from '../table/value';
import type { ParseState } from './parse-state';

/** Removes the variable's text from an error message, because the variable may hold a secret. */
function withoutSecret(reason: string, text: string): string {
  const parts = [text, ...text.split(',')]
    .filter(Boolean)
    .map((part) => part.replace(/\W/g, '\\$&'));
  return reason.replace(
    new RegExp(`(?<![A-Za-z0-9])(${parts.join('|')})(?![A-Za-z0-9])`, 'g'),
    '...',
  );
}

export function applyDefault(entry: Entry, state: ParseState): void {
  const { list, multiple, default: value = multiple ? [] : undefined } = entry.spec;
  // Arrays are copied, so that changing one result does not affect later parses.
  const copy = (each: unknown): unknown => (list && each ? [...(each as unknown[])] : each);
  if (value !== undefined)
    state.setFallbackValue(entry, multiple ? (value as unknown[]).map(copy) : copy(value));
}

/**
 * Returns whether the environment variable provided a value. An empty variable is never an error.
 */
export function applyVariable(entry: Entry, state: ParseState, env: Environment): boolean {
  const { spec } = entry;
  const text = spec.env === undefined ? undefined : env[spec.env];
  if (typeof text !== 'string' || (text === '' && spec.required)) return false;
  try {
    const value = spec.value === undefined ? toBoolean(text) : toValue(text, spec);
    state.setFallbackValue(entry, spec.multiple ? [value] : value);
    return true;
  } catch (thrown) {
    if (text === '') return false;
    const error = thrown as InvalidValueError;
    if (spec.check) error.message = withoutSecret(error.message, text);
    state.addInvalidValue(spec, nameOf(entry), `value in ${spec.env}`, error);
    return false;
  }
}

// The values of options that were not given: from a variable, or else the default.
import type { Environment } from '../../host/environment';
import { messageOf } from '../../host/message-of';
import { nameOf } from '../table/entry';
import type { Entry } from '../table/entry';
import { toBoolean, toValue } from '../table/value';
import type { ParseState } from './parse-state';

/** A variable may hold a secret, which a `check` may quote in its reason. */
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
  // A copy, so that one parse cannot change the next one's.
  const copy = (each: unknown): unknown => (list && each ? [...(each as unknown[])] : each);
  if (value !== undefined)
    state.setFallbackValue(entry, multiple ? (value as unknown[]).map(copy) : copy(value));
}

/** Returns whether the variable gave the option a value. An empty one is never an error. */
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
    const reason = spec.check ? withoutSecret(messageOf(thrown), text) : thrown;
    state.addInvalidValue(spec, nameOf(entry), text, `value in ${spec.env}`, reason);
    return false;
  }
}

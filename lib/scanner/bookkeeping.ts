// Helpers that several dialects share for setting `optarg` and `optopt` and for classifying errors.
import type { Value } from '../types';
import type { CallResult, ScanError, Globals } from './rules';

export function recordArgument(g: Globals, call: CallResult): void {
  g.optarg = call.argument;
  g.attached = call.isAttached;
}

/** Returns the option character that caused the error, or the `val` of a known long option. */
export function offendingValue({ dashes, name, longOption }: ScanError): Value {
  return dashes === undefined ? name : (longOption?.val ?? 0);
}

/** Like `offendingValue`, but returns 0 for a long option that has a `flag`. */
export function offendingResult(error: ScanError): Value {
  return error.longOption?.flag ? 0 : offendingValue(error);
}

export function isUnknownOption(error: ScanError): boolean {
  return error.kind === 'unknown-option';
}

export function isMissingArgument(error: ScanError): boolean {
  return error.kind === 'missing-argument';
}

export function isArgumentError(error: ScanError): boolean {
  return isMissingArgument(error) || error.kind === 'unexpected-argument';
}

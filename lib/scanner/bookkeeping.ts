// Ways of writing `optarg` and `optopt`, and of telling errors apart, that several dialects share.
import type { Value } from '../types';
import type { CallResult, Fault, Globals } from './rules';

export function recordArgument(g: Globals, call: CallResult): void {
  g.optarg = call.argument;
  g.attached = call.isAttached;
}

/** The letter at fault, or the `val` of a known long option. */
export function valueAtFault({ dashes, name, row }: Fault): Value {
  return dashes === undefined ? name : (row?.val ?? 0);
}

/** The same, but 0 for an option with a flag. */
export function resultAtFault(fault: Fault): Value {
  return fault.row?.flag ? 0 : valueAtFault(fault);
}

export function isUnknown(fault: Fault): boolean {
  return fault.kind === 'unknown-option';
}

export function isMissingArgument(fault: Fault): boolean {
  return fault.kind === 'missing-argument';
}

export function isAboutArgument(fault: Fault): boolean {
  return isMissingArgument(fault) || fault.kind === 'unexpected-argument';
}

// Says what each expected call does, which decides what the manuals specify about that call.
import type { GetoptError } from '../../../lib';
import type { Request, Trace, TracedCall } from '../../protocol';
import { scannerResult } from '../cases/reference';

export type CallRole = 'short' | 'long' | 'short-error' | 'long-error' | 'operand' | 'end';

interface ScannerCall {
  error: GetoptError | null;
  isLong: boolean;
}

function roleOf(call: TracedCall, { error, isLong }: ScannerCall): CallRole {
  if (isLong || call.longindex !== undefined) return 'long';
  if (call.ret === -1) return 'end';
  if (call.ret === 1) return 'operand';
  if (error === null || (call.ret !== '?' && call.ret !== ':')) return 'short';
  const isShort = /^-.$/su.test(error.option) && call.optopt !== 0;
  return isShort ? 'short-error' : 'long-error';
}

/** A trace does not show whether `?` is an error, or for which option, so the scanner is asked. */
export function rolesIn(request: Request, expected: Trace): CallRole[] {
  const scannerCalls: ScannerCall[] = [];
  scannerResult(request, undefined, ({ error, longindex }) => {
    scannerCalls.push({ error, isLong: longindex >= 0 });
  });
  const unknown = { error: null, isLong: false };
  return expected.calls.map((call, index) => roleOf(call, scannerCalls[index] ?? unknown));
}

/** Returns whether `--level specified` compares this member of a call. */
export function isSpecified(
  member: keyof TracedCall,
  role: CallRole,
  call: TracedCall,
  request: Request,
): boolean {
  if (member === 'ret') return true;
  if (member === 'optind') return role === 'end';
  if (member === 'optopt') return role === 'short-error';
  if (member === 'longindex' || member === 'flag') return role === 'long';
  if (member !== 'optarg') return false;
  if (role === 'operand') return true;
  // With changing tables, only the outcome compares the arguments.
  if (request.second || request.changes?.length) return false;
  if (role === 'long') return Boolean(request.longopts[call.longindex ?? -1]?.has_arg);
  const declared = request.options.find(({ option }) => option === `-${call.ret}`);
  return role === 'short' && declared !== undefined && declared.argument !== 'none';
}

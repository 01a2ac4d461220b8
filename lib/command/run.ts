import type { Environment } from '../host/environment';
import { readInvocation } from './invocation';
import { normalize } from './normalize';
import type { Result } from './result';

/** Runs getopt(1) on an argv that starts with the command's name. It prints nothing itself. */
export function runGetopt(argv: string[], env: Environment): Result {
  const invocation = readInvocation(argv, env);
  if ('status' in invocation) return invocation;
  return normalize(invocation, env.POSIXLY_CORRECT !== undefined);
}

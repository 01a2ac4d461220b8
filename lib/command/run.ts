import type { Environment } from '../host/environment';
import { readInvocation } from './invocation';
import { normalize } from './normalize';
import type { Result } from './result';

/** getopt(1) as a function. */
export function runGetopt(argv: string[], env: Environment): Result {
  const invocation = readInvocation(argv, env);
  if ('status' in invocation) return invocation;
  return normalize(invocation, env.POSIXLY_CORRECT !== undefined);
}

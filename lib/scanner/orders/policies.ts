// What the operand orders share: classifying a word, and choosing the policy for operands.
import type { Policy, Scan, WordKind } from '../rules';
import { isOperand, isTerminator, wordAt } from '../words';

export function classifyWord(argv: readonly string[], index: number, policy: Policy): WordKind {
  if (index >= argv.length) return 'exhausted';
  const word = wordAt(argv, index);
  if (isOperand(word)) return policy === 'return' ? 'operand' : 'stopped';
  return isTerminator(word) ? 'terminator' : 'options';
}

/** Reading POSIXLY_CORRECT is slow, so it is not read when the answer does not depend on it. */
export function policyFor(scan: Scan, prefix: string): Policy {
  const { policy } = scan.tables.rules.operands;
  const usual = policy(prefix, false);
  const posix = policy(prefix, true);
  return usual !== posix && scan.isPosixlyCorrect() ? posix : usual;
}

/** `+` stops at an operand and `-` returns it. Without a prefix, POSIXLY_CORRECT decides. */
export function prefixOverridesEnvironment(prefix: string, posixlyCorrect: boolean): Policy {
  if (prefix === '') return posixlyCorrect ? 'stop' : 'permute';
  return prefix === '+' ? 'stop' : 'return';
}

export function environmentOverridesPrefix(prefix: string, posixlyCorrect: boolean): Policy {
  return posixlyCorrect ? 'stop' : prefixOverridesEnvironment(prefix, false);
}

export function neverPermutes(prefix: string): Policy {
  return prefix === '-' ? 'return' : 'stop';
}

export function alwaysStops(): Policy {
  return 'stop';
}

/** After `optind = 0` the scan reads argv[0], unless the program's name is at a later index. */
export function restartAtIndexZero(optind: number, firstWord: number): number {
  return firstWord === 1 ? optind : Math.max(optind, firstWord);
}

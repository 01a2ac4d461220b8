// What the orders share: telling words apart, and choosing a policy.
import type { WordKind, Policy } from '../rules';
import { isOperand, isTerminator, wordAt } from '../words';

export function classifyWord(argv: readonly string[], index: number, policy: Policy): WordKind {
  if (index >= argv.length) return 'exhausted';
  const word = wordAt(argv, index);
  if (isOperand(word)) return policy === 'return' ? 'operand' : 'stopped';
  return isTerminator(word) ? 'terminator' : 'options';
}

/** `+` stops and `-` returns. Without either, POSIXLY_CORRECT decides. */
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

/** `optind = 0` reads argv[0] as a word, unless the program's name stands further on. */
export function restartAtIndexZero(optind: number, firstWord: number): number {
  return firstWord === 1 ? optind : Math.max(optind, firstWord);
}

import type { Globals, Policy, Tables } from '../rules';
import { isOperand, isTerminator, wordAt } from '../words';

/**
 * What a call finds: a word of `options`, or an `operand` to return. Or else the scan ends, having
 * consumed the `terminator` `--`, `stopped` at an operand, or `exhausted` the words.
 */
export type Next = 'options' | 'operand' | 'terminator' | 'stopped' | 'exhausted';

/** What an order sees of the scanner. */
export interface Scan {
  readonly g: Globals;
  readonly tables: Tables;
  readonly isInsideWord: boolean;
  /** That of the first call's optstring. */
  readonly firstPrefix: string | null;
  /** Undefined until someone asks, since reading the environment costs half of a whole scan. */
  readonly posixlyCorrect: boolean | undefined;
  isPosixlyCorrect(): boolean;
}

/** Finds the words that hold options, and moves the operands between them out of the way. */
export interface OperandOrder {
  /** Between words: moves `optind` to the next one to read or, at the end, to the first operand. */
  seek(scan: Scan): Next;
  /** The caller has written `optind`. Returns false if the scan can go on only after a reset. */
  follow(scan: Scan): boolean;
  /** Before a reset, which makes a new order: leaves argv as C has it by now. */
  abandon(argv: string[]): void;
  /** Of an order that moves `optind` off a cluster between calls: moves it back. */
  resume?(scan: Scan): void;
  /** Of an order that moves words as soon as they are read: does so. */
  finish?(scan: Scan): void;
}

export function lookAt(argv: readonly string[], index: number, policy: Policy): Next {
  if (index >= argv.length) return 'exhausted';
  const word = wordAt(argv, index);
  if (isOperand(word)) return policy === 'return' ? 'operand' : 'stopped';
  return isTerminator(word) ? 'terminator' : 'options';
}

/** `+` stops and `-` returns. Without either, POSIXLY_CORRECT decides. */
export function prefixWins(prefix: string, posixlyCorrect: boolean): Policy {
  if (prefix === '') return posixlyCorrect ? 'stop' : 'permute';
  return prefix === '+' ? 'stop' : 'return';
}

export function environmentWins(prefix: string, posixlyCorrect: boolean): Policy {
  return posixlyCorrect ? 'stop' : prefixWins(prefix, false);
}

export function neverPermutes(prefix: string): Policy {
  return prefix === '-' ? 'return' : 'stop';
}

export function alwaysStops(): Policy {
  return 'stop';
}

import { reject } from '../host/reject';
import { DASH } from './characters';

/** argv is read live, so the caller may have put anything there. */
export function wordAt(argv: readonly unknown[], index: number): string {
  const word = argv[index];
  return typeof word === 'string' ? word : reject(`argv[${index}]`, 'a string', word);
}

/** `file`, `-` or the empty word. */
export function isOperand(word: string): boolean {
  return word.length < 2 || word.charCodeAt(0) !== DASH;
}

/** `--`, among words that are no operands. */
export function isTerminator(word: string): boolean {
  return word.length === 2 && word.charCodeAt(1) === DASH;
}

/** The index of the first word from `start` on that is no operand. */
export function endOfOperands(argv: readonly string[], start: number): number {
  let end = start;
  while (end < argv.length && isOperand(wordAt(argv, end))) end++;
  return end;
}

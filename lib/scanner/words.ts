// Reads and classifies the words of argv.
import { reject } from '../host/reject';
import { DASH } from './characters';

/** Validates the word on every read, because the caller may change argv between calls. */
export function wordAt(argv: readonly unknown[], index: number): string {
  const word = argv[index];
  return typeof word === 'string' ? word : reject(`argv[${index}]`, 'a string', word);
}

/** Whether the word is like `file`, `-` or the empty string. */
export function isOperand(word: string): boolean {
  return word.length < 2 || word.charCodeAt(0) !== DASH;
}

/** Whether the word is `--`. The caller must already know that it is not an operand. */
export function isTerminator(word: string): boolean {
  return word.length === 2 && word.charCodeAt(1) === DASH;
}

/** Returns the index of the first word, at `start` or later, that is not an operand. */
export function endOfOperands(argv: readonly string[], start: number): number {
  let end = start;
  while (end < argv.length && isOperand(wordAt(argv, end))) end++;
  return end;
}

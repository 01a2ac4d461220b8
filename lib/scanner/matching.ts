// Ways of telling a long option from a cluster that several dialects share.
import { DASH, NOT_FOUND } from './characters';
import type { Matching } from './rules';

/** `--name`, as opposed to `-n` or the middle of `-a-name`. */
export function isDoubleDash(letter: number, position: number): boolean {
  return letter === DASH && position === 1;
}

/** Every word is a cluster: `--ab` is `-`, `a` and `b`. */
export const SHORT_ONLY: Matching = {
  triesLong: () => false,
  find: () => NOT_FOUND,
};

// Rules that several dialects share for telling a long option from a cluster.
import { DASH, NOT_FOUND } from './characters';
import type { Matching } from './rules';

/** Whether this is the second dash of `--name`, and not the `n` of `-n` or a dash in `-a-name`. */
export function isDoubleDash(letter: number, position: number): boolean {
  return letter === DASH && position === 1;
}

/** Recognises no long options, so `--ab` is the three short options `-`, `a` and `b`. */
export const SHORT_ONLY: Matching = {
  triesLong: () => false,
  find: () => NOT_FOUND,
};

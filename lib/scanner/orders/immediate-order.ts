import type { WordKind, OperandOrder, Scan } from '../rules';
import { endOfOperands } from '../words';
import { classifyWord } from './policies';

/**
 * musl's order: the call that finishes a word moves it in front of the operands that it passed.
 * The caller sees every move, so this is quadratic when options and operands alternate.
 *
 *     x -a -b y     once `-a` is read:     -a x -b y     with `optind` on `x`
 */
export class ImmediateOrder implements OperandOrder {
  #firstOperand = 0;
  #wordIndex = 0;

  seek(scan: Scan): WordKind {
    const { g, tables } = scan;
    const policy = tables.rules.operands.policy(tables.prefix, false);
    const index = policy === 'permute' ? endOfOperands(g.argv, g.optind) : g.optind;
    const next = g.argv[index] === '-' ? 'stopped' : classifyWord(g.argv, index, policy);
    this.#firstOperand = g.optind;
    this.#wordIndex = index;
    g.optind = next === 'terminator' ? index + 1 : index;
    return next;
  }

  resume({ g }: Scan): void {
    g.optind = this.#wordIndex;
  }

  finish({ g }: Scan): void {
    const firstOperand = this.#firstOperand;
    const wordIndex = this.#wordIndex;
    if (firstOperand === wordIndex) return;
    // After a missing argument `optind` is past the end, where musl finds a null to move.
    const finished = g.argv.splice(wordIndex, g.optind - wordIndex);
    g.argv.splice(firstOperand, 0, ...finished);
    g.optind = firstOperand + finished.length;
  }

  /** Between words a reset loses nothing, and in a cluster C is undefined. */
  follow(): boolean {
    return false;
  }

  abandon(): void {}
}

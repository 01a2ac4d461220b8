// The operand order of musl.
import type { OperandOrder, Scan, WordKind } from '../rules';
import { endOfOperands } from '../words';
import { classifyWord } from './policies';

/**
 * The call that finishes a word moves that word in front of the operands that it skipped. The caller
 * can observe every move, so this takes quadratic time when options and operands alternate.
 *
 *     x -a -b y     after `-a` is read:     -a x -b y     with `optind` on `x`
 */
export class ImmediateOrder implements OperandOrder {
  private firstOperand = 0;
  private wordIndex = 0;

  seek(scan: Scan): WordKind {
    const { g, tables } = scan;
    const policy = tables.rules.operands.policy(tables.prefix, false);
    const index = policy === 'permute' ? endOfOperands(g.argv, g.optind) : g.optind;
    const kind = g.argv[index] === '-' ? 'stopped' : classifyWord(g.argv, index, policy);
    this.firstOperand = g.optind;
    this.wordIndex = index;
    g.optind = kind === 'terminator' ? index + 1 : index;
    return kind;
  }

  /** `afterCall` left `optind` on the first skipped operand, so it must return to the cluster. */
  resumeCluster({ g }: Scan): void {
    g.optind = this.wordIndex;
  }

  afterCall({ g }: Scan): void {
    const { firstOperand, wordIndex } = this;
    if (firstOperand === wordIndex) return;
    // After a missing argument `optind` is past the end. Unlike musl, this moves no null.
    const finished = g.argv.splice(wordIndex, g.optind - wordIndex);
    g.argv.splice(firstOperand, 0, ...finished);
    g.optind = firstOperand + finished.length;
  }

  /** Between words a reset loses no state, and inside a cluster the C behaviour is undefined. */
  followOptind(): boolean {
    return false;
  }

  beforeReset(): void {}
}

import { DASH, NOT_FOUND } from '../characters';
import type { WordKind, OperandOrder, Policy, Scan } from '../rules';
import { classifyWord } from './policies';
import { SkippedOperands } from './skipped-operands';

/** As `classifyWord`, but a lone `-` is an option if it is one of the letters. */
function classifyWordAtOptind({ g, tables }: Scan, policy: Policy): WordKind {
  const isLetter =
    g.argv[g.optind] === '-' && tables.rules.syntax.takes(tables.letters, DASH) !== NOT_FOUND;
  return isLetter ? 'options' : classifyWord(g.argv, g.optind, policy);
}

/**
 * The BSDs' order: operands wait until the scan meets another operand, or ends.
 *
 *     x -a -b y -c     as `-b` is read:     x -a -b y -c     and `-c`:     -a -b x y -c
 */
export class LateOrder implements OperandOrder {
  readonly #skipped = new SkippedOperands();

  seek(scan: Scan): WordKind {
    const { g, tables } = scan;
    const { argv, optind: start } = g;
    const policy = tables.rules.operands.policy(tables.prefix, scan.isPosixlyCorrect());
    this.#skipped.forgetFrom(argv, argv.length); // The caller may have shortened it.
    let next = classifyWordAtOptind(scan, policy);
    for (; next === 'stopped' && policy === 'permute'; next = classifyWordAtOptind(scan, policy))
      g.optind++;
    if (g.optind > start) this.#skipped.add(argv, start, g.optind);

    if (next === 'terminator') g.optind++;
    if ((next === 'terminator' || next === 'exhausted') && !this.#skipped.isEmpty) {
      const end = Math.min(g.optind, argv.length);
      this.#skipped.add(argv, end, end);
      g.optind = this.#skipped.gather(argv);
      this.#skipped.forgetFrom(argv, 0);
    }
    return next;
  }

  /** In a cluster, or back among the skipped operands, C is undefined. */
  follow({ g, isInsideWord }: Scan): boolean {
    return !isInsideWord && this.#skipped.areAllBefore(g.optind);
  }

  abandon(argv: string[]): void {
    this.#skipped.applyMovesFrom(argv, 0);
  }
}

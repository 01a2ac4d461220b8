import { DASH, NOT_FOUND } from '../characters';
import type { Next, OperandOrder, Policy, Scan } from '../rules';
import { lookAt } from './policies';
import { WaitingOperands } from './skipped-operands';

/** As `lookAt`, but a lone `-` is an option if it is one of the letters. */
function lookAtOptind({ g, tables }: Scan, policy: Policy): Next {
  const isLetter =
    g.argv[g.optind] === '-' && tables.rules.syntax.takes(tables.letters, DASH) !== NOT_FOUND;
  return isLetter ? 'options' : lookAt(g.argv, g.optind, policy);
}

/**
 * The BSDs' order: operands wait until the scan meets another operand, or ends.
 *
 *     x -a -b y -c     as `-b` is read:     x -a -b y -c     and `-c`:     -a -b x y -c
 */
export class LateOrder implements OperandOrder {
  readonly #waiting = new WaitingOperands();

  seek(scan: Scan): Next {
    const { g, tables } = scan;
    const { argv, optind: start } = g;
    const policy = tables.rules.operands.policy(tables.prefix, scan.isPosixlyCorrect());
    this.#waiting.forgetFrom(argv, argv.length); // The caller may have shortened it.
    let next = lookAtOptind(scan, policy);
    for (; next === 'stopped' && policy === 'permute'; next = lookAtOptind(scan, policy))
      g.optind++;
    if (g.optind > start) this.#waiting.add(argv, start, g.optind);

    if (next === 'terminator') g.optind++;
    if ((next === 'terminator' || next === 'exhausted') && !this.#waiting.isEmpty) {
      const end = Math.min(g.optind, argv.length);
      this.#waiting.add(argv, end, end);
      g.optind = this.#waiting.gather(argv);
      this.#waiting.forgetFrom(argv, 0);
    }
    return next;
  }

  /** In a cluster, or back among the waiting operands, C is undefined. */
  follow({ g, isInsideWord }: Scan): boolean {
    return !isInsideWord && this.#waiting.areAllBefore(g.optind);
  }

  abandon(argv: string[]): void {
    this.#waiting.settleFrom(argv, 0);
  }
}

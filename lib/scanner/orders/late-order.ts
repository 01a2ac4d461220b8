// The operand order of FreeBSD, macOS and OpenBSD.
import { DASH, NOT_FOUND } from '../characters';
import type { OperandOrder, Policy, Scan, WordKind } from '../rules';
import { classifyWord, policyFor } from './policies';
import { SkippedOperands } from './skipped-operands';

/** Like `classifyWord`, except that a lone `-` is an option if the optstring declares it. */
function classifyWordAtOptind({ g, tables }: Scan, policy: Policy): WordKind {
  const isDashOption =
    g.argv[g.optind] === '-' && tables.rules.syntax.hasArgOf(tables.letters, DASH) !== NOT_FOUND;
  return isDashOption ? 'options' : classifyWord(g.argv, g.optind, policy);
}

/**
 * Skipped operands stay in place until the scan reaches another operand or ends.
 *
 *     x -a -b y -c     when `-b` is read:     x -a -b y -c     and `-c`:     -a -b x y -c
 */
export class LateOrder implements OperandOrder {
  private readonly skipped = new SkippedOperands();

  seek(scan: Scan): WordKind {
    const { g, tables } = scan;
    const { argv, optind: start } = g;
    const { skipped } = this;
    const policy = policyFor(scan, tables.prefix);
    skipped.forgetFrom(argv, argv.length); // The caller may have shortened argv.
    let kind = classifyWordAtOptind(scan, policy);
    while (kind === 'stopped' && policy === 'permute') {
      g.optind++;
      kind = classifyWordAtOptind(scan, policy);
    }
    if (g.optind > start) skipped.add(argv, start, g.optind);

    if (kind === 'terminator') g.optind++;
    if ((kind === 'terminator' || kind === 'exhausted') && !skipped.isEmpty) {
      const end = Math.min(g.optind, argv.length);
      skipped.add(argv, end, end);
      g.optind = skipped.gather(argv);
      skipped.forgetFrom(argv, 0);
    }
    return kind;
  }

  /** The C behaviour is undefined inside a cluster, and back among the skipped operands. */
  followOptind({ g, isInsideWord }: Scan): boolean {
    return !isInsideWord && this.skipped.areAllBefore(g.optind);
  }

  beforeReset(argv: string[]): void {
    this.skipped.applyMovesFrom(argv, 0);
  }
}

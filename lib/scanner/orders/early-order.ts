import type { WordKind, OperandOrder, Scan } from '../rules';
import { endOfOperands } from '../words';
import { classifyWord } from './policies';
import { SkippedOperands } from './skipped-operands';

/**
 * Operands move behind an option when the scan goes on to the next word, and the caller may step
 * back among them.
 *
 *     x -a -b y     as `-b` is read:     -a x -b y
 */
export class EarlyOrder implements OperandOrder {
  protected readonly skipped = new SkippedOperands();

  seek(scan: Scan): WordKind {
    const { g } = scan;
    const { argv } = g;
    if (argv.length === 0) return 'exhausted';
    const start = Math.min(g.optind, argv.length);
    this.skipped.forgetFrom(argv, start);
    g.optind = start;
    let next = classifyWord(argv, start, 'stop');
    // Only an operand makes the policy matter, and that may take a slow look at the environment.
    if (next === 'stopped' || !this.skipped.isEmpty) next = this.seekAmongOperands(scan, start);
    if (next === 'options' && scan.tables.rules.operands.endsAt?.(argv[g.optind]))
      next = 'terminator';
    if (next === 'terminator') this.skipped.add(argv, ++g.optind, argv.length);
    const isOver = next === 'terminator' || next === 'exhausted';
    if (isOver && !this.skipped.isEmpty) g.optind = this.skipped.gather(argv);
    return next;
  }

  follow({ g }: Scan): boolean {
    this.skipped.applyMovesFrom(g.argv, g.optind);
    return true;
  }

  abandon(argv: string[]): void {
    this.skipped.applyMovesFrom(argv, 0);
  }

  protected prefixOf({ tables }: Scan): string {
    return tables.prefix;
  }

  protected wait(argv: string[], start: number, end: number): void {
    this.skipped.add(argv, start, end);
  }

  private seekAmongOperands(scan: Scan, start: number): WordKind {
    const { g, tables } = scan;
    const policy = tables.rules.operands.policy(this.prefixOf(scan), scan.isPosixlyCorrect());
    if (policy === 'permute') {
      g.optind = endOfOperands(g.argv, start);
      this.wait(g.argv, start, g.optind);
    }
    return classifyWord(g.argv, g.optind, policy);
  }
}

// The operand order of illumos, and the base of glibc's.
import type { OperandOrder, Scan, WordKind } from '../rules';
import { endOfOperands } from '../words';
import { classifyWord, policyFor } from './policies';
import { SkippedOperands } from './skipped-operands';

/**
 * Skipped operands move behind an option as soon as the scan continues to the next word. The caller
 * may move `optind` back among them.
 *
 *     x -a -b y     when `-b` is read:     -a x -b y
 */
export class EarlyOrder implements OperandOrder {
  protected readonly skipped = new SkippedOperands();

  seek(scan: Scan): WordKind {
    const { g } = scan;
    const { argv } = g;
    if (argv.length === 0) return 'exhausted';
    if (g.optind > argv.length) g.optind = argv.length;
    this.skipped.forgetFrom(argv, g.optind);

    let kind = classifyWord(argv, g.optind, 'stop');
    // The policy may depend on the environment, so it is not consulted until there is an operand.
    if (kind === 'stopped' || !this.skipped.isEmpty) kind = this.applyPolicy(scan, kind);
    if (kind === 'options' && scan.tables.rules.operands.endsAt?.(argv[g.optind])) {
      kind = 'terminator';
    }
    if (kind === 'terminator') {
      g.optind++;
      this.skipped.add(argv, g.optind, argv.length);
    }
    const isOver = kind === 'terminator' || kind === 'exhausted';
    if (isOver && !this.skipped.isEmpty) g.optind = this.skipped.gather(argv);
    return kind;
  }

  followOptind({ g }: Scan): boolean {
    this.skipped.applyMovesFrom(g.argv, g.optind);
    return true;
  }

  beforeReset(argv: string[]): void {
    this.skipped.applyMovesFrom(argv, 0);
  }

  protected prefixOf({ tables }: Scan): string {
    return tables.prefix;
  }

  protected skip(argv: string[], start: number, end: number): void {
    this.skipped.add(argv, start, end);
  }

  /** Takes the kind of the word at `optind`, skips any operands there, and returns the new kind. */
  private applyPolicy(scan: Scan, kind: WordKind): WordKind {
    const { g } = scan;
    const { argv, optind: start } = g;
    const policy = policyFor(scan, this.prefixOf(scan));
    if (policy === 'permute') {
      if (kind === 'stopped') g.optind = endOfOperands(argv, start + 1);
      this.skip(argv, start, g.optind);
    }
    return kind === 'stopped' ? classifyWord(argv, g.optind, policy) : kind;
  }
}

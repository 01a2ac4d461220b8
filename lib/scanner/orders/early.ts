import type { Next, OperandOrder, Policy, Scan } from '../rules';
import { endOfOperands } from '../words';
import { lookAt } from './order';
import { WaitingOperands } from './waiting-operands';

/**
 * Operands move behind an option when the scan goes on to the next word, and the caller may step
 * back among them.
 *
 *     x -a -b y     as `-b` is read:     -a x -b y
 */
export class EarlyOrder implements OperandOrder {
  protected readonly waiting = new WaitingOperands();

  seek(scan: Scan): Next {
    const { g } = scan;
    const { argv } = g;
    if (argv.length === 0) return 'exhausted';
    const start = Math.min(g.optind, argv.length);
    this.waiting.forgetFrom(argv, start);
    const policy = this.policyOf(scan, this.prefixOf(scan));
    g.optind = policy === 'permute' ? endOfOperands(argv, start) : start;
    if (policy === 'permute') this.wait(argv, start, g.optind);

    let next = lookAt(argv, g.optind, policy);
    if (next === 'options' && scan.tables.rules.operands.endsAt?.(argv[g.optind]))
      next = 'terminator';
    if (next === 'terminator') this.waiting.add(argv, ++g.optind, argv.length);
    const isOver = next === 'terminator' || next === 'exhausted';
    if (isOver && !this.waiting.isEmpty) g.optind = this.waiting.gather(argv);
    return next;
  }

  follow({ g }: Scan): boolean {
    this.waiting.settleFrom(g.argv, g.optind);
    return true;
  }

  abandon(argv: string[]): void {
    this.waiting.settleFrom(argv, 0);
  }

  protected prefixOf({ tables }: Scan): string {
    return tables.prefix;
  }

  wait(argv: string[], start: number, end: number): void {
    this.waiting.add(argv, start, end);
  }

  private policyOf(scan: Scan, prefix: string): Policy {
    const { operands } = scan.tables.rules;
    if (scan.posixlyCorrect !== undefined) return operands.policy(prefix, scan.posixlyCorrect);
    const usual = operands.policy(prefix, false);
    if (usual === operands.policy(prefix, true) || !scan.isPosixlyCorrect()) return usual;
    this.waiting.forgetFrom(scan.g.argv, 0); // A scan that ended in place took them to be waiting.
    return operands.policy(prefix, true);
  }
}

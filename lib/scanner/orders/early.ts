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
    if (scan.g.argv.length === 0) return 'exhausted';
    const prefix = this.prefixOf(scan);
    return this.endsInPlace(scan, prefix) ? 'exhausted' : this.passOperands(scan, prefix);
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

  /** `-a -b x y` ends alike whatever the environment says, so it is not asked. */
  private endsInPlace({ g, tables, posixlyCorrect = false }: Scan, prefix: string): boolean {
    const { argv, optind } = g;
    const mayPermute = tables.rules.operands.policy(prefix, posixlyCorrect) === 'permute';
    if (!mayPermute || !this.waiting.isEmpty || endOfOperands(argv, optind) !== argv.length)
      return false;
    this.waiting.add(argv, optind, argv.length);
    return true;
  }

  private passOperands(scan: Scan, prefix: string): Next {
    const { g } = scan;
    const { argv } = g;
    const start = Math.min(g.optind, argv.length);
    this.waiting.forgetFrom(argv, start);
    const policy = this.policyOf(scan, prefix);
    g.optind = policy === 'permute' ? endOfOperands(argv, start) : start;
    if (policy === 'permute') this.note(argv, start, g.optind);

    let next = lookAt(argv, g.optind, policy);
    if (next === 'options' && scan.tables.rules.operands.endsAt?.(argv[g.optind]))
      next = 'terminator';
    if (next === 'terminator') this.waiting.add(argv, ++g.optind, argv.length);
    const isOver = next === 'terminator' || next === 'exhausted';
    if (isOver && !this.waiting.isEmpty) g.optind = this.waiting.gather(argv);
    return next;
  }

  protected note(argv: string[], start: number, end: number): void {
    this.waiting.add(argv, start, end);
  }

  private policyOf(scan: Scan, prefix: string): Policy {
    const { operands } = scan.tables.rules;
    if (scan.posixlyCorrect !== undefined) return operands.policy(prefix, scan.posixlyCorrect);
    const usual = operands.policy(prefix, false);
    if (usual === operands.policy(prefix, true) || !scan.isPosixlyCorrect()) return usual;
    this.waiting.forgetFrom(scan.g.argv, 0); // `endsInPlace` took them to be waiting.
    return operands.policy(prefix, true);
  }
}

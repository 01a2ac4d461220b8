import type { Policy } from '../rules';
import { endOfOperands } from '../words';
import { lookAt } from './order';
import type { Next, OperandOrder, Scan } from './order';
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
    const isPlain = this.waiting.isEmpty && lookAt(g.argv, g.optind, 'stop') === 'options';
    return isPlain ? 'options' : this.passOperands(scan, scan.tables.prefix);
  }

  follow({ g }: Scan): boolean {
    this.waiting.settleFrom(g.argv, g.optind);
    return true;
  }

  abandon(argv: string[]): void {
    this.waiting.settleFrom(argv, 0);
  }

  protected passOperands(scan: Scan, prefix: string): Next {
    const { g } = scan;
    const { argv } = g;
    const start = Math.min(g.optind, argv.length);
    this.waiting.forgetFrom(argv, start);
    const policy = this.policyAt(scan, prefix, start);
    g.optind = policy === 'permute' ? endOfOperands(argv, start) : start;
    if (policy === 'permute') this.note(argv, start, g.optind);

    const next = lookAt(argv, g.optind, policy);
    if (next === 'terminator') this.waiting.add(argv, ++g.optind, argv.length);
    const isOver = next === 'terminator' || next === 'exhausted';
    if (isOver && !this.waiting.isEmpty) g.optind = this.waiting.gather(argv);
    return next;
  }

  protected note(argv: string[], start: number, end: number): void {
    this.waiting.add(argv, start, end);
  }

  private policyAt(scan: Scan, prefix: string, start: number): Policy {
    const { operands } = scan.tables.rules;
    if (scan.posixlyCorrect !== undefined) return operands.policy(prefix, scan.posixlyCorrect);
    const usual = operands.policy(prefix, false);
    if (usual === operands.policy(prefix, true)) return usual;
    // `-a -b x y` ends alike whatever the environment says.
    const { argv } = scan.g;
    const mayGuess = usual === 'permute' && this.waiting.isEmpty;
    if (mayGuess && endOfOperands(argv, start) === argv.length) return usual;
    if (!scan.isPosixlyCorrect()) return usual;
    this.waiting.forgetFrom(argv, 0); // An earlier guess was wrong.
    return operands.policy(prefix, true);
  }
}

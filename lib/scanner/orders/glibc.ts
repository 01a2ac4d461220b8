import { EarlyOrder } from './early';
import type { Next, Scan } from './order';

/** The early order, with two things that a caller of glibc can notice. */
export class GlibcOrder extends EarlyOrder {
  private firstPrefix: string | null = null;

  override seek(scan: Scan): Next {
    this.firstPrefix ??= scan.tables.prefix;
    return super.seek(scan);
  }

  /** The first call's optstring decides, whatever later calls are given. */
  protected override passOperands(scan: Scan): Next {
    return super.passOperands(scan, this.firstPrefix!);
  }

  /** In `x -a -bc`, the word before the cluster is `x` by the time that `b` is returned. */
  protected override note(argv: string[], start: number, end: number): void {
    if (start === end) this.waiting.carryLastTo(argv, start);
    super.note(argv, start, end);
  }
}

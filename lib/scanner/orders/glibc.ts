import { EarlyOrder } from './early';
import type { Scan } from './order';

/** The early order, with two things that a caller of glibc can notice. */
export class GlibcOrder extends EarlyOrder {
  /** The first call's optstring decides, whatever later calls are given. */
  protected override prefixOf({ firstPrefix }: Scan): string {
    return firstPrefix!;
  }

  /** In `x -a -bc`, the word before the cluster is `x` by the time that `b` is returned. */
  protected override note(argv: string[], start: number, end: number): void {
    if (start === end) this.waiting.carryLastTo(argv, start);
    super.note(argv, start, end);
  }
}

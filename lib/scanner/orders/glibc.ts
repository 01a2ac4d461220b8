import { EarlyOrder } from './early';

/** The early order, with two things that a caller of glibc can notice. */
export class GlibcOrder extends EarlyOrder {
  constructor(private readonly firstPrefix: string) {
    super();
  }

  /** The first call's optstring decides, whatever later calls are given. */
  protected override prefixOf(): string {
    return this.firstPrefix;
  }

  /** In `x -a -bc`, the word before the cluster is `x` by the time that `b` is returned. */
  protected override note(argv: string[], start: number, end: number): void {
    if (start === end) this.waiting.carryLastTo(argv, start);
    super.note(argv, start, end);
  }
}

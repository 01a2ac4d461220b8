// The operand order of glibc.
import { EarlyOrder } from './early-order';

/** The early order, with two differences that a caller of glibc can observe. */
export class GlibcOrder extends EarlyOrder {
  constructor(private readonly firstPrefix: string) {
    super();
  }

  /** The first call's optstring decides the policy, even if later calls pass another optstring. */
  protected override prefixOf(): string {
    return this.firstPrefix;
  }

  /** In `x -a -bc`, the word before the cluster is `x` by the time that `b` is returned. */
  protected override skip(argv: string[], start: number, end: number): void {
    this.skipped.moveLastBefore(argv, start);
    this.skipped.add(argv, start, end);
  }
}

import { EarlyOrder } from './early-order';

/** The early order, with two things that a caller of glibc can notice. */
export class GlibcOrder extends EarlyOrder {
  readonly #firstPrefix: string;

  constructor(firstPrefix: string) {
    super();
    this.#firstPrefix = firstPrefix;
  }

  /** The first call's optstring decides, whatever later calls are given. */
  protected override prefixOf(): string {
    return this.#firstPrefix;
  }

  /** In `x -a -bc`, the word before the cluster is `x` by the time that `b` is returned. */
  protected override wait(argv: string[], start: number, end: number): void {
    this.skipped.moveLastBefore(argv, start);
    super.wait(argv, start, end);
  }
}

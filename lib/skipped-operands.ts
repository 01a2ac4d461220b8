/**
 * The operands that the scan has passed. glibc moves them behind each option as it comes, which is
 * quadratic when the two alternate. Here they stay put until someone may look, then move once.
 *
 *     a -x b -y c d -z       `a` and `b` are scattered; `c d` is the latest run
 */
export class SkippedOperands {
  private runStart = 0;
  private runEnd = 0;
  private readonly scatteredAt: number[] = [];
  /** With `scatteredIn`, tells whether the caller has since replaced or rewritten argv. */
  private readonly scatteredWords: string[] = [];
  private scatteredIn: string[] | null = null;

  get isEmpty(): boolean {
    return this.runStart === this.runEnd && this.scatteredAt.length === 0;
  }

  /** Notes a run of operands, possibly empty. The words since the last run were options. */
  add(argv: string[], start: number, end: number): void {
    if (start !== this.runEnd) {
      for (let index = this.runStart; index < this.runEnd; index++) {
        this.scatteredAt.push(index);
        this.scatteredWords.push(argv[index]);
        this.scatteredIn = argv;
      }
      this.runStart = start;
    }
    this.runEnd = end;
  }

  /** Moves every operand behind the options, and returns the index of the first. */
  gather(argv: string[]): number {
    if (this.scatteredAt.length > 0) this.joinRun(argv, this.scatteredAt.length);
    return this.runStart;
  }

  /** If the caller stepped back to `index`, puts there the words that C would find. */
  settleFrom(argv: string[], index: number): void {
    const count = Math.min(this.runStart - index, this.scatteredAt.length);
    if (count <= 0) return;
    if (this.areUndisturbed(argv, count)) this.joinRun(argv, count);
    else this.scatteredAt.length = this.scatteredWords.length = 0;
  }

  /** The words from `index` on are about to be scanned, perhaps again. */
  forgetFrom(index: number): void {
    if (index < this.runStart) this.runStart = index;
    if (index < this.runEnd) this.runEnd = index;
  }

  private areUndisturbed(argv: string[], count: number): boolean {
    const words = this.scatteredWords.slice(-count);
    return (
      argv === this.scatteredIn &&
      argv.length >= this.runEnd &&
      this.scatteredAt.slice(-count).every((index, nth) => argv[index] === words[nth])
    );
  }

  /** Moves the last `count` scattered operands to the front of the latest run. */
  private joinRun(argv: string[], count: number): void {
    const indexes = this.scatteredAt.splice(-count);
    this.scatteredWords.length -= count;
    const operands = indexes.map((index) => argv[index]);
    let to = indexes[0];
    for (let from = to, passed = 0; from < this.runStart; from++) {
      if (passed < count && from === indexes[passed]) passed++;
      else argv[to++] = argv[from];
    }
    this.runStart = to;
    for (const operand of operands) argv[to++] = operand;
  }
}

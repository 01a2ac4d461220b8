// Remembers the operands that the scan has skipped, and moves them behind the options in linear
// time.

/** The skipped operands that are separated from the latest run by options. */
interface Scattered {
  readonly indexes: number[];
  /** Together with `argv`, these show whether the caller has replaced or rewritten the array. */
  readonly words: string[];
  argv: string[];
}

/**
 * C keeps the skipped operands together as it goes, which takes quadratic time when they alternate
 * with options. Here they stay in place until the caller could observe them, and then move once.
 * A run is a sequence of adjacent operands.
 *
 *     a -x b -y c d -z       `a` and `b` are scattered; `c d` is the latest run
 */
export class SkippedOperands {
  private runStart = 0;
  private runEnd = 0;
  private scattered: Scattered | null = null;

  get isEmpty(): boolean {
    return this.runStart === this.runEnd && this.scattered === null;
  }

  areAllBefore(index: number): boolean {
    return this.isEmpty || this.runEnd <= index;
  }

  /** Records a run of operands, which may be empty. The words since the last run were options. */
  add(argv: string[], start: number, end: number): void {
    if (start !== this.runEnd) {
      if (this.runStart < this.runEnd) this.scatterRun(argv);
      this.runStart = start;
    }
    this.runEnd = end;
  }

  /** Moves only the last operand to just before `index`, so that the total work stays linear. */
  moveLastBefore(argv: string[], index: number): void {
    if (this.runStart === this.runEnd) return;
    this.runEnd--;
    const operand = argv[this.runEnd];
    for (let to = this.runEnd; to < index - 1; to++) argv[to] = argv[to + 1];
    argv[index - 1] = operand;
    this.add(argv, index - 1, index);
  }

  /** Moves every operand behind the options, and returns the index of the first one. */
  gather(argv: string[]): number {
    if (this.scattered !== null) this.joinRun(argv, this.scattered, 0);
    return this.runStart;
  }

  /** Makes the delayed moves that are needed for argv to match C's from `index - 1` onwards. */
  applyMovesFrom(argv: string[], index: number): void {
    const { scattered } = this;
    const visibleFrom = Math.min(index, argv.length) - 1;
    if (scattered === null || visibleFrom >= this.runStart) return;
    const first = Math.max(0, scattered.indexes.length - (this.runStart - visibleFrom));
    if (this.isUnchanged(argv, scattered, first)) this.joinRun(argv, scattered, first);
    else this.scattered = null;
  }

  /**
   * Forgets the words from `index` onwards, because they are about to be scanned, perhaps again.
   */
  forgetFrom(argv: string[], index: number): void {
    if (index > this.runEnd) return;
    this.applyMovesFrom(argv, index);
    this.runStart = Math.min(this.runStart, index);
    this.runEnd = Math.min(this.runEnd, index);
  }

  private scatterRun(argv: string[]): void {
    this.scattered ??= { indexes: [], words: [], argv };
    const { scattered } = this;
    scattered.argv = argv;
    for (let index = this.runStart; index < this.runEnd; index++) {
      scattered.indexes.push(index);
      scattered.words.push(argv[index]);
    }
  }

  /** Whether the scattered operands, from number `first` onwards, are still where they were. */
  private isUnchanged(argv: string[], scattered: Scattered, first: number): boolean {
    if (argv !== scattered.argv || argv.length < this.runEnd) return false;
    const { indexes, words } = scattered;
    for (let nth = first; nth < indexes.length; nth++) {
      if (argv[indexes[nth]] !== words[nth]) return false;
    }
    return true;
  }

  /** Moves the scattered operands, from number `first` onwards, to the front of the latest run. */
  private joinRun(argv: string[], { indexes, words }: Scattered, first: number): void {
    // Move the options left over the operands, and then put the operands in the gap that remains.
    let to = indexes[first];
    let next = first;
    for (let from = to; from < this.runStart; from++) {
      if (next < indexes.length && from === indexes[next]) {
        words[next] = argv[from];
        next++;
      } else {
        argv[to] = argv[from];
        to++;
      }
    }
    this.runStart = to;
    for (let nth = first; nth < words.length; nth++) argv[to + nth - first] = words[nth];

    if (first === 0) {
      this.scattered = null;
    } else {
      indexes.length = first;
      words.length = first;
    }
  }
}

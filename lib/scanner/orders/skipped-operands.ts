/** Operands that an option has followed. */
interface Scattered {
  readonly indexes: number[];
  /** With `argv`, tells whether the caller has since replaced or rewritten the array. */
  readonly words: string[];
  argv: string[];
}

/**
 * The operands that the scan has passed. C keeps them together as it goes, which is quadratic when
 * they alternate with options. Here they stay put until someone may look, then move once.
 *
 *     a -x b -y c d -z       `a` and `b` are scattered; `c d` is the latest run
 */
export class SkippedOperands {
  #runStart = 0;
  #runEnd = 0;
  #scattered: Scattered | null = null;

  get isEmpty(): boolean {
    return this.#runStart === this.#runEnd && this.#scattered === null;
  }

  areAllBefore(index: number): boolean {
    return this.isEmpty || this.#runEnd <= index;
  }

  /** Notes a run of operands, possibly empty. The words since the last run were options. */
  add(argv: string[], start: number, end: number): void {
    if (start !== this.#runEnd) {
      for (let index = this.#runStart; index < this.#runEnd; index++) this.#scatter(argv, index);
      this.#runStart = start;
    }
    this.#runEnd = end;
  }

  /** Moves the last operand alone behind the options before `index`, which stays linear. */
  moveLastBefore(argv: string[], index: number): void {
    if (this.#runStart === this.#runEnd) return;
    const operand = argv[--this.#runEnd];
    for (let to = this.#runEnd; to < index - 1; to++) argv[to] = argv[to + 1];
    argv[index - 1] = operand;
    this.add(argv, index - 1, index);
  }

  /** Moves every operand behind the options, and returns the index of the first. */
  gather(argv: string[]): number {
    if (this.#scattered !== null) this.#joinRun(argv, this.#scattered, 0);
    return this.#runStart;
  }

  /** If the caller stepped back to `index`, puts there and just before it the words that C has. */
  applyMovesFrom(argv: string[], index: number): void {
    if (this.#scattered !== null)
      this.#settle(argv, this.#scattered, Math.min(index, argv.length) - 1);
  }

  /** The words from `index` on are about to be scanned, perhaps again. */
  forgetFrom(argv: string[], index: number): void {
    this.applyMovesFrom(argv, index);
    this.#runStart = Math.min(this.#runStart, index);
    this.#runEnd = Math.min(this.#runEnd, index);
  }

  #scatter(argv: string[], index: number): void {
    this.#scattered ??= { indexes: [], words: [], argv };
    this.#scattered.indexes.push(index);
    this.#scattered.words.push(argv[index]);
    this.#scattered.argv = argv;
  }

  #settle(argv: string[], scattered: Scattered, index: number): void {
    if (index >= this.#runStart) return;
    const { indexes, words } = scattered;
    const first = Math.max(0, indexes.length - (this.#runStart - index));
    let isUndisturbed = argv === scattered.argv && argv.length >= this.#runEnd;
    for (let nth = first; nth < indexes.length; nth++)
      isUndisturbed &&= argv[indexes[nth]] === words[nth];
    if (isUndisturbed) this.#joinRun(argv, scattered, first);
    else this.#scattered = null;
  }

  /** Moves the scattered operands from the `first` on to the front of the latest run. */
  #joinRun(argv: string[], { indexes, words }: Scattered, first: number): void {
    let to = indexes[first];
    for (let from = to, nth = first; from < this.#runStart; from++) {
      if (from === indexes[nth]) words[nth++] = argv[from];
      else argv[to++] = argv[from];
    }
    this.#runStart = to;
    for (let nth = first; nth < words.length; nth++) argv[to++] = words[nth];
    if (first === 0) this.#scattered = null;
    else indexes.length = words.length = first;
  }
}

/** Something in a script that the block may break, or cannot mend. */
export interface Diagnostic {
  /** Of the script's line. */
  readonly index: number;
  /** The reason, and then the remedy. */
  readonly text: string;
  /** Whether the script would stop doing what it did. Otherwise it is only not made portable. */
  readonly breaks: boolean;
}

export const USE_STANDALONE = 'put the program of --standalone on PATH instead';

import type { Rules } from './dialect';
import type { LongOptions } from './types';

let latest: Optstring | null = null;

/** An optstring as one function of one dialect reads it. */
export class Optstring {
  readonly prefix: string;
  readonly letters: string;
  readonly aliases: LongOptions | null;
  private readonly takesByLetter: number[] = [];

  private constructor(
    private readonly rules: Rules,
    private readonly text: string,
  ) {
    const parts = rules.readOptstring(text);
    this.prefix = parts.prefix;
    this.letters = parts.letters;
    this.aliases = parts.aliases;
  }

  /** A string never changes, so a program that scans many vectors reads its optstring once. */
  static of(rules: Rules, text: string): Optstring {
    if (latest !== null && latest.rules === rules && latest.text === text) return latest;
    return (latest = new Optstring(rules, text));
  }

  /** A `has_arg`, LONG_OPTION_FOLLOWS or NOT_FOUND. */
  takes(letter: number): number {
    return (this.takesByLetter[letter] ??= this.rules.findShort(this.letters, letter));
  }
}

// The public `getsubopt` function and the parser that it returns.
import { SUBOPTION_READERS } from './dialects/suboptions';
import { checkStrings, reject } from './host/reject';
import { checkSettings } from './scanner/settings';
import type { DialectName, Settings } from './types';

/**
 * A parser for one list of suboptions, such as `ro,uid=5`. A `for...of` loop over the parser yields
 * the result of `getsubopt()` for every suboption, including -1 for an unknown one.
 */
export interface SuboptionParser extends Iterable<number> {
  /**
   * Reads the next suboption, as one call of the C function does, and updates `value`, `suboptarg`
   * and `rest`. This method never throws.
   *
   * @returns The index of the suboption's name in `tokens`, or -1 if the name is not there.
   * @example
   * ```ts
   * import { getsubopt } from 'getopt-long';
   *
   * const s = getsubopt('uid=5,ro', ['ro', 'uid']);
   * console.log(s.getsubopt(), s.value, s.rest); // Prints: 1 5 ro
   * ```
   */
  getsubopt(): number;
  /** The part of the list that has not been read, like C's `*optionp`. It is empty at the end. */
  rest: string;
  /**
   * The text after the suboption's first `=`, or null, like C's `*valuep`. For an unknown name, it
   * is the whole suboption in the GNU and illumos dialects, and null in musl.
   */
  value: string | null;
  /** The name of the suboption just read, even if it is unknown. It is null if there was none. */
  suboptarg: string | null;
}

class SuboptionScanner implements SuboptionParser {
  value: string | null = null;
  suboptarg: string | null = null;

  constructor(
    public rest: string,
    private readonly tokens: readonly string[],
    private readonly dialect: DialectName,
  ) {}

  getsubopt(): number {
    const { index, name, value, rest } = SUBOPTION_READERS[this.dialect](this.rest, this.tokens);
    this.suboptarg = name;
    if (value !== undefined) this.value = value;
    this.rest = rest;
    return index;
  }

  *[Symbol.iterator](): Iterator<number> {
    while (this.rest !== '') yield this.getsubopt();
  }
}

/**
 * Creates a parser for a comma-separated list of suboptions, such as the argument of `-o ro,uid=5`,
 * like C's `getsubopt`.
 *
 * @param options - The list to parse, which is usually `optarg`.
 * @param tokens - The known suboption names. A null or 0 ends the list, as in C, but is not needed.
 * @param settings - The `dialect` to follow. The default is `'gnu'`.
 * @returns A parser that has not read any suboption yet.
 * @throws A `TypeError` if `options`, `tokens` or `settings` is invalid.
 * @example
 * ```ts
 * import { getsubopt } from 'getopt-long';
 *
 * const tokens = ['ro', 'uid'];
 * const s = getsubopt('ro,uid=5', tokens);
 * for (const index of s) {
 *   if (tokens[index] === 'uid') console.log(s.value); // Prints: 5
 * }
 * ```
 */
export function getsubopt(
  options: string,
  tokens: readonly (string | null | 0)[],
  settings: Pick<Settings, 'dialect'> = {},
): SuboptionParser {
  if (typeof options !== 'string') reject('options', 'a string', options);
  const end = Array.isArray(tokens)
    ? tokens.findIndex((token) => token === null || token === 0)
    : -1;
  const names = end === -1 ? tokens : tokens.slice(0, end);
  checkStrings('tokens', names, 0);
  checkSettings(settings);
  return new SuboptionScanner(options, names as string[], settings.dialect ?? 'gnu');
}

// The public type of the object that `getopt` and the long functions return.
import type { OneCallResult } from './result-inference';
import type { GetoptError, LongOptionTable, Value } from './types';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every parser
type Any = any;

/**
 * A parser for one `argv`. Its properties replace C's global variables, and its `getopt()` method
 * replaces the C call. A `for...of` loop over the parser yields each result of `getopt()` until -1.
 *
 * Write `Parser` without type arguments to accept any parser.
 *
 * @typeParam Result - The values that `getopt()` can return, other than -1.
 * @typeParam Word - The type of the elements of `argv`.
 * @typeParam Entry - The `[result, optarg]` pairs that `entries()` can yield.
 * @typeParam Kind - The dialect and the function family, which decide what an optstring means.
 */
export interface Parser<
  Result = Value,
  Word = Any,
  Entry = [Result, string | null],
  Kind = Any,
> extends Iterable<Result> {
  /**
   * Reads the next option using a different optstring, for this call only. Use this where a C
   * program passes another optstring in the middle of a scan, such as after a subcommand.
   *
   * @param optstring - The short options for this call.
   * @param longopts - The long options for this call. Without this argument there are none.
   * @returns The option character, a long option's `val`, `'?'` or `':'` for an error, or -1 when
   * no options remain.
   * @throws A `TypeError` if `optstring`, `longopts`, `argv` or `optind` is invalid.
   * @example
   * ```ts
   * import { getopt } from 'getopt-long';
   *
   * const g = getopt(['tool', '-v', '-m', 'text'], 'v');
   * console.log(g.getopt()); // Prints: v
   * console.log(g.getopt('m:'), g.optarg); // Prints: m text
   * ```
   */
  getopt<
    Optstring extends string,
    const Rows extends LongOptionTable | null | undefined = undefined,
  >(
    optstring: Optstring,
    ...longopts: [] | [longopts: Rows]
  ): OneCallResult<Optstring, Rows, Kind, Entry> | -1;
  /**
   * Reads the next option, as one call of the C function does, and updates `optind`, `optarg` and
   * `optopt`. An error on the command line prints a message and does not throw.
   *
   * @returns One of these values:
   * - the option character as a string, or the `val` of a long option;
   * - `0` for a long option that has a `flag`;
   * - `1` for an operand, if the optstring starts with `-`;
   * - `'?'` for an error, or `':'` for a missing argument if the optstring starts with `:`;
   * - `-1` when no options remain.
   * @throws A `TypeError` if the program has put an invalid value in `argv`, `optind` or `longopts`.
   * @example
   * ```ts
   * import { getopt } from 'getopt-long';
   *
   * const g = getopt(['tool', '-k', '3', 'file'], 'k:');
   * let c: ReturnType<typeof g.getopt>;
   * while ((c = g.getopt()) !== -1) {
   *   if (c === 'k') console.log(g.optarg); // Prints: 3
   * }
   * console.log(g.argv[g.optind]); // Prints: file
   * ```
   */
  getopt(): Result | -1;
  /**
   * Iterates over the remaining options together with their arguments. The type of each argument
   * depends on its option, so it is `string` where the option requires one.
   *
   * @returns An iterator of `[result, optarg]` pairs. `optarg` is null if the option had no argument.
   * @throws A `TypeError` during iteration, in the same cases as `getopt()`.
   * @example
   * ```ts
   * import { getopt } from 'getopt-long';
   *
   * for (const [c, optarg] of getopt(['tool', '-v', '-ofile'], 'vo:').entries()) {
   *   if (c === 'o') console.log(optarg.toUpperCase()); // Prints: FILE
   * }
   * ```
   */
  entries(): IterableIterator<Entry>;
  /**
   * The array that was passed to the parser, not a copy. When `getopt()` returns -1, the operands
   * (the arguments that are not options) are `argv.slice(optind)`.
   */
  argv: Word[];
  /**
   * The index in `argv` of the next argument to read. After -1 it is the index of the first operand.
   * You can change it between calls, as in C. In most dialects, 0 restarts the scan.
   */
  optind: number;
  /**
   * The argument of the current option, or null if it has none. Translate C's `if (optarg)` as
   * `g.optarg !== null`, because the argument may be the empty string.
   */
  optarg: string | null;
  /**
   * `optarg` with the type `string`, for an option that requires an argument.
   *
   * @throws A `TypeError` that names the option, if `optarg` is null.
   */
  readonly argument: string;
  /**
   * After an error, the option character (as a string) or the `val` of the long option that caused
   * it. It is 0 for an unknown long option. At other times its value depends on the dialect.
   */
  optopt: Value;
  /** Set this to 0 to stop the parser from printing error messages. The default is 1. */
  opterr: number;
  /**
   * Set this to 1 to reset the parser, as on the BSDs. The next call discards the rest of a group of
   * short options such as `-abc`, and continues at `optind`.
   */
  optreset: number;
  /**
   * The index in `longopts` of the last long option that matched, or -1 before the first match.
   * A short option does not change it.
   */
  longindex: number;
  /** Whether `optarg` was in the same argument as its option, as in `-k3` and `--key=3`. */
  readonly attached: boolean;
  /**
   * The last result of `getopt()` as C's `int`, such as 97 for `'a'`. It is `NaN` for a `val` that
   * is a string of several characters.
   */
  readonly code: number;
  /** The error that the last call found, or null. It is set even when messages are turned off. */
  readonly error: GetoptError | null;
  /** `'EINVAL'` if `getopt_long_clip` found an option without both a short and a long form. */
  readonly errno: 'EINVAL' | null;
}

import type { ResultOf } from './result-inference';
import type { GetoptError, LongOptionTable, Value } from './types';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else matches every parser
type Whichever = any;

/**
 * One scan of one argv. Iterating yields what `getopt()` returns, until -1. Without arguments, this
 * type accepts any parser.
 */
export interface Parser<
  Result = Value,
  Word = Whichever,
  Entry = [Result, string | null],
  Kind = Whichever,
> extends Iterable<Result> {
  /** One C call with other tables, for this call only. */
  getopt<
    Optstring extends string,
    const Rows extends LongOptionTable | null | undefined = undefined,
  >(
    optstring: Optstring,
    ...longopts: [] | [longopts: Rows]
  ): ResultOf<Optstring, Rows, Kind, Entry> | -1;
  /** One C call. */
  getopt(): Result | -1;
  /** The same iteration as `[result, optarg]` pairs. `optarg` is null if the option took none. */
  entries(): IterableIterator<Entry>;
  /** The caller's own array, permuted in place by the time -1 is returned. */
  argv: Word[];
  /** The index of the next word. Set it to 0 to start again. */
  optind: number;
  /** The option's argument, or null. */
  optarg: string | null;
  /** `optarg`, for an option that must have one. It throws a TypeError if there is none. */
  readonly argument: string;
  /** The option at fault, or 0. */
  optopt: Value;
  /** Set it to 0 to silence messages. */
  opterr: number;
  /** Set it to 1 to drop the rest of a cluster and go on at `optind`, as on the BSDs. */
  optreset: number;
  /** The index of the last long option matched; -1 at first. */
  longindex: number;
  /** Whether `optarg` was part of the option's own word, as in `-k3` and `--key=3`. */
  readonly attached: boolean;
  /** The last return value as C's int: 97 for `'a'`. */
  readonly code: number;
  /** The last call's error, even when messages are off. */
  readonly error: GetoptError | null;
  /** `'EINVAL'` after CLIP rejects its tables. */
  readonly errno: 'EINVAL' | null;
}

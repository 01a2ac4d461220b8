// The object that the public functions return. parser-interface.ts documents its members.
import type { GetoptError, LongOptionTable, Settings, Value } from '../types';
import { codeOf } from './characters';
import type { Globals, Tables } from './rules';
import { Session } from './session';

/**
 * Holds C's global variables. The scanner's own state is private, so no assignment can damage it.
 */
export class Parser implements Globals {
  argv: string[];
  optind: number;
  optarg: string | null = null;
  optopt: Value;
  opterr = 1;
  optreset = 0;
  longindex = -1;
  attached = false;
  error: GetoptError | null = null;
  errno: 'EINVAL' | null = null;
  readonly #session: Session;

  constructor(argv: string[], tables: Tables, settings: Settings) {
    this.argv = argv;
    this.#session = new Session(this, tables, settings);
    this.optind = this.#session.expectedOptind;
    this.optopt = tables.rules.bookkeeping.firstOptopt ?? 0;
  }

  /** Whether the last call ended in the middle of a cluster. */
  static isInsideWord(g: Parser): boolean {
    return g.#session.isInsideWord;
  }

  get argument(): string {
    if (typeof this.optarg === 'string') return this.optarg;
    throw new TypeError(
      `cannot read the option argument: ${this.#session.explainMissingArgument()}`,
    );
  }

  get code(): number {
    return codeOf(this.#session.result);
  }

  getopt(optstring?: string, longopts?: LongOptionTable | null): Value {
    const session = this.#session;
    const usesOwnTables = optstring === undefined && longopts === undefined;
    return usesOwnTables ? session.call() : session.callWith(optstring!, longopts);
  }

  /** The iterator has no `return` method, so a loop that exits early can be resumed. */
  [Symbol.iterator](): Iterator<Value> {
    return this;
  }

  next(): IteratorResult<Value> {
    const value = this.#session.call();
    return { done: value === -1, value };
  }

  entries(): IterableIterator<[Value, string | null]> {
    const session = this.#session;
    const entries: IterableIterator<[Value, string | null]> = {
      [Symbol.iterator]: () => entries,
      next: () => {
        const value = session.call();
        return value === -1
          ? { done: true, value: undefined }
          : { done: false, value: [value, session.argument] };
      },
    };
    return entries;
  }
}

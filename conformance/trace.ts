// Runs one of this library's parsers through a request, and records what each call does.
import type { Flag, LongOption, Parser, Settings, Value } from '../lib';
import { codeOf } from '../lib/scanner/characters';
import type {
  CallingPattern,
  Change,
  LongoptsEntry,
  Move,
  Outcome,
  Request,
  TracedCall,
  TracedResult,
} from './protocol';

type CreateParser = (argv: string[], longopts: LongOption[] | null, settings: Settings) => Parser;
export type CallListener = (parser: Parser, calls: readonly TracedCall[]) => void;

/** The protocol writes a printable int as a character, and any other int as a number. */
function toProtocolInt(value: Value): Value {
  const code = codeOf(value);
  return code >= 32 && code <= 126 ? String.fromCharCode(code) : code;
}

/** Plays the part of the C program that calls getopt in a loop. */
class Caller {
  private readonly parser: Parser;
  private readonly outcome: Outcome = { options: [], operands: [], errors: [] };
  private readonly calls: TracedCall[] = [];
  private readonly unsupported = new Set<CallingPattern>();

  // These are the values that the caller currently passes.
  private optstring: string;
  private entries: readonly LongoptsEntry[];
  private longopts: LongOption[] | null;
  private hasNewTables = false;
  private readonly settings: Settings & { posixlyCorrect: boolean };

  // These record what the current call has written.
  private written: Partial<TracedCall> = {};
  private flagsWritten: number[] = [];

  constructor(
    private readonly request: Request,
    createParser: CreateParser,
    private readonly afterCall?: CallListener,
  ) {
    this.optstring = request.optstring;
    this.entries = request.longopts;
    this.longopts = request.nullLongopts ? null : this.makeLongopts(request.longopts);
    this.settings = {
      dialect: request.dialect,
      posixlyCorrect: request.posixlyCorrect,
      stderr: (text) => (this.written.stderr = text),
    };
    this.parser = createParser([...request.argv], this.longopts, this.settings);
    if (!this.uses('first-values')) {
      this.parser.opterr = request.opterr;
    } else if (this.parser.optind !== 1 || this.parser.opterr === 0) {
      this.unsupported.add('first-values');
    }
  }

  run(): TracedResult {
    const { parser, outcome, calls } = this;
    const { second } = this.request;
    this.scan();
    if (second) {
      this.setTables(second.optstring, second.longopts ?? []);
      parser.argv = [...second.argv];
      parser.optind = second.optind;
      parser.opterr = second.opterr ?? parser.opterr;
      this.call();
      this.scan();
    }
    const argv = parser.argv as string[];
    outcome.operands = outcome.operands.concat(argv.slice(parser.optind));
    const letDown = [...this.unsupported];
    return { outcome, trace: { calls, argv }, ...(letDown.length > 0 && { letDown }) };
  }

  /** Calls the parser until it returns -1 and no move continues the scan. */
  private scan(): void {
    const { moves, changes = [] } = this.request;
    const isDue = ({ after }: Move | Change): boolean => after === this.calls.length;
    for (;;) {
      for (const change of changes.filter(isDue)) this.applyChange(change);
      const dueMoves = moves.filter(isDue);
      for (const move of dueMoves) this.applyMove(move);
      if (dueMoves.length === 0 && this.calls.at(-1)?.ret === -1) return;
      this.call();
    }
  }

  private applyChange({ optstring, longopts, append, opterr, posixlyCorrect }: Change): void {
    if (optstring !== undefined || longopts) this.setTables(optstring ?? this.optstring, longopts);
    if (append) this.parser.argv = [...(this.parser.argv as string[]), ...append];
    if (opterr !== undefined) this.parser.opterr = opterr;
    if (posixlyCorrect !== undefined) this.settings.posixlyCorrect = posixlyCorrect;
  }

  private applyMove(move: Move): void {
    const { parser } = this;
    const argc = parser.argv.length;
    if ('reset' in move) parser.optreset = 1;
    else if ('to' in move) parser.optind = Math.min(move.to, argc);
    else parser.optind = Math.min(Math.max(1, parser.optind + move.by), argc);
  }

  private setTables(optstring: string, entries?: readonly LongoptsEntry[]): void {
    this.hasNewTables = true;
    this.optstring = optstring;
    if (entries === undefined) return;
    this.entries = entries;
    this.longopts = this.makeLongopts(entries);
  }

  private call(): void {
    const { parser } = this;
    this.written = {};
    this.flagsWritten = [];
    parser.longindex = -1;
    if (this.uses('cleared-optarg')) parser.optarg = null;

    const [ret, argument] = this.hasNewTables ? this.callWithNewTables() : this.callAsCreated();

    const { optind, optarg, optopt, longindex, errno } = parser;
    if (longindex >= 0 && !this.uses('null-longindex')) this.written.longindex = longindex;
    if (errno !== null) this.written.errno = errno;
    if (this.uses('own-flags') && this.flagsWritten.some((index) => index !== longindex)) {
      this.unsupported.add('own-flags');
    }
    const state = { ret: toProtocolInt(ret), optind, optarg, optopt: toProtocolInt(optopt) };
    this.calls.push({ ...state, ...this.written });
    this.addToOutcome(ret, argument);
    this.afterCall?.(parser, this.calls);
  }

  private callAsCreated(): [ret: Value, argument: string | null] {
    const step = this.parser.entries().next();
    return step.done ? [-1, null] : step.value;
  }

  private callWithNewTables(): [ret: Value, argument: string | null] {
    const { parser, optstring } = this;
    const longopts = this.request.function === 'getopt' ? undefined : this.longopts;
    const ret = parser.getopt(optstring, longopts);
    // musl leaves optarg unchanged after an option that takes no argument. A leading + or - is not
    // an option there, so the colon in "-:" does not belong to it.
    const declared = this.request.dialect === 'musl' ? optstring.replace(/^[+-]/, '') : optstring;
    const takesArgument = declared[declared.indexOf(`${ret}`) + 1] === ':';
    const isStale = !takesArgument && parser.optarg === this.calls.at(-1)?.optarg;
    return [ret, isStale ? null : parser.optarg];
  }

  private addToOutcome(ret: Value, argument: string | null): void {
    const { options, operands, errors } = this.outcome;
    const { error, longindex, optarg } = this.parser;
    if (error !== null) {
      errors.push(error.kind);
    } else if (longindex >= 0) {
      options.push({ option: `--${this.entries[longindex].name}`, value: optarg });
    } else if (ret === 1) {
      operands.push(optarg!);
    } else if (ret !== -1) {
      options.push({ option: `-${ret}`, value: argument });
    }
  }

  private makeLongopts(entries: readonly LongoptsEntry[]): LongOption[] {
    const sharedFlag = this.uses('own-flags') ? null : this.makeFlag(-1);
    const longopts = entries.map((entry, index) => ({
      ...entry,
      flag: entry.flag ? (sharedFlag ?? this.makeFlag(index)) : null,
    }));
    if (this.uses('constants')) [longopts, ...longopts].forEach(Object.freeze);
    return longopts;
  }

  private makeFlag(index: number): Flag {
    const record = (value: Value): void => {
      this.written.flag = toProtocolInt(value);
      this.flagsWritten.push(index);
    };
    return {
      set value(value: Value) {
        record(value);
      },
    };
  }

  private uses(pattern: CallingPattern): boolean {
    return this.request.habits?.includes(pattern) ?? false;
  }
}

export function traceOf(
  request: Request,
  createParser: CreateParser,
  afterCall?: CallListener,
): TracedResult {
  return new Caller(request, createParser, afterCall).run();
}

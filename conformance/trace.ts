// Drives one of this library's parsers through a request, and notes what each call does.
import type { Flag, LongOption, Parser, Settings, Value } from '../lib';
import { codeOf } from '../lib/scanner/characters';
import type {
  TracedCall,
  Outcome,
  CallingPattern,
  Request,
  LongoptsEntry,
  SecondScan,
  TracedResult,
} from './protocol';

type Entry = [result: Value, argument: string | null];

/** The protocol spells a printable int as a character. */
function spell(value: Value): Value {
  const code = codeOf(value);
  return code >= 32 && code <= 126 ? String.fromCharCode(code) : code;
}

/** Returns whether the caller moves `optind` after this many calls. */
function applyMoves(parser: Parser, { moves, argv }: Request, callCount: number): boolean {
  const due = moves.filter((move) => move.after === callCount);
  for (const move of due) {
    if ('reset' in move) parser.optreset = 1;
    else if ('to' in move) parser.optind = Math.min(move.to, argv.length);
    else parser.optind = Math.min(Math.max(1, parser.optind + move.by), argv.length);
  }
  return due.length > 0;
}

function addToOutcome(
  outcome: Outcome,
  parser: Parser,
  [ret, argument]: Entry,
  rows: readonly LongoptsEntry[],
): void {
  const { error, longindex, optarg } = parser;
  if (error !== null) outcome.errors.push(error.kind);
  else if (longindex >= 0)
    outcome.options.push({ option: `--${rows[longindex].name}`, value: optarg });
  else if (ret === 1) outcome.operands.push(optarg!);
  else if (ret !== -1) outcome.options.push({ option: `-${ret}`, value: argument });
}

function callWithOwnTables(parser: Parser): Entry {
  const step = parser.entries().next();
  return step.done ? [-1, null] : step.value;
}

function callWith(
  parser: Parser,
  { optstring }: SecondScan,
  table: LongOption[] | undefined,
): Entry {
  const ret = parser.getopt(optstring, table);
  // Some dialects leave optarg as it was after an option that takes none.
  const hasColon = optstring[optstring.indexOf(`${ret}`) + 1] === ':';
  return [ret, hasColon ? parser.optarg : null];
}

export function traceOf(
  request: Request,
  create: (argv: string[], longopts: LongOption[] | null, settings: Settings) => Parser,
  afterCall?: (parser: Parser, calls: readonly TracedCall[]) => void,
): TracedResult {
  const { dialect, posixlyCorrect, second, habits = [] } = request;
  const outcome: Outcome = { options: [], operands: [], errors: [] };
  const calls: TracedCall[] = [];
  const letDown = new Set<CallingPattern>();
  let written: Partial<TracedCall> = {};
  let flagsWritten: number[] = [];

  function tableOf(rows: readonly LongoptsEntry[]): LongOption[] {
    const flagOf = (index: number): Flag => ({
      set value(value: Value) {
        written.flag = spell(value);
        flagsWritten.push(index);
      },
    });
    const shared = habits.includes('own-flags') ? null : flagOf(-1);
    const table = rows.map((row, index) => ({
      ...row,
      flag: row.flag ? (shared ?? flagOf(index)) : null,
    }));
    if (habits.includes('constants')) [table, ...table].forEach(Object.freeze);
    return table;
  }

  const parser = create(
    [...request.argv],
    request.nullLongopts ? null : tableOf(request.longopts),
    {
      dialect,
      posixlyCorrect,
      stderr: (text) => (written.stderr = text),
    },
  );
  if (!habits.includes('first-values')) parser.opterr = request.opterr;
  else if (parser.optind !== 1 || parser.opterr === 0) letDown.add('first-values');

  function note(call: () => Entry, rows: readonly LongoptsEntry[]): Value {
    [written, flagsWritten, parser.longindex] = [{}, [], -1];
    if (habits.includes('cleared-optarg')) parser.optarg = null;
    const entry = call();
    const { optind, optarg, optopt, longindex, errno } = parser;
    if (longindex >= 0 && !habits.includes('null-longindex')) written.longindex = longindex;
    if (errno !== null) written.errno = errno;
    if (habits.includes('own-flags') && flagsWritten.some((index) => index !== longindex))
      letDown.add('own-flags');
    calls.push({ ret: spell(entry[0]), optind, optarg, optopt: spell(optopt), ...written });
    addToOutcome(outcome, parser, entry, rows);
    afterCall?.(parser, calls);
    return entry[0];
  }

  while (applyMoves(parser, request, calls.length) || calls.at(-1)?.ret !== -1) {
    note(() => callWithOwnTables(parser), request.longopts);
  }
  if (second) {
    const { longopts = [], opterr = parser.opterr } = second;
    const table = request.function === 'getopt' ? undefined : tableOf(longopts);
    Object.assign(parser, { argv: [...second.argv], optind: second.optind, opterr });
    while (note(() => callWith(parser, second, table), longopts) !== -1);
  }
  const argv = parser.argv as string[];
  outcome.operands = outcome.operands.concat(argv.slice(parser.optind));
  return { outcome, trace: { calls, argv }, ...(letDown.size > 0 && { letDown: [...letDown] }) };
}

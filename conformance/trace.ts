// Drives one of this library's parsers through a request, and notes what each call does.
import type { Flag, LongOption, Parser, Settings, Value } from '../lib';
import { codeOf } from '../lib/scanner/characters';
import type { Call, Outcome, Request, ScanResult } from './protocol';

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
  request: Request,
): void {
  const { error, longindex, optarg } = parser;
  if (error !== null) outcome.errors.push(error.kind);
  else if (longindex >= 0) {
    outcome.options.push({ option: `--${request.longopts[longindex].name}`, value: optarg });
  } else if (ret === 1) outcome.operands.push(optarg!);
  else if (ret !== -1) outcome.options.push({ option: `-${ret}`, value: argument });
}

export function traceOf(
  request: Request,
  create: (argv: string[], longopts: LongOption[] | null, settings: Settings) => Parser,
  afterCall?: (parser: Parser, calls: readonly Call[]) => void,
): Required<ScanResult> {
  let written: Partial<Call> = {};
  const flag: Flag = {
    set value(value: Value) {
      written.flag = spell(value);
    },
  };
  const { dialect, posixlyCorrect } = request;
  const parser = create(
    [...request.argv],
    request.nullLongopts
      ? null
      : request.longopts.map((row) => ({ ...row, flag: row.flag ? flag : null })),
    { dialect, posixlyCorrect, stderr: (text) => (written.stderr = text) },
  );
  parser.opterr = request.opterr;

  const outcome: Outcome = { options: [], operands: [], errors: [] };
  const calls: Call[] = [];
  while (applyMoves(parser, request, calls.length) || calls.at(-1)?.ret !== -1) {
    written = {};
    parser.longindex = -1;
    const step = parser.entries().next();
    const entry: Entry = step.done ? [-1, null] : step.value;
    const { optind, optarg, optopt, longindex, errno } = parser;
    if (longindex >= 0) written.longindex = longindex;
    if (errno !== null) written.errno = errno;
    calls.push({ ret: spell(entry[0]), optind, optarg, optopt: spell(optopt), ...written });
    addToOutcome(outcome, parser, entry, request);
    afterCall?.(parser, calls);
  }
  const argv = parser.argv as string[];
  outcome.operands = outcome.operands.concat(argv.slice(parser.optind));
  return { outcome, trace: { calls, argv } };
}

// This library as the yardstick for inputs that nobody recorded.
import type { Parser as AnyParser, DialectName } from '../../../lib';
import { rulesOf } from '../../../lib/dialects';
import { Parser } from '../../../lib/scanner/parser';
import type { Rules } from '../../../lib/scanner/rules';
import { readTables } from '../../../lib/scanner/tables';
import type { TracedCall, Move, Request, TracedResult } from '../../protocol';
import { traceOf } from '../../trace';

/** This library's result, under the request's own rules or a changed copy of them. */
export function scannerResult(
  request: Request,
  change: (rules: Rules) => Rules = (rules) => rules,
  afterCall?: Parameters<typeof traceOf>[2],
): TracedResult {
  const rules = change(rulesOf(request.dialect, request.function));
  return traceOf(
    request,
    (argv, longopts, settings) =>
      new Parser(argv, readTables(rules, request.optstring, longopts), settings) as AnyParser,
    afterCall,
  );
}

/** A call after which this library goes its own way, since C's is a bug or is undefined. */
function leavesC({ dialect, function: name, nullLongopts, habits }: Request, g: Parser): boolean {
  if (dialect === 'gnu') return g.optind > g.argv.length;
  if (name === 'getopt' || g.error === null) return false;
  // After `x -f`, musl moves the null that ends argv in among the words.
  if (dialect === 'musl') {
    // It takes a long option's argument from beyond argc.
    if (habits?.includes('spare-words') && g.error.kind === 'missing-argument') return true;
    return (
      g.error.kind === 'missing-argument' &&
      g.optind < g.argv.length &&
      g.error.option === `-${g.optopt}`
    );
  }
  // After `-a-`, FreeBSD and macOS start the word again for ever. Without a table, no trace shows it.
  const isDash = g.error.message.endsWith(' -- -');
  if (nullLongopts) return isDash && !Parser.isInsideWord(g);
  return (dialect === 'freebsd' || dialect === 'macos') && isDash;
}

/** Whether C defines what follows these moves, made together after `last`. */
function mayMove(
  dialect: DialectName,
  due: Move[],
  last: TracedCall,
  isInsideWord: boolean,
): boolean {
  if (dialect === 'gnu') return due.every((move) => !('reset' in move));
  if (dialect === 'illumos') return false;
  if (due.some((move) => 'reset' in move)) return true;
  if (isInsideWord) return false;
  const goesForward = (move: Move): boolean =>
    'by' in move ? move.by >= 0 : 'to' in move && move.to >= last.optind;
  return dialect === 'musl' || last.ret === -1 || due.every(goesForward);
}

/** This library's result, or null where the C library's is undefined or a known bug. */
export function referenceResult(request: Request): TracedResult | null {
  // Only after a scan that was not tampered with is it known what state a library is in.
  let isDefined = !request.second || request.moves.length === 0;
  const result = scannerResult(request, undefined, (parser, calls) => {
    const g = parser as unknown as Parser;
    const due = request.moves.filter(({ after }) => after === calls.length);
    isDefined &&= !leavesC(request, g);
    isDefined &&=
      due.length === 0 || mayMove(request.dialect, due, calls.at(-1)!, Parser.isInsideWord(g));
  });
  return isDefined ? result : null;
}

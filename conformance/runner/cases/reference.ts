// Uses this library's scanner to compute the expected result of an input that was never recorded.
import type { Parser as PublicParser, DialectName } from '../../../lib';
import { rulesOf } from '../../../lib/dialects';
import { Parser } from '../../../lib/scanner/parser';
import type { Rules } from '../../../lib/scanner/rules';
import { readTables } from '../../../lib/scanner/tables';
import type { Move, Request, TracedCall, TracedResult } from '../../protocol';
import { traceOf } from '../../trace';
import type { CallListener } from '../../trace';

/** Returns the scanner's result, under the request's dialect or a modified copy of its rules. */
export function scannerResult(
  request: Request,
  modify: (rules: Rules) => Rules = (rules) => rules,
  afterCall?: CallListener,
): TracedResult {
  const rules = modify(rulesOf(request.dialect, request.function));
  return traceOf(
    request,
    (argv, longopts, settings) =>
      new Parser(argv, readTables(rules, request.optstring, longopts), settings) as PublicParser,
    afterCall,
  );
}

/** Returns whether the last call hit a bug of the C library, which this library does not copy. */
function hitsLibraryBug(request: Request, parser: Parser): boolean {
  const { dialect, nullLongopts, habits } = request;
  const { error, optind, argv } = parser;
  if (dialect === 'gnu') return optind > argv.length;
  if (request.function === 'getopt' || error === null) return false;
  if (dialect === 'musl') {
    if (error.kind !== 'missing-argument') return false;
    // musl takes a long option's argument from beyond argc.
    if (habits?.includes('spare-words')) return true;
    // After `x -f`, musl moves the null pointer that ends argv in among the arguments.
    return optind < argv.length && error.option === `-${parser.optopt}`;
  }
  // After `-a-`, FreeBSD and macOS read the same argument forever. No recording shows what the
  // other libraries do with it when `longopts` is NULL.
  const isDash = error.message.endsWith(' -- -');
  if (nullLongopts) return isDash && !Parser.isInsideWord(parser);
  return (dialect === 'freebsd' || dialect === 'macos') && isDash;
}

/** Returns whether the C library defines what happens after these moves, made after `lastCall`. */
function areMovesDefined(
  dialect: DialectName,
  moves: readonly Move[],
  lastCall: TracedCall,
  isInsideWord: boolean,
): boolean {
  if (moves.length === 0) return true;
  const setsOptreset = moves.some((move) => 'reset' in move);
  if (dialect === 'gnu') return !setsOptreset;
  if (dialect === 'illumos') return false;
  if (setsOptreset) return true;
  if (isInsideWord) return false;
  const goesForward = (move: Move): boolean =>
    'by' in move ? move.by >= 0 : 'to' in move && move.to >= lastCall.optind;
  return dialect === 'musl' || lastCall.ret === -1 || moves.every(goesForward);
}

/**
 * musl's getopt_long_only looks up the whole argument again at every call, so new options can turn a
 * half-read cluster into a long option. This library finishes the cluster.
 */
function rereadsCluster(request: Request, callCount: number): boolean {
  const { dialect, changes = [] } = request;
  const changesOptions = changes.some(
    ({ after, optstring, longopts }) =>
      after === callCount && (optstring ?? longopts) !== undefined,
  );
  return dialect === 'musl' && request.function === 'getopt_long_only' && changesOptions;
}

/** Returns whether the C library's behaviour is known for the caller that a request describes. */
function isCallerDefined({ dialect, second, moves, changes = [] }: Request): boolean {
  // A library's hidden state is known only after a scan in which the caller made no move.
  if (second && moves.length > 0) return false;
  // Only these two libraries can be run here, and no recording has the callers below.
  if (dialect === 'gnu' || dialect === 'musl') return true;
  return second?.optind !== 0 && changes.every((change) => change.posixlyCorrect === undefined);
}

/** Returns the scanner's result, or null if the C library's result is undefined or a known bug. */
export function referenceResult(request: Request): TracedResult | null {
  if (!isCallerDefined(request)) return null;
  let isDefined = true;
  const result = scannerResult(request, undefined, (publicParser, calls) => {
    const parser = publicParser as unknown as Parser;
    const dueMoves = request.moves.filter(({ after }) => after === calls.length);
    isDefined &&=
      !hitsLibraryBug(request, parser) &&
      !(Parser.isInsideWord(parser) && rereadsCluster(request, calls.length)) &&
      areMovesDefined(request.dialect, dueMoves, calls.at(-1)!, Parser.isInsideWord(parser));
  });
  return isDefined ? result : null;
}

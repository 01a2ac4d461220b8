// A case whose expectation is this library's own answer or, for posix, that of posix.ts.
import { runGetopt } from '../../../lib/command/run';
import type { ScanInput } from '../../protocol';
import { toRequest } from './request';
import type { Case, ScanSuite, Suite } from './case';
import { posixResult } from './posix';
import { referenceResult } from './reference';

const SOURCE = 'getopt-long';
const UNNAMED = { id: 'generated', title: 'Generated' };

function withoutDefaults(input: ScanInput): ScanInput {
  const {
    function: name,
    optstring,
    longopts,
    argv,
    posixlyCorrect,
    opterr,
    moves,
    habits,
    second,
  } = input;
  const rows = longopts && longopts.map(({ flag, ...row }) => ({ ...row, ...(flag && { flag }) }));
  return {
    function: name,
    optstring,
    ...(name !== 'getopt' && { longopts: rows }),
    argv,
    ...(posixlyCorrect && { posixlyCorrect }),
    ...(opterr === 0 && { opterr }),
    ...(moves?.length && { moves }),
    ...(habits?.length && { habits }),
    ...(second && { second }),
  };
}

/** Null where C's own result is undefined. */
export function generatedCase(input: Case['input'], suite: Suite): Case | null {
  if ('args' in input) {
    const expected = runGetopt(['getopt', ...input.args], input.env ?? {});
    return { ...UNNAMED, source: SOURCE, input, expected };
  }
  const dialect = suite as ScanSuite;
  const result =
    dialect === 'posix'
      ? posixResult(input)
      : referenceResult(toRequest(input, dialect, 'messages', 0));
  // After a missing argument, some libraries leave the first spare word in optarg.
  const trace = input.habits?.includes('spare-words') && dialect !== 'posix' ? {} : result?.trace;
  return (
    result && {
      ...UNNAMED,
      dialects: [dialect],
      source: { [dialect]: SOURCE },
      input: withoutDefaults(input),
      expected: { outcome: result.outcome, ...trace },
    }
  );
}

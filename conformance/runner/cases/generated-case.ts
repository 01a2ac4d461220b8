// Builds a case from an input, with the expected result computed by this library or by posix.ts.
import { runGetopt } from '../../../lib/command/run';
import type { LongoptsEntry, ScanInput } from '../../protocol';
import type { Case, CaseInput, ScanSuite, Suite } from './case';
import { posixResult } from './posix';
import { referenceResult } from './reference';
import { toRequest } from './request';

const SOURCE = 'getopt-long';
const METADATA = { id: 'generated', title: 'Generated' };

function withoutFalseFlag({ flag, ...entry }: LongoptsEntry): LongoptsEntry {
  return flag ? { ...entry, flag } : entry;
}

/** Omits the members that have their default values, so that a saved case is easy to read. */
function withoutDefaults(input: ScanInput): ScanInput {
  const { optstring, longopts, argv, posixlyCorrect, opterr = 1 } = input;
  const { moves, changes, habits, second } = input;
  return {
    function: input.function,
    optstring,
    ...(input.function !== 'getopt' && { longopts: longopts && longopts.map(withoutFalseFlag) }),
    argv,
    ...(posixlyCorrect && { posixlyCorrect }),
    ...(opterr !== 1 && { opterr }),
    ...(moves?.length && { moves }),
    ...(changes?.length && { changes }),
    ...(habits?.length && { habits }),
    ...(second && { second }),
  };
}

/** Returns null if the suite does not define a result for this input. */
export function generatedCase(input: CaseInput, suite: Suite): Case | null {
  if ('args' in input) {
    const expected = runGetopt(['getopt', ...input.args], input.env ?? {});
    return { ...METADATA, source: SOURCE, input, expected };
  }
  const dialect = suite as ScanSuite;
  const result =
    dialect === 'posix'
      ? posixResult(input)
      : referenceResult(toRequest(input, dialect, 'messages', 0));
  if (result === null) return null;
  // After a missing argument, some libraries leave the argument beyond argc in optarg.
  const trace = input.habits?.includes('spare-words') ? {} : result.trace;
  return {
    ...METADATA,
    dialects: [dialect],
    source: { [dialect]: SOURCE },
    input: withoutDefaults(input),
    expected: { outcome: result.outcome, ...trace },
  };
}

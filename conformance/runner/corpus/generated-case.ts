// A case whose expectation is this library's own answer.
import { runGetopt } from '../../../lib/command/run';
import type { ScanInput } from '../../protocol';
import { toRequest } from '../subjects/request';
import type { Case, Suite } from './case';
import { referenceResult } from './reference';

const SOURCE = 'getopt-long';
const UNNAMED = { id: 'generated', title: 'Generated' };

function withoutDefaults(input: ScanInput): ScanInput {
  const { function: name, optstring, longopts, argv, posixlyCorrect, opterr, moves } = input;
  const rows = longopts && longopts.map(({ flag, ...row }) => ({ ...row, ...(flag && { flag }) }));
  return {
    function: name,
    optstring,
    ...(name !== 'getopt' && { longopts: rows }),
    argv,
    ...(posixlyCorrect && { posixlyCorrect }),
    ...(opterr === 0 && { opterr }),
    ...(moves?.length && { moves }),
  };
}

/** Null where C's own result is undefined. */
export function generatedCase(input: Case['input'], suite: Suite): Case | null {
  if ('args' in input) {
    const expected = runGetopt(['getopt', ...input.args], input.env ?? {});
    return { ...UNNAMED, source: SOURCE, input, expected };
  }
  const dialect = suite as Exclude<Suite, 'command'>;
  const result = referenceResult(toRequest(input, dialect, 'messages', 0));
  return (
    result && {
      ...UNNAMED,
      dialects: [dialect],
      source: { [dialect]: SOURCE },
      input: withoutDefaults(input),
      expected: { outcome: result.outcome, ...result.trace },
    }
  );
}

// Writes two dialects' results as one expectation, split only where they differ.
import { isDeepStrictEqual } from 'node:util';
import type { Call, ScanResult } from '../conformance/protocol';
import type { ScanCase } from '../conformance/runner/corpus/case';

type Expected = ScanCase['expected'];

function once<Each>(gnu: Each, illumos: Each): Each | { gnu: Each; illumos: Each } {
  return isDeepStrictEqual(gnu, illumos) ? gnu : { gnu, illumos };
}

function mergeCalls(gnu: Call[], illumos: Call[]): Expected['calls'] {
  const shape = (call: Call): Call => ({ ...call, optopt: 0, stderr: call.stderr && 'some' });
  if (!isDeepStrictEqual(gnu.map(shape), illumos.map(shape))) return { gnu, illumos };
  return gnu.map((call, index) => ({
    ...call,
    optopt: once(call.optopt, illumos[index].optopt),
    ...(call.stderr && { stderr: once(call.stderr, illumos[index].stderr!) }),
  }));
}

export function storedForm(gnu: ScanResult, illumos: ScanResult): Expected {
  return {
    outcome: once(gnu.outcome, illumos.outcome),
    calls: mergeCalls(gnu.trace!.calls, illumos.trace!.calls),
    argv: once(gnu.trace!.argv, illumos.trace!.argv),
  };
}

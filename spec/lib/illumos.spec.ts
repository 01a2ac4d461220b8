import { expect } from 'chai';
import * as self from '../../conformance/adapters/self';
import { toRequest } from '../../conformance/runner/request';
import { readRecorded } from '../support/illumos';

const traceOf = (input) => self.parse(toRequest(input, 'illumos', 'messages', 0)).trace;

describe('the illumos dialect', () => {
  const recorded = readRecorded(process.env.ILLUMOS_TRACES ?? 'illumos.jsonl');

  it(`agrees in every field with ${recorded.length} recorded traces`, () => {
    for (const { input, trace } of recorded) {
      expect(traceOf(input), JSON.stringify(input)).to.deep.equal(trace);
    }
  });

  // What the manual prescribes for the first call of each recorded disagreement.
  const MANUAL = {
    'clip-prefix': { ret: 'a', optind: 2, optopt: 'a' },
    'posixly-correct-prefix': { ret: -1, optind: 1, optarg: null },
    'w-error-optarg': { ret: '?', optind: 3, optarg: null },
    'w-attached-optarg': { ret: 'a', optind: 2, optarg: 'all' },
    'second-alias': { ret: 'f', optind: 3, optarg: 'x' },
    'long-error-optopt': { ret: '?', optind: 2, optopt: '-' },
  };
  for (const { differs, input, trace } of readRecorded('illumos-differs-from-manual.jsonl')) {
    it(`follows the manual on ${differs}: ${input.optstring} ${input.argv.join(' ')}`, () => {
      expect(trace.calls[0]).not.to.include(MANUAL[differs]);
      expect(traceOf(input).calls[0]).to.include(MANUAL[differs]);
    });
  }
});

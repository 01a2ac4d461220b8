// Tests the expected results that `fuzz` computes, on inputs where musl 1.2.3 once disagreed.
import { expect } from 'chai';
import { referenceResult } from '../../conformance/runner/cases/reference';
import { toRequest } from '../../conformance/runner/cases/request';

const inMusl = (input) => referenceResult(toRequest(input, 'musl', 'messages', 1));

describe('the expected result for musl', () => {
  it('does not take a stale optarg for the argument of the option -', () => {
    const second = { optind: 1, optstring: '-:-', argv: ['prog', '--z'] };
    const result = inMusl({ function: 'getopt', optstring: '-', argv: ['prog', 'p'], second });
    expect(result!.outcome.options).to.deep.equal([{ option: '--', value: null }]);
  });

  it('is unknown if getopt_long_only gets other options in the middle of a cluster', () => {
    const input = {
      function: 'getopt_long_only',
      optstring: 'f',
      longopts: [{ name: 'force', has_arg: 1, val: 'a' }],
      changes: [{ after: 1, optstring: 'a' }],
    };
    expect(inMusl({ ...input, argv: ['prog', '-f='] })).to.equal(null);
    expect(inMusl({ ...input, argv: ['prog', '-f', '-a'] })).not.to.equal(null);
  });
});

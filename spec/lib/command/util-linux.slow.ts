import { expect } from 'chai';
import { dirname, join } from 'node:path';
import { invocation, runInProcess, runThroughBash } from '../../support/invocations';
import { ROOT, needs, run, which } from '../../support/programs';
import { SEED, caseCount, sample } from '../../support/random';

/** The documented differences: a byte above 127 among short options, and the text of -h. */
const isComparable = ({ args }) => !args.some((word) => /^-(h|(?!-).*[\x80-\xff])/s.test(word));

function expectAgreement(invocations, ours) {
  const real = runThroughBash(dirname(which('getopt')), invocations);
  real.forEach((expected, index) => {
    expect(ours[index], JSON.stringify(invocations[index])).to.deep.equal(expected);
  });
  return real;
}

describe('the getopt command beside util-linux', function () {
  this.timeout(0);
  before(function () {
    needs(this, 'util-linux getopt', 'bash');
  });

  it('agrees byte for byte on generated invocations', () => {
    const invocations = sample(invocation, caseCount(3000)).filter(isComparable);
    const real = expectAgreement(
      invocations,
      invocations.map((each) => runInProcess(each)),
    );
    expect(new Set(real.map(({ status }) => status))).to.deep.equal(new Set([0, 1, 2, 4]));
  });

  it('agrees through the launcher', () => {
    const invocations = sample(invocation, 40, SEED + 1).filter(isComparable);
    expectAgreement(invocations, runThroughBash(join(ROOT, 'bin'), invocations));
  });

  const operand = (length) => `$(printf %${length - 7}s | tr ' ' x)`;
  for (const [situation, command] of Object.entries({
    'a full disk': 'getopt -o a -- -a >/dev/full',
    'a full disk and a bad option': 'getopt -o a -- -x >/dev/full',
    'a full disk and 4096 bytes': `getopt -o a -- ${operand(4096)} >/dev/full`,
    'a full disk and 4097 bytes': `getopt -o a -- ${operand(4097)} >/dev/full`,
    'a full disk and no output': 'getopt -T >/dev/full',
    'a full standard error': 'getopt -o a -- -x 2>/dev/full',
    'a closed standard output': 'getopt -o a -- -a >&-',
    'a closed standard output and much to write': 'getopt -o a -- $(seq 3000) >&-',
    'a closed standard error': 'getopt -o a -- -x 2>&-',
    'a closed standard error and no message': 'getopt -o a -- -a 2>&-',
    'a closed standard input': 'getopt -o a -- -a <&-',
    'a closed pipe': 'getopt -o a -- $(seq 30000) | true; exit ${PIPESTATUS[0]}',
    'a slow pipe': 'getopt -o a -- $(seq 30000) | (sleep 0.3; cat)',
    "Node's --env-file": 'getopt -l env-file: e: --env-file=nope --env-file nope',
    "Node's other flags": 'getopt -o vep -l version,eval: -- -v --version --eval 1 --inspect',
    NODE_OPTIONS: "NODE_OPTIONS='--require /nope --bad' getopt -o a -- $(seq 600)",
    NODE_EXTRA_CA_CERTS: 'NODE_EXTRA_CA_CERTS=/nope getopt -o a -- $(seq 600)',
    NODE_DEBUG: "NODE_DEBUG='*' getopt -o a -- $(seq 600)",
    'a Latin-1 name':
      "getopt -n $'\\xff' -o f: -- -f $'caf\\xe9' '' $'--\\xe9' $'\\xef\\xbf\\xbd' ''",
    'no arguments': 'getopt',
    'no arguments under GETOPT_COMPATIBLE': 'GETOPT_COMPATIBLE= getopt',
  })) {
    it(`agrees on ${situation}`, () => {
      const [ours, real] = [join(ROOT, 'bin'), dirname(which('getopt'))].map((directory) =>
        run('bash', ['-c', command], {
          env: { PATH: `${directory}:${process.env.PATH}` },
          encoding: 'latin1',
        }),
      );
      expect(ours).to.deep.equal(real);
    });
  }
});

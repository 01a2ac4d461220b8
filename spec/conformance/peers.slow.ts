import { expect } from 'chai';
import { ADAPTER_NAMES } from '../../conformance/runner/running/built-in-adapters';
import { needs } from '../support/programs';
import { runJson } from '../support/runner';

const TOOLCHAINS = {
  libc: ['cc'],
  musl: ['musl-gcc'],
  popt: ['cc', '/usr/include/popt.h'],
  python: ['python3'],
  argparse: ['python3'],
  perl: ['perl'],
  ruby: ['ruby'],
  bash: ['bash', 'jq'],
  java: ['javac', '/usr/share/java/gnu-getopt.jar', '/usr/share/java/gson.jar'],
  pflag: ['go', '/usr/share/gocode/src/github.com/spf13/pflag'],
  clap: ['cargo', '/usr/share/cargo/registry'],
};

const SHORT = ['short/cluster', 'short/then-operand', 'arguments/separate', 'errors/unknown'];
const LONG = ['long/flag', 'long/key-equals-3', 'errors/unknown-long', 'operands/only'];

/** Cases that the parser gets right when it is called directly, so that a failure is the adapter's. */
const RIGHT_BY_ITSELF = {
  python: ['order/plus-after-colon', 'abbreviations/duplicate-name'],
  arg: ['abbreviations/duplicate-name'],
  'posix-getopt': ['abbreviations/duplicate-name'],
  parseArgs: ['abbreviations/duplicate-name'],
  'node-getopt': ['short/underscore'],
  minimist: ['long/name-with-dot'],
};

describe('a built-in adapter', () => {
  for (const name of ADAPTER_NAMES) {
    it(`drives ${name} through the everyday cases`, function () {
      needs(this, ...(TOOLCHAINS[name] ?? []));
      const ids = [...SHORT, ...(name === 'bash' ? [] : LONG), ...(RIGHT_BY_ITSELF[name] ?? [])];
      const { results } = runJson(
        '-a',
        name,
        '--level=outcome',
        '--timeout=20',
        '--id',
        ids.join(),
      );
      expect(results.filter(({ status }) => status !== 'passed')).to.deep.equal([]);
      expect(results).to.have.length(ids.length);
    });
  }
});

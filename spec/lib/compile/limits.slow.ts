// Inputs that once made getopt-compile hang, overflow its stack or run out of memory.
import { expect } from 'chai';
import { statSync } from 'node:fs';
import { embeddedBlock } from '../../../lib/compile/blocks/block';
import { MAX_TOKENS, TOKEN } from '../../../lib/compile/syntax/parsed-script';
import { node } from '../../support/programs';
import { COMPILE, scriptWith } from './support';

const BLOCK = `${embeddedBlock().join('\n')}\n`;

/** The timeout only turns a hang into a failure. */
const compileIn = (heapInMB, ...args) =>
  node([`--max-old-space-size=${heapInMB}`, COMPILE, ...args], { timeout: 120_000 });

const countTokens = (text) => text.match(TOKEN).length;

const numbered = (count, lineFor) =>
  Array.from({ length: count }, (_, index) => lineFor(index)).join('\n');

describe('getopt-compile, on a demanding script', () => {
  for (const [kind, start, unit] of [
    ['bytes after exit', 'exit\n', '\xff\n\0\x80'],
    ['words after exit', 'exit\n', 'a b c d e\n'],
    ['text with no exit', 'main\n', `${'QUJD'.repeat(19)}\n`],
    ['a here-document', 'cat <<"E"\n', `${'\xe9'.repeat(76)}\n`],
  ]) {
    it(`takes a payload of 20 MB of ${kind} in a small heap`, () => {
      const path = scriptWith(`#!/bin/sh\n${start}${unit.repeat(20e6 / unit.length)}`);
      const { size } = statSync(path);
      expect(compileIn(250, '--embed', path)).to.include({ status: 0 });
      expect(statSync(path).size - size).to.equal(BLOCK.length);
    });
  }

  it('gives up on a regular expression that backtracks, with a warning', () => {
    const path = scriptWith(
      `#!/bin/sh\n# ${'word '.repeat(30)}\ngrep -E '^# ([A-Za-z0-9]+ ?)+:' "$0"\n`,
    );
    const { status, stderr } = compileIn(250, '--embed', path);
    expect(status).to.equal(0);
    expect(stderr).to.match(/^[^\n]*: warning: [^\n]*\[analysis-limit\]\n$/);
  });

  for (const [kind, code] of Object.entries({
    'a sum of 20,000 terms': `x=$((${'1+'.repeat(20_000)}1)); ((${'1+'.repeat(20_000)}1))`,
    'a sum of 20,000 terms and a command': `x=$((${'1+'.repeat(20_000)}$(echo 1)))`,
    '5,000 lines that read $0': numbered(5000, () => `grep '^#/' "$0"`),
    'a chain of 20,000 variables': `${numbered(20_000, (index) => `v${index}=$v${index + 1}`)}\necho "$v0"`,
    'variables that double in length': `v0=a\n${numbered(100, (index) => `v${index + 1}=$v${index}$v${index}`)}\necho $v100`,
    'a pipeline of 20,000 commands': `cat${' | cat'.repeat(20_000)}`,
    'a wrapper that runs itself 20,000 times': `run() { "$@"; }\n${'run '.repeat(20_000)} "$0"`,
    '200,000 arguments': `echo${' a'.repeat(200_000)}`,
  })) {
    it(`embeds the block in a script with ${kind}`, () =>
      expect(compileIn(250, '--embed', scriptWith(`#!/bin/bash\n${code}\n`))).to.include({
        status: 0,
        stderr: '',
      }));
  }

  for (const [kind, code] of Object.entries({
    substitutions: `x=${'$('.repeat(20_000)}getopt -o a${')'.repeat(20_000)}`,
    expansions: `x=${'${x:-'.repeat(20_000)}$(getopt -o a)${'}'.repeat(20_000)}`,
    parentheses: `x=$((${'('.repeat(20_000)}$(getopt -o a)${')'.repeat(20_000)}))`,
    groups: `${'{ '.repeat(20_000)}getopt -o a${'; }'.repeat(20_000)}`,
  })) {
    it(`warns about 20,000 nested ${kind}`, () => {
      const { status, stderr } = compileIn(250, '--embed', scriptWith(`#!/bin/bash\n${code}\n`));
      expect(status).to.equal(0);
      expect(stderr).to.include('[unparsed-code]');
    });
  }

  it('gives up on variables with 270 MB of values, with a warning', () => {
    const code = `v=${'a'.repeat(9000)}\n${numbered(30_000, (index) => `echo "$v-${index}"`)}`;
    const { status, stderr } = compileIn(800, '--embed', scriptWith(`#!/bin/bash\n${code}\n`));
    expect(status).to.equal(0);
    expect(stderr).to.include('[analysis-limit]');
  });

  it('handles the most code that it accepts in 1 GB, with its block too, and refuses more', () => {
    const line = 'if a; then b; fi\n';
    const count = Math.floor((MAX_TOKENS - countTokens(BLOCK)) / countTokens(line));
    const largest = scriptWith(line.repeat(count), 'largest.sh');
    for (const flag of ['--embed', '--remove']) {
      expect(compileIn(800, flag, largest), flag).to.include({ status: 0, stderr: '' });
    }
    for (const tooMany of [count + 1, 300_000]) {
      const { status, stderr } = compileIn(
        800,
        '--embed',
        scriptWith(line.repeat(tooMany), 'large.sh'),
      );
      expect(status).to.equal(2);
      expect(stderr).to.include('more code than can be checked');
    }
  });
});

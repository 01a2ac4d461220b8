import { expect } from 'chai';
import fc from 'fast-check';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quoteForSh } from '../../../lib/sh/quote';
import { callGetopt, expectAlike } from '../../support/compiled';
import { nodeFolder } from '../../support/conda';
import {
  invocation,
  runInProcess,
  utf8Invocation,
  wideInvocation,
} from '../../support/invocations';
import { ROOT, needs, run, scratch, which } from '../../support/programs';
import { caseCount, oneOf, sample } from '../../support/random';
import { fileWith } from '../../support/runner';
import { commandOf } from '../../support/shells';

const LAUNCHER = join(ROOT, 'bin/getopt');
const SYSTEM_SHELLS = ['dash', 'bash --posix', 'busybox ash'];

/** After -a or -W, sh accepts half of a character as an abbreviation, and Node does not. */
const hasWholeCharacters = ({ args }) =>
  !args.some((word) => /^-a$|^-W/.test(word)) ||
  args.every((word) => !Buffer.from(word, 'latin1').toString().includes('\ufffd'));

describe('the installed getopt', function () {
  this.timeout(0);
  const padded = fc.tuple(invocation, fc.integer({ min: 350, max: 550 })).map(([call, count]) => ({
    ...call,
    args: [...call.args, ...Array(count).fill('x')],
  }));
  const own = oneOf('-h', '--he', '-qh', '-V', '--ver', '-é').map((word) => ({
    args: [Buffer.from(word).toString('latin1')],
    env: {},
  }));
  const anyCall = fc.oneof(
    invocation,
    invocation,
    invocation,
    utf8Invocation,
    wideInvocation,
    padded,
    own,
  );
  const calls = sample(anyCall.filter(hasWholeCharacters), caseCount(200));

  for (const shell of SYSTEM_SHELLS) {
    it(`answers ${calls.length} calls as the TypeScript does, with ${shell} for /bin/sh`, function () {
      needs(this, 'dash', shell.split(' ')[0]);
      const link = join(scratch(), 'getopt-long');
      symlinkSync(LAUNCHER, link);
      const start = `PATH=${quoteForSh(process.env.PATH!)}; getopt() { ${commandOf(shell).join(' ')} ${link} "$@"; }`;
      const expected = calls.map((call) => runInProcess(call, 'getopt-long'));
      expectAlike(callGetopt('dash', calls, start, { LC_ALL: 'C.UTF-8' }), expected, calls);
    });

    it(`handles closed and full streams as util-linux does, in sh and in Node, with ${shell}`, function () {
      needs(this, 'util-linux getopt', 'bash', '/dev/full', shell.split(' ')[0]);
      const lines = ['-a', '-z', '-a $(seq 600)', '-z $(seq 3000)'].flatMap((words) =>
        ['>&-', '2>&-', '<&-', '>&- 2>&-', '>/dev/full', '2>/dev/full', '>/dev/full 2>&-'].map(
          (streams) => `$0 -n prog -o a -- ${words} ${streams}; echo "${streams} $?"; echo - >&2`,
        ),
      );
      const resultWith = (program) => run('bash', ['-c', lines.join('\n'), program]);
      expect(resultWith([...commandOf(shell), LAUNCHER].join(' '))).to.deep.equal(
        resultWith(which('getopt')),
      );
    });
  }

  for (const shell of SYSTEM_SHELLS) {
    const [program, ...flags] = shell.split(' ');
    const runLauncher = (args, env) => run(which(program), [...flags, LAUNCHER, ...args], { env });
    const short = ['-n', 'prog', '-o', 'a', '--', "it's", '-a', '-z'];
    const long = [...short, ...Array(600).fill('x')];

    it(`answers in ${shell} when Node cannot start`, function () {
      needs(this, 'util-linux getopt', program);
      for (const failure of [
        "echo 'No version is set for command node' >&2; exit 126",
        `exec '${process.execPath}' -e 'syntax error'`,
        'kill -s SEGV $$',
        'exit 0',
      ]) {
        const PATH = scratch();
        writeFileSync(join(PATH, 'node'), `#!/bin/sh\n${failure}\n`, { mode: 0o755 });
        expect(runLauncher(long, { PATH }), failure).to.deep.equal(run(which('getopt'), long));
      }
    });

    it(`ignores what other shells export, with ${shell}`, function () {
      needs(this, 'util-linux getopt', program);
      const functions = ['printf', 'command', 'true', 'node'].map((name) => ({
        [`BASH_FUNC_${name}%%`]: '() { echo mine; }',
      }));
      for (const env of [
        { KSH_VERSION: 'Version AJM 93u+m/1.0.4 2022-10-22' },
        { SHELLOPTS: 'allexport:errexit:keyword:noclobber:nounset:pipefail' },
        { BASHOPTS: 'nocasematch:xpg_echo' },
        ...functions,
      ]) {
        const label = JSON.stringify(env);
        for (const args of [short, long]) {
          expect(runLauncher(args, env), label).to.deep.equal(run(which('getopt'), args));
        }
        expect(runLauncher(['-oé', '--', '-é'], env).stdout, label).to.equal(' -é --\n');
      }
    });
  }

  it('lets the newest Node take none of its words for an option', function () {
    needs(this, 'micromamba', 'util-linux getopt');
    const directory = nodeFolder('26.10.0');
    const newest = join(directory, 'node');
    const flags = [...new Set(run(newest, ['--help']).stdout.match(/--[a-z][a-z\d-]+/g))];
    const words = flags.flatMap((flag) => [flag, `${flag}=nope`]);
    const script = fileWith("console.log('ran')", 'script.js');
    const disturbs = (some) => run(newest, ['--', script, ...some]).stdout !== 'ran\n';
    const takenAmong = (some) =>
      !disturbs(some)
        ? []
        : some.length === 1
          ? some
          : [some.slice(0, some.length >> 1), some.slice(some.length >> 1)].flatMap(takenAmong);
    const taken = takenAmong(words);
    expect(taken).to.include('--experimental-config-file=nope');

    for (const chosen of [...taken.map((word) => [word]), words]) {
      const args = ['-o', '', '--', '--', ...chosen, ...Array(600).fill('x')];
      const env = { PATH: directory };
      expect(run(LAUNCHER, args, { env })).to.deep.equal(run(which('getopt'), args));
    }
  });
});

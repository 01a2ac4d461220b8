import { expect } from 'chai';
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode, encode } from '../../../lib/command/bytes';
import { runGetopt } from '../../../lib/command/run';
import { functionIn, standalone } from '../../../scripts/sh-programs';
import { EMBEDDED, callGetopt, expectAlike, inLocale, runIn } from '../../support/compiled';
import { inSuite } from '../../support/corpus';
import { invocation, usualInvocation } from '../../support/invocations';
import { ROOT, needs, node, run, scratch, which } from '../../support/programs';
import { SEED, caseCount, sample } from '../../support/random';
import { runJson } from '../../support/runner';
import { SHELLS, needsShell } from '../../support/shells';

const UTF8 = { LC_ALL: 'C.UTF-8' };

/** The texts of --help and --version are each program's own, so only their kind is compared. */
const withoutOwnText = ({ stdout, ...rest }) => ({
  ...rest,
  stdout: stdout
    .replace(/^\s*usage:\s+getopt .*/is, 'help')
    .replace(/^getopt (\(enhanced\) )?from .*/s, 'version'),
});

const expectSameAnswers = (actual, expected, calls) =>
  expectAlike(actual.map(withoutOwnText), expected.map(withoutOwnText), calls);

const BYTES = [
  ['-o', 'a', '-l', 'gr\xc3\xb6\xc3\x9fe,Gr', '--', '-%', '-a\xc3\xa9a', '-A', '--gr\xc3', '--G'],
  ['-o', 'c:', '-l', 'col:,COL', '--', '--col=~x', '--COL', '-c~', '*', '-C', '-\xd6\x5c'],
  ['-s', 'tcsh', '-o', '', '--', '\xd6\x5c', '\xe2\x80\x83 !\n', "\xd6'", '\xa0\x85'],
  ['-o', '\xc3\xa9:', '--', '-\xc3\xa9x', '-\xc3\xa8'],
  // Inside bash, the byte 127 stands for an empty word, and 1 for a quote.
  ['\x7fa', '-\x7f', '-a\x7f', '\x7f', '\x01'],
  ['-o', 'a:\x7f', '-l', '\x7f:', '--', '-a\x7f', '-\x7fa', '\x7f', '--\x7f=\x01', '\x01\x7f'],
].map((args) => ({ args }));

const EMPTY_NAMES = [':', 'a,::', ':a'].map((names) => ({ args: ['-o', '', '-l', names, '--'] }));

/** Names that the table's text seems to hold, though no row, or not the first, has them. */
const LOOKALIKES = ['a,b:', 'a:,a', 'a,a:', 'a::,a', 'a:::,b', 'a=b,b', ',a,'].flatMap((names) =>
  ['--a', '--a=1', '--a,b', '--a:', '--a::', '--,a', '--=', '--a=b', '--b'].map((word) => ({
    args: ['-o', '', '-l', names, '--', word, 'x'],
  })),
);

const long = (unit) => unit.repeat(Math.ceil(5000 / unit.length));
const LONG = [
  [long('x') + "'", `--file=${long("\xc3\xa9'")}`, `-${long('v')}f${long("a'")}`],
  [`--${long('\xc3\xa9')}`, `--file${long(':')}=1`, `--fi=${long('=')}`],
  [`-${long('v')}z`, `--${long('n')}=1`, ...Array(300).fill(['-v', "it's"]).flat()],
].flatMap((words) =>
  ['-ssh', '-stcsh', '-a'].map((flag) => ({
    args: [flag, '-o', 'vf:', '-l', 'file:', '--', ...words],
  })),
);

const HOSTILE_SHELLS = {
  all: ['set -euafC; IFS="a-\' ,014"', 'IFS=; readonly IFS LC_ALL LC_CTYPE LANG', 'unset IFS'],
  bash: ['shopt -s nocasematch extglob nullglob; set -eE; trap "echo trapped" ERR'],
  zsh: [
    'setopt globsubst extendedglob shwordsplit ksharrays nounset warncreateglobal errreturn',
    'setopt nocasematch nocaseglob magicequalsubst rcexpandparam allexport',
  ],
};

describe('getopt in plain sh', function () {
  this.timeout(0);
  const generated = sample(invocation, caseCount(1000));
  const awkward = [...BYTES, ...LONG, ...sample(invocation, 150, SEED + 1)];
  const usual = sample(usualInvocation, caseCount(300));
  const mixed = [...usual, ...EMPTY_NAMES, ...awkward];
  const answers = new Map();
  function expectAgreement(shell, calls, setUp?, env?) {
    if (!answers.has(calls)) answers.set(calls, callGetopt('util-linux', calls));
    expectSameAnswers(callGetopt(shell, calls, setUp, env), answers.get(calls), calls);
  }

  function expectCorpusPassed(program) {
    const { results } = runJson('--getopt', program);
    const others = results.filter(({ status }) => status !== 'passed').map(({ id }) => id);
    expect([results.length, others]).to.deep.equal([
      inSuite('command').length,
      ['command-options/help'],
    ]);
  }

  it('passes the corpus as a program, but for the text of --help', function () {
    needs(this, 'sh', '/dev/full');
    expectCorpusPassed(standalone());
  });

  for (const shell of SHELLS) {
    describe(`in ${shell}`, () => {
      const [name, ...flags] = shell.split(' ');
      const [family] = name.split('-');
      before(function () {
        needs(this, 'dash', 'util-linux getopt');
        needsShell(this, shell);
      });

      it('passes the corpus, but for the text of --help', () =>
        expectCorpusPassed(functionIn(shell)));

      it(`agrees with util-linux on ${generated.length} generated calls`, () =>
        expectAgreement(shell, generated));

      it('agrees with util-linux on names that hold a comma or a colon, or come twice', () =>
        expectAgreement(shell, LOOKALIKES));

      it(`agrees with util-linux on ${mixed.length} calls of the standalone program`, () => {
        const program = [which(name), ...flags, standalone()].join(' ');
        expectAgreement('dash', mixed, `getopt() { ${program} "$@"; }`, UTF8);
      });

      it('agrees with the command on generated calls with -U, which util-linux may lack', () => {
        const calls = generated
          .slice(0, 300)
          .filter(({ args }) => args[0]?.startsWith('-') && !/-.*[\x80-\xff]/s.test(args.join()))
          .map(({ args, env }) => ({ args: ['-U', ...args], env }));
        const expected = calls.map(({ args, env }) => {
          const words = args.map((word) => decode(Buffer.from(word, 'latin1')));
          const { stdout, stderr, status } = runGetopt(['getopt', ...words], env);
          const bytes = (text) => encode(text).toString('latin1');
          return { stdout: bytes(stdout), stderr: bytes(stderr), status };
        });
        expectSameAnswers(callGetopt(shell, calls), expected, calls);
      });

      for (const setUp of [...HOSTILE_SHELLS.all, ...(HOSTILE_SHELLS[family] ?? [])]) {
        it(`answers the same in UTF-8 after ${setUp}`, () => {
          // With the locale out of reach, tcsh's quoting goes by characters.
          const calls = setUp.includes('readonly') ? awkward.toSpliced(2, 1) : awkward;
          expectAgreement(shell, calls, setUp, UTF8);
        });
      }

      for (const locale of ['zh_CN.GBK', 'en_US.UTF-8']) {
        it(`answers the same in ${locale}`, function () {
          needs(this, '/usr/share/i18n/locales/zh_CN');
          expectAgreement(shell, awkward, '', inLocale(locale));
        });
      }

      it('changes no variable, option, trap or parameter', () => {
        const options = family === 'bash' ? 'shopt -s nocasematch; shopt' : ':';
        const state = (file) =>
          `{ echo "$#:$*:$-"; set +o; ${options.split(';').at(-1)}; trap; set; } >${file}`;
        const script = `${EMBEDDED}set -aeu -- a 'b c'; trap : EXIT USR1; ${options} >/dev/null
          ${state('before')}
          getopt -aqU -stcsh -o v: -l a,b -- x -\xc3\xa9z "-vit's" --a || :; getopt -T || :; getopt a -a
          getopt --password x -x || :; getopt -o v: -- "-vit's" -v || :
          ${state('after')}`;
        const { cwd } = runIn(shell, script, UTF8);
        const shellsOwn =
          /^'?(_|\$|\?|RANDOM|LINENO|SECONDS|PIPESTATUS|pipestatus|status|EPOCHREALTIME|TTYIDLE)\b/;
        const [before, after] = ['before', 'after'].map((file) =>
          readFileSync(join(cwd, file), 'latin1')
            .split('\n')
            .filter((line) => !shellsOwn.test(line)),
        );
        expect(before).to.have.length.above(20);
        expect(after).to.deep.equal(before);
      });

      it('sees a variable only if a program would', () => {
        const script = `${EMBEDDED}(POSIXLY_CORRECT=1 getopt -o v -- x -v); (GETOPT_COMPATIBLE= getopt -v -v)
          POSIXLY_CORRECT=1 GETOPT_COMPATIBLE=1; getopt -o v -- x -v`;
        expect(runIn(shell, script).stdout).to.equal(" -- 'x' '-v'\n -v --\n -v -- 'x'\n");
      });

      it('is found enhanced by the probes that scripts use', () => {
        const script = `${EMBEDDED}getopt -T; echo $?; getopt --test; echo $?
          for word in getopt enhanced util-linux; do case $(getopt -V) in *$word*) echo yes; esac; done`;
        expect(runIn(shell, script).stdout).to.equal('4\n4\nyes\nyes\nyes\n');
      });
    });
  }

  it('can be sourced from the repository as it is', function () {
    needs(this, 'sh');
    expect(run('sh', ['-c', '. lib/sh/getopt.sh; getopt -o a -- x -a']).stdout).to.equal(
      " -a -- 'x'\n",
    );
  });

  it('answers a usual call as a program before the rest of it is read', function () {
    needs(this, 'sh');
    const cutShort = readFileSync(standalone(), 'utf8').split('_g_main')[0];
    const args = ['-o', 'a', '--long', 'all', '-n', 'prog', '--', 'x', '--al'];
    expect(run('sh', ['-c', cutShort, 'getopt', ...args])).to.include({
      status: 0,
      stdout: " --all -- 'x'\n",
    });
  });

  it('is clean under shellcheck, embedded in a script for sh or for bash', function () {
    needs(this, 'shellcheck');
    for (const shell of ['sh', 'bash']) {
      // After an exit, shellcheck takes a function that is called through a variable for dead code.
      const input = `#!/bin/${shell}\nset -e\n${EMBEDDED}getopt a "$@"\nexit 0\n`;
      expect(run('shellcheck', ['-f', 'gcc', '-'], { input })).to.include({
        status: 0,
        stdout: '',
      });
    }
  });

  describe('after --embed, with a getopt on PATH that only fails', () => {
    for (const [name, ...lines] of [
      ['lsb_release', '-sc --id', '--nope'],
      ['fakeroot', '--version', '-u -- id -u', '--nope'],
      ['ucf', '--help', '--no-action --verbose=0 --three-way /nonexistent /nowhere'],
      ['git-flow', 'init -h', 'version', 'init -d --nope'],
    ]) {
      it(`${name} behaves as before`, function () {
        needs(this, 'util-linux getopt', name);
        const folder = dirname(which(name));
        const [cwd, failing] = [scratch(), scratch()];
        writeFileSync(join(failing, 'getopt'), '#!/bin/sh\necho no getopt >&2\nexit 9\n', {
          mode: 0o755,
        });
        const isPart = (file) => (name === 'git-flow' ? /^git-?flow/.test(file) : file === name);
        for (const file of readdirSync(folder).filter(isPart)) {
          copyFileSync(join(folder, file), join(cwd, file));
        }
        const behaviour = (first) =>
          lines.map((line) =>
            run(`./${name}`, line.split(' '), {
              cwd,
              env: { PATH: `${first}:${process.env.PATH}` },
            }),
          );

        const before = behaviour(dirname(which('getopt')));
        expect(behaviour(failing)).not.to.deep.equal(before);
        expect(node([join(ROOT, 'bin/getopt-compile'), '--embed', name], { cwd }).status).to.equal(
          0,
        );
        expect(behaviour(failing)).to.deep.equal(before);
      });
    }
  });
});

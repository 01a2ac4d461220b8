import { expect } from 'chai';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { HELP } from '../../../lib/command/help';
import { functionIn, standalone } from '../../../scripts/sh-programs';
import {
  EMBEDDED,
  callGetopt,
  callProgram,
  chunked,
  expectAlike,
  inLocale,
  runIn,
} from '../../support/compiled';
import { inSuite } from '../../support/corpus';
import { invocation, utf8Invocation, wideInvocation } from '../../support/invocations';
import { ROOT, needs, run, which } from '../../support/programs';
import { caseCount, sample } from '../../support/random';
import { readRecorded } from '../../support/recorded';
import { fileWith, runJson } from '../../support/runner';
import { optionTogglesOf, settingsFor } from '../../support/settings';
import {
  SHELLS,
  commandOf,
  familyOf,
  needsShell,
  possibleIn,
  tellsExported,
} from '../../support/shells';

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

/** Names that the table's text seems to hold, though no entry, or not the first, has them. */
const LOOKALIKES = ['a,b:', 'a:,a', 'a,a:', 'a::,a', 'a:::,b', 'a=b,b', ',a,'].flatMap((names) =>
  ['--a', '--a=1', '--a,b', '--a:', '--a::', '--,a', '--=', '--a=b', '--b'].map((word) => ({
    args: ['-o', '', '-l', names, '--', word, 'x'],
  })),
);

const long = (unit) => unit.repeat(Math.ceil(2500 / unit.length));
const LONG = [
  [long('x') + "'", `--file=${long("\xc3\xa9'")}`, `-${'v'.repeat(200)}f${long("a'")}`],
  [`--${long('\xc3\xa9')}`, `--file${long(':')}=1`, `--fi=${long('=')}`],
  [`-${'v'.repeat(200)}z`, `--${long('n')}=1`, ...Array(300).fill(['-v', "it's"]).flat()],
].flatMap((words) =>
  ['-ssh', '-stcsh', '-a'].map((flag) => ({
    args: [flag, '-o', 'vf:', '-l', 'file:', '--', ...words],
  })),
);

/** A few calls that between them use every part of the function. */
const VARIED = [
  ['-o', 'vf:c::', '-l', 'file:,Fix', '--', "it's", '-vf', '*', '--fi={a,b}', '--Fi', '~', '-c'],
  ['-o', '-a', '-n', 'a=b', '-l', 'one\ttwo, twin', '--', 'x=$(>ran)', '--t', '-A', 'x[$(>ran)]'],
  ['-astcsh', '-o', 'a', '-l', 'all', '--', "a b!'\\", '-al', '-z', "x[$(>ran)]'x[$(>ran)]'"],
  ['-T'],
].map((args) => ({ args }));

const ENGINE = join(ROOT, 'lib/sh/getopt.sh');
const ENGINE_CODE = readFileSync(ENGINE, 'utf8').replace(/^\s*#.*/gm, '');
const VARIABLES = [...new Set(ENGINE_CODE.match(/(?<![\w$])_[a-z_]+(?==)|(?<=for )_\w+/g))];

const CALLS_PER_SETTING = 10;

describe('getopt in plain sh', function () {
  this.timeout(0);
  const count = caseCount(800);
  const generated = [
    ...sample(invocation, count * 0.6),
    ...sample(wideInvocation, count * 0.3),
    ...sample(utf8Invocation, count * 0.1),
  ];
  const awkward = [...BYTES, ...LONG, ...EMPTY_NAMES, ...LOOKALIKES];
  const answers = new Map();
  before(function () {
    needs(this, 'dash', 'util-linux getopt');
    const calls = [...generated, ...awkward, ...VARIED];
    callProgram(which('getopt'), calls).forEach((answer, nth) => answers.set(calls[nth], answer));
  });

  function expectCorpusPassed(program, ...expectedFailures) {
    const { results } = runJson('--getopt', program);
    const notPassed = results.filter(({ status }) => status !== 'passed').map(({ id }) => id);
    expect(results).to.have.length(inSuite('command').length);
    expect(notPassed).to.deep.equal(expectedFailures);
  }

  it('passes the corpus as a program', function () {
    needs(this, 'sh', '/dev/full');
    expectCorpusPassed(standalone());
  });

  for (const shell of SHELLS) {
    describe(`in ${shell}`, () => {
      let family, isPossible;
      before(function () {
        needsShell(this, shell);
        family = familyOf(shell);
        isPossible = possibleIn(shell);
      });

      function expectAgreement(all, start, wanted, source = 'file') {
        const env = family === 'yash' ? { ...wanted, ...UTF8 } : wanted;
        const calls = all.filter((call) => isPossible(call.args, env.LC_ALL));
        expectSameAnswers(
          callGetopt(shell, calls, start, env, source),
          calls.map((call) => answers.get(call)),
          calls.map((call) => ({ env, start: start.replaceAll(EMBEDDED, '<block>\n'), ...call })),
        );
      }

      it('passes the corpus', () =>
        // The runner's locale is C, in which yash drops other text.
        expectCorpusPassed(
          functionIn(shell),
          ...(family === 'yash' ? ['command-quoting/not-ascii'] : []),
        ));

      it(`agrees with util-linux on ${count} generated calls, whatever the caller has set`, function () {
        needs(this, '/usr/share/i18n/locales/zh_TW');
        const batches = chunked(generated, CALLS_PER_SETTING);
        sample(settingsFor(shell), batches.length).forEach(({ setUp, locale }, nth) =>
          expectAgreement(batches[nth], EMBEDDED + setUp, inLocale(locale)),
        );
      });

      it('agrees with util-linux under each option that the shell lists', () => {
        const toggles = optionTogglesOf(shell);
        expect(toggles).to.have.length.above(5);
        for (const toggle of toggles) expectAgreement(VARIED, `${toggle}\n${EMBEDDED}`, UTF8);
      });

      for (const source of ['pipe', '-c']) {
        it(`agrees with util-linux when the script comes from ${source}`, () => {
          const isAscii = ({ args }) => !/[\x80-\xff]/.test(args.join(''));
          const calls = [...VARIED, ...generated.filter(isAscii).slice(0, 40)];
          expectAgreement(calls, `set -eu\n${EMBEDDED}`, UTF8, source);
        });
      }

      it('agrees with util-linux when getopt.sh is sourced twice', () => {
        const start = `set -eu; . '${ENGINE}'; . '${ENGINE}'`;
        expectAgreement([...VARIED, ...generated.slice(0, 40)], start, UTF8);
      });

      it("agrees with util-linux when another shell's version variable is exported", () => {
        for (const version of [
          { KSH_VERSION: 'Version AJM 93u+m/1.0.4 2022-10-22' },
          { KSH_VERSION: '@(#)MIRBSD KSH R59 2023/04/29' },
          { SH_VERSION: '@(#)PD KSH v5.2.14 99/07/13.2' },
          { BASH_VERSION: '3.2.57(1)-release' },
          { ZSH_VERSION: '5.9' },
          { POSH_VERSION: '0.14.1' },
        ]) {
          expectAgreement(VARIED, EMBEDDED, { ...UTF8, ...version });
        }
      });

      it("ignores the attributes of the script's variables, global or local", () => {
        const names = VARIABLES.join(' ');
        const isSupported = (flag) => runIn(shell, `typeset ${flag} x`).status === 0;
        for (const flag of ['-i', '-u', '-l', '-a', '-A', '-L2', '-xi'].filter(isSupported)) {
          const declare = `typeset ${flag} ${names}`;
          expectAgreement(VARIED, `${EMBEDDED}${declare}`, UTF8);
          const script = `${EMBEDDED}${declare}
            main() { ${declare}; getopt -o a -- "x'y[\\$(>ran)]'z" -a; }; main`;
          const { cwd, stdout } = runIn(shell, script);
          expect(stdout, flag).to.equal(" -a -- 'x'\\''y[$(>ran)]'\\''z'\n");
          expect(readdirSync(cwd), flag).to.deep.equal(['script']);
        }
        expectAgreement(VARIED, `${EMBEDDED}export ${VARIABLES.join('=1 ')}=1`, UTF8);
      });

      if (shell.includes('bash')) {
        it("returns its own status to a guarded call, and leaves the script's ERR trap set", () => {
          const script = `${EMBEDDED}set -Ee; trap 'echo trapped; exit 70' ERR
            parsed=$(getopt -o a -- -z) || echo "$?:$parsed"
            if parsed=$(getopt -T); then :; else echo "$?"; fi
            (getopt -T >/dev/null || :; false; echo unnoticed) | { read -r line; echo "$line"; }
            getopt -T || false`;
          expect(runIn(shell, script)).to.include({
            stdout: '1: --\n4\ntrapped\ntrapped\n',
            status: 70,
          });
        });
      }

      it('agrees with util-linux on odd bytes, odd tables and long words, though indented', () =>
        expectAgreement(awkward, EMBEDDED.replace(/^/gm, ' \t'), UTF8));

      it('agrees with util-linux where IFS and the locale are read-only', () =>
        expectAgreement(
          [...generated.slice(0, 100), ...BYTES, ...LOOKALIKES],
          `${EMBEDDED}readonly IFS LC_ALL LC_CTYPE LANG`,
          { LC_ALL: 'C' },
        ));

      it('ends, and quotes all text, where a multibyte locale is read-only', () => {
        const script = `${EMBEDDED}readonly LC_ALL
          eval "set -- $(getopt -q -o b: -- -\xc3\xa9 "-\xe2\x80\x93b\xc3\xa9'; echo ran")"; echo "$#:$2"`;
        expect(runIn(shell, script, UTF8).stdout).to.equal("3:\xc3\xa9'; echo ran\n");
      });

      it('agrees with util-linux as the standalone program', () => {
        const program = [...commandOf(shell), standalone()].join(' ');
        const calls = [...generated.slice(0, 50), ...BYTES].filter((call) =>
          isPossible(call.args, 'C.UTF-8'),
        );
        const actual = callGetopt('dash', calls, `getopt() { ${program} "$@"; }`, UTF8);
        expectSameAnswers(
          actual,
          calls.map((call) => answers.get(call)),
          calls,
        );
      });

      it('with -U does as util-linux 2.42 did, except for the middle of a cluster', () => {
        // There util-linux prints the `x` before `-al=1` once for `l` and again for `=`.
        const calls = readRecorded('util-linux-unknown').filter(
          ({ args }) => !args.includes('-al=1'),
        );
        const expected = calls.map(({ stdout, stderr, status }) => ({ stdout, stderr, status }));
        expectAlike(callGetopt(shell, calls, EMBEDDED), expected, calls);
      });

      it('adds no trace of its own to what is captured', () => {
        const script = `set -x; parsed=$(getopt -o m: -- -m '$(>ran)' 2>&1); set +x; echo "$parsed"`;
        const real = runIn(shell, `PATH=${join(which('getopt'), '..')}; ${script}`).stdout;
        expect(real).to.match(/ -m '\$\(>ran\)' --\n$/);
        const leak = family === 'posh' ? '+ 2>&- \n' : '';
        expect(runIn(shell, EMBEDDED + script).stdout).to.equal(leak + real);
      });

      it('changes no variable, function, option, trap or parameter', () => {
        const options = family === 'bash' ? 'shopt -s nocasematch; shopt' : ':';
        const state = (file) =>
          `{ echo "$#:$*:$-"; set +o; ${options.split(';').at(-1)}; trap; set; write; } >${file}`;
        const script = `write() { echo mine; }\n${EMBEDDED}set -aeu -- a 'b c'; trap : EXIT USR1; ${options} >/dev/null
          ${state('before')}
          getopt -aqU -stcsh -o v: -l a,b -- x -\xc3\xa9z "-vit's" --a || :; getopt -T || :; getopt a -a
          getopt --password x -x || :; getopt -o v: -- "-vit's" -v || :
          ${state('after')}`;
        const { cwd } = runIn(shell, script, UTF8);
        const shellsOwn =
          /^'?(_|\$|\?|RANDOM|LINENO|SECONDS|PIPESTATUS|pipestatus|status|EPOCHREALTIME|TTYIDLE)\b/;
        const linesOf = (file) =>
          readFileSync(join(cwd, file), 'latin1')
            .split('\n')
            .filter((line) => !shellsOwn.test(line));
        expect(linesOf('before')).to.have.length.above(15);
        expect(linesOf('after')).to.deep.equal(linesOf('before'));
      });

      it('sees a variable only if a program would, where the shell can tell', () => {
        const script = `${EMBEDDED}(POSIXLY_CORRECT=1 getopt -o v -- x -v); (GETOPT_COMPATIBLE= getopt -v -v)
          POSIXLY_CORRECT=1 GETOPT_COMPATIBLE=1; getopt -o v -- x -v`;
        const last = tellsExported(shell) ? " -v -- 'x'" : ' -- v -- x -v';
        expect(runIn(shell, script).stdout).to.equal(` -- 'x' '-v'\n -v --\n${last}\n`);
      });

      it('is found enhanced by the probes that scripts use', () => {
        const script = `${EMBEDDED}getopt -T; echo $?; getopt --test; echo $?
          getopt -V; getopt --help`;
        const [shortTest, longTest, version, help] = runIn(shell, script).stdout.split('\n');
        expect({ shortTest, longTest }).to.deep.equal({ shortTest: '4', longTest: '4' });
        expect(version).to.match(/^getopt \(enhanced\) .* compatible with getopt from util-linux$/);
        expect(help.match(/--[a-z-]+/g)).to.have.members(HELP.match(/(?<=-\w, )--[a-z-]+/g)!);
      });
    });
  }

  it('can be sourced from the repository as it is', function () {
    needs(this, 'sh');
    expect(run('sh', ['-c', '. lib/sh/getopt.sh; getopt -o a -- x -a']).stdout).to.equal(
      " -a -- 'x'\n",
    );
  });

  it('makes every variable that it assigns local', () => {
    const declared = ENGINE_CODE.match(/(?<=typeset .*)\b_\w+/g);
    // _definition is used outside the function, and is unset afterwards.
    expect([...declared!, '_definition']).to.have.members(VARIABLES);
  });

  it('defines one name, which bash can export', function () {
    needs(this, 'bash');
    const script = `compgen -v -A function >before\n${EMBEDDED}compgen -v -A function >after
      export -f getopt; "$BASH" -c 'getopt -stcsh -o a -l "b c" -- "x!" -a --c'`;
    const { cwd, stdout } = runIn('bash', script);
    expect(stdout).to.equal(" -a --c -- 'x'\\!''\n");
    const added = run('diff', ['before', 'after'], { cwd }).stdout.match(/(?<=^> ).*/gm)!;
    expect(added.filter((name) => name !== 'PIPESTATUS')).to.deep.equal(['getopt']);
  });

  it('works in bash where [ is a function', function () {
    needs(this, 'bash');
    const script = `${EMBEDDED}[() { echo mine; }; getopt -o a -- x -a`;
    expect(runIn('bash', script).stdout).to.equal(" -a -- 'x'\n");
  });

  // A trace holds every text that the shell copies, so its size measures work with no clock.
  for (const [input, wordsFor, guard, withoutGuard] of [
    ['operands', (count) => Array(count).fill('operand-name'), '-lt 2000', '-lt 0'],
    ['options', (count) => Array(count).fill('--file=value'), '-lt 2000', '-lt 0'],
    ['apostrophes', (count) => ["twelve bytes'".repeat(count)], '_can_set_ifs=yes', ':'],
  ] as const) {
    it(`does linear work on many ${input}, which it would not without ${guard}`, () => {
      const growthOf = (engine) => {
        const traced = engine.replace('set -f +aeuvx', 'set -fx');
        const [few, many] = [400, 1600].map((count) => {
          const args = ['-o', '', '-l', 'file:', '--', ...wordsFor(count)];
          return run('dash', ['-c', `${traced}getopt "$@"`, 'sh', ...args]).stderr.length;
        });
        return many / few;
      };
      expect(growthOf(EMBEDDED)).to.be.within(3.5, 5);
      expect(growthOf(EMBEDDED.replace(guard, withoutGuard))).to.be.above(10);
    });
  }

  it('works after shfmt', function () {
    needs(this, 'shfmt');
    for (const flags of ['-s -i 4 -ci -bn -sr -fn', '-mn']) {
      const formatted = run('shfmt', [...flags.split(' '), fileWith(EMBEDDED, 'block.sh')]).stdout;
      const calls = [...generated.slice(0, 200), ...BYTES];
      expectSameAnswers(
        callGetopt('dash', calls, formatted),
        calls.map((call) => answers.get(call)),
        calls,
      );
    }
  });

  it('is clean under shellcheck, and hides no warning of the script around it', function () {
    needs(this, 'shellcheck');
    const check = (shell, line) =>
      // After an exit, shellcheck takes a function that is called through a variable for dead code.
      run('shellcheck', ['-f', 'gcc', '-'], {
        input: `#!/bin/${shell}\n${EMBEDDED}${line}\ngetopt a "$@"\nexit 0\n`,
      }).stdout.match(/SC\d+/g);
    expect(check('sh', 'echo "$LC_ALL$IFS"'), 'in sh').to.equal(null);
    expect(check('bash', 'echo "$LC_ALL$IFS"'), 'in bash').to.equal(null);
    expect(check('sh', 'shopt -s extglob')).to.deep.equal(['SC3044']);
  });
});

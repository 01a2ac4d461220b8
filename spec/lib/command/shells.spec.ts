import { expect } from 'chai';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { NASTY, bashWord } from '../../support/invocations';
import { ROOT, needs, node, run, scratch, which } from '../../support/programs';
import { sample, textOf } from '../../support/random';

const LAUNCHER = join(ROOT, 'bin/getopt');
const oursFirst = { PATH: `${dirname(LAUNCHER)}:${process.env.PATH}` };

describe('the getopt command in real shells', () => {
  const everyByte = Array.from({ length: 255 }, (_, index) => String.fromCharCode(index + 1));
  const values = [
    ...['$(touch run)', '`touch run`', "'; touch run; '", "\\'; touch run #", '\ntouch run\n'],
    ...['', '*', '--', '-f', everyByte.join(''), ...everyByte],
    ...sample(textOf(NASTY, 0, 12), 200),
  ];

  for (const shell of ['dash', 'bash', 'zsh', 'ksh', 'mksh', 'busybox ash']) {
    it(`passes any bytes through eval in ${shell}, and runs none`, function () {
      needs(this, 'bash', shell.split(' ')[0]);
      const cwd = scratch();
      // BusyBox would pick its own getopt by name.
      const script = `parsed=$("$OURS" -o f: -- "$@") && eval set -- "$parsed" && printf '%s\\0' "$@"`;
      const args = [...values.flatMap((value) => ['-f', value]), '--', ...values];
      writeFileSync(join(cwd, 'inner'), script);
      writeFileSync(join(cwd, 'outer'), `${shell} inner ${args.map(bashWord).join(' ')}`);
      const { stdout, stderr } = run('bash', ['outer'], {
        cwd,
        env: { OURS: LAUNCHER },
        encoding: 'latin1',
      });
      expect(stderr).to.equal('');
      expect(stdout.split('\0').slice(0, -1)).to.deep.equal(args);
      expect(readdirSync(cwd).sort()).to.deep.equal(['inner', 'outer']);
    });
  }

  it('runs a tcsh script', function () {
    needs(this, 'tcsh');
    const args = ['-f', 'examples/backup.tcsh', 'my file', '-v', '--out', "it's here!", '$HOME *'];
    expect(run('tcsh', args, { env: oursFirst })).to.deep.equal({
      stdout: "verbose\nto: it's here!\nfile: my file\nfile: $HOME *\n",
      stderr: '',
      status: 0,
    });
  });

  for (const command of [
    'lsb_release -sc --id',
    'lsb_release --nope',
    'fakeroot --version',
    'ucf --help',
    'git flow init -h',
  ]) {
    it(`serves the unchanged script ${command}`, function () {
      needs(this, 'util-linux getopt', command.replace('git flow', 'git-flow').split(' ')[0]);
      const cwd = scratch();
      const [spy, log] = [join(cwd, 'getopt'), join(cwd, 'log')];
      writeFileSync(spy, `#!/bin/sh\necho >>'${log}'\nexec '${LAUNCHER}' "$@"\n`, { mode: 0o755 });
      const [program, ...args] = command.split(' ');
      const withPath = (first) =>
        run(program, args, { cwd, env: { PATH: `${first}:${process.env.PATH}` } });
      const real = withPath(dirname(which('getopt')));
      expect(existsSync(log)).to.equal(false);
      expect(withPath(cwd)).to.deep.equal(real);
      expect(readFileSync(log, 'utf8')).not.to.equal('');
    });
  }
});

describe('the launcher', () => {
  const expected = { stdout: " -a -- 'x y'\n", stderr: '', status: 0 };
  const args = ['-o', 'a', '--', 'x y', '-a'];

  it('works through a chain of symlinks, from a path with spaces', function () {
    needs(this, '/bin/sh');
    const top = join(scratch(), 'a b');
    cpSync(LAUNCHER, join(top, 'the package/bin/getopt'));
    chmodSync(join(top, 'the package/bin/getopt'), 0o755);
    mkdirSync(join(top, '.bin'));
    symlinkSync('../the package/bin/getopt', join(top, '.bin/getopt'));
    symlinkSync('.bin/getopt', join(top, 'getopt'));
    expect(run('./getopt', args, { cwd: top })).to.deep.equal(expected);
  });

  it("hands over with BusyBox's sh and env, and only Node on PATH", function () {
    needs(this, 'busybox');
    const directory = scratch();
    symlinkSync(process.execPath, join(directory, 'node'));
    const busybox = which('busybox');
    expect(
      run(busybox, ['env', '-i', `PATH=${directory}`, busybox, 'sh', LAUNCHER, '-oé', '--', '-é']),
    ).to.deep.equal({ stdout: ' -é --\n', stderr: '', status: 0 });
  });

  it('starts Node only for long input and for options that are not ASCII', function () {
    needs(this, '/bin/sh');
    const PATH = scratch();
    writeFileSync(join(PATH, 'node'), '#!/bin/sh\necho "node $#"; exit 40\n', { mode: 0o755 });
    const startsNode = (line) =>
      run(LAUNCHER, line.split(' '), { env: { PATH } }).stdout === 'node 2\n';
    const ordinary = [
      '-h',
      '--version',
      '-T',
      'hv -h',
      '-o f: -l file: -- café -f 日本 -fé --file=é',
      '-o a -- -z é',
    ];
    const others = [
      '-o é -- -é',
      '-o a -- -aé',
      '-l größe -o a -- --gr --größe',
      `-o a --${' x'.repeat(600)}`,
      `-o a -- ${'x'.repeat(9000)}`,
    ];
    expect([...ordinary, ...others].filter(startsNode)).to.deep.equal(others);
  });

  it('answers in sh, by bytes, where there is no Node', function () {
    needs(this, '/bin/sh');
    const words = Array(600).fill('é');
    expect(
      run(LAUNCHER, ['-uo', 'a', '--', ...words, '-a'], { env: { PATH: '' } }).stdout,
    ).to.equal(` -a -- ${words.join(' ')}\n`);
  });

  it('says the same for --version in sh as in Node', function () {
    needs(this, '/bin/sh');
    expect(run(LAUNCHER, ['-V'])).to.deep.equal(node(['--', LAUNCHER, '-V']));
  });

  it('can be given to Node, where there is no sh', () => {
    expect(node(['--', LAUNCHER, ...args])).to.deep.equal(expected);
  });

  it('given to Node, fails rather than change a name whose bytes cannot be read', () => {
    const preload = join(scratch(), 'no-proc.js');
    writeFileSync(
      preload,
      `const fs = require('fs'), read = fs.readFileSync;
      fs.readFileSync = (path, ...rest) => read(path === '/proc/self/cmdline' ? '/no/such' : path, ...rest);`,
    );
    const { stdout, stderr, status } = node([
      '-r',
      preload,
      '--',
      LAUNCHER,
      '-o',
      '',
      '--',
      'caf\ufffd',
    ]);
    expect({ stdout, status }).to.deep.equal({ stdout: '', status: 3 });
    expect(stderr).to.match(/^getopt: .*not UTF-8.*\n$/);
  });

  it('has a manual page that mandoc finds clean', function () {
    needs(this, 'mandoc');
    expect(run('mandoc', ['-T', 'lint', 'man/getopt-long.1'])).to.deep.equal({
      stdout: '',
      stderr: '',
      status: 0,
    });
  });
});

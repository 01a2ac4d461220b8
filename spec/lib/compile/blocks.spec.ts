import { expect } from 'chai';
import {
  chmodSync,
  lstatSync,
  readFileSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, needs, run } from '../../support/programs';
import { bytesOf, compile, releasedScript, scriptWith } from './support';

/** Runs the command with each flag in turn, and returns a line with the status of each. */
const statusesOf = (path, ...flags) => flags.map((flag) => `${flag} ${compile(flag, path).status}`);

const EMPTY_BLOCK = '# >>> getopt-compile -o v\n# <<< getopt-compile\n';

describe('getopt-compile', () => {
  it('starts its output with the command that makes it again', function () {
    needs(this, 'bash');
    const { stdout } = compile(
      '-n',
      "it's $a\n\\",
      '-o',
      '',
      '--long',
      'a b,c*',
      '--function=f',
      '--variable=v',
    );
    const again = stdout.slice('# >>> '.length, stdout.indexOf('\n'));
    expect(
      run('bash', ['-c', again], { env: { PATH: `${ROOT}/bin:${process.env.PATH}` } }).stdout,
    ).to.equal(stdout);
    expect(compile('--check', scriptWith(stdout)).status).to.equal(0);
    expect(run('bash', ['-c', `${stdout}f --a; echo "$v"`]).stdout).to.equal(' --a --\n');
  });

  for (const [line, message] of [
    ['-l all', "missing option '-o'"],
    ['-o é', "the short option 'é' is not ASCII"],
    ['-o a -l :', 'empty long option'],
    ['-o a -n caf\ufffd', 'is not UTF-8 text'],
    ['-o a -- x', "extra operand 'x'"],
    ['-o a --function a-b', 'must be a name'],
    ['-o a --function printf', 'the shell reserves that name'],
    ...['status', 'argv', 'path', 'options', 'commands', 'OPTIND', 'LC_CTYPE'].map((name) => [
      `-o a --variable ${name}`,
      'the shell reserves that name',
    ]),
    ['-o a -s tcsh', "must be one of 'sh', 'bash'"],
    ['--embed -o a', "cannot be used with '-o'"],
    ['-o a --update x', "'--update' cannot be used with '-o'"],
    ['--check', 'missing operand <script>'],
    ['--remove', 'missing operand <script>'],
    ['--lint', 'missing operand <path>'],
    ['--force x', "'--force' needs '--embed', '--update' or '--remove'"],
    ['--check --force x', 'cannot be used with'],
    ['--lint --force x', 'cannot be used with'],
    ['--lint --embed x', 'cannot be used with'],
    ['--remove --update x', 'cannot be used with'],
    ['--check /', 'this is a directory'],
    ['--check /dev/null', 'is not a regular file'],
    ['--check no-such-file', 'no-such-file'],
  ]) {
    it(`refuses '${line}'`, () => {
      const { status, stdout, stderr } = compile(...line.split(' '));
      expect({ status, stdout }).to.deep.equal({ status: 2, stdout: '' });
      expect(stderr).to.include(message).and.not.include('    at ');
    });
  }

  it('updates each block through a symlink, and keeps every other byte and the mode', () => {
    const second = `  # >>> getopt-compile --function g -o "a:"'b'\\:\n\n  # <<< getopt-compile`;
    const path = scriptWith(`#!/bin/sh\r\n# caf\xe9 \xc3\xa9\n${EMPTY_BLOCK}\xff\n${second}`);
    const link = join(dirname(path), 'link');
    symlinkSync(path, link);
    chmodSync(path, 0o751);
    expect(compile('--check', path))
      .to.include({ status: 1 })
      .and.property('stderr')
      .that.includes(`${path}:3: `)
      .and.includes(`${path}:6: `);
    expect(compile('--update', link).status).to.equal(0);
    expect(compile('--check', path).status).to.equal(0);

    const body = (...args) => compile(...args).stdout.replace(/^.*\n/, '');
    const indented = body('--function=g', '-oa:b:').replace(/^(?=.)/gm, '  ');
    expect(bytesOf(path)).to.equal(
      `#!/bin/sh\r\n# caf\xe9 \xc3\xa9\n${compile('-o', 'v').stdout}\xff\n${second.split('\n')[0]}\n${indented.trimEnd()}`,
    );
    expect({
      mode: statSync(path).mode & 0o777,
      isLink: lstatSync(link).isSymbolicLink(),
      files: readdirSync(dirname(path)),
    }).to.deep.equal({ mode: 0o751, isLink: true, files: ['link', 'script'] });
  });

  it('takes -s bash, and still takes --f for --function', () => {
    expect(compile('-s', 'bash', '--f', 'one', '-n', '--f', '-oa').stdout)
      .to.include('\none() {')
      .and.include("-n '--f'");
  });

  it('still takes --l for --longoptions, in a marker too', () => {
    const { stdout } = compile('--l', 'all', '-oa');
    expect(stdout).to.include('# >>> getopt-compile --l all').and.include("-l 'all'");
    expect(compile('--check', scriptWith(stdout)).status).to.equal(0);
  });

  it('has one line of synopsis for each mode', () => {
    const [synopsis] = compile('--help').stdout.split('\n\n');
    const modes = synopsis.split('\n').map((line) => /getopt-compile (\S+)/.exec(line)![1]);
    expect(modes).to.have.members([
      '--lint',
      '--embed',
      '--update',
      '--remove',
      '--check',
      '--standalone',
      '-o',
    ]);
  });

  it('wraps the marker of a long table, and reads it back', () => {
    const names = Array.from({ length: 100 }, (_, index) => `option-number-${index}:`).join();
    const { stdout } = compile('-l', names, '-n', 'a b', '-o', 'a');
    const comments = stdout.split('\n').filter((line) => line.startsWith('#'));
    expect(Math.max(...comments.map(({ length }) => length))).to.be.at.most(100);
    expect(compile('--check', scriptWith(stdout)).status).to.equal(0);
  });

  it('leaves markers in here-documents and quotes alone', () => {
    const text = `cat <<-A # it's\n${EMPTY_BLOCK}\tA\nx=$(cat <<"B"\n${EMPTY_BLOCK}B\n)\necho '\n${EMPTY_BLOCK}' $((1 << 2)) "<<C" # <<D\n`;
    const path = scriptWith(text + EMPTY_BLOCK);
    expect(compile('--update', path).status).to.equal(0);
    expect(bytesOf(path)).to.equal(text + compile('-o', 'v').stdout);
  });

  const OLD = ['backup.sh', 'two-blocks.sh'].map((name) => releasedScript('0.2.0', name));
  const RECENT = ['0.3.0', '0.4.0'].flatMap((version) =>
    ['embedded.sh', 'fixed-call.sh'].map((name) => releasedScript(version, name)),
  );

  it('runs the blocks of every release as they are, finds them stale, and updates them', function () {
    needs(this, 'sh');
    for (const path of [...OLD, ...RECENT].map((text) => scriptWith(text))) {
      const use = () =>
        [
          ['x', '-vo', "it's", '--out=1'],
          ['--ver', '-z'],
        ].map((args) => run('sh', [path, ...args]));
      const before = use();
      expect(before[0].stdout).to.include(" -v -o 'it'\\''s' --output '1'");
      expect(statusesOf(path, '--check', '--update', '--check')).to.deep.equal([
        '--check 1',
        '--update 0',
        '--check 0',
      ]);
      expect(use()).to.deep.equal(before);
    }
  });

  it('turns a block of 0.4.0 into the block that --embed writes now, and saves no copy', () => {
    const path = scriptWith(RECENT[2]);
    expect(compile('--update', path)).to.include({ status: 0, stderr: '' });
    expect(bytesOf(path)).to.equal(
      RECENT[2].replace(/\t# >>>.*# <<<[^\n]*\n/s, () => compile('--embed').stdout),
    );
    expect(readdirSync(dirname(path))).to.deep.equal(['script']);
  });

  it('restores the help that the block of 0.3.0 changed, and saves no copy', function () {
    needs(this, 'sh', 'grep');
    const path = scriptWith(RECENT[0]);
    expect(compile('--update', path)).to.include({ status: 0, stderr: '' });
    expect(run('sh', [path, '-h']).stdout).to.equal(RECENT[0].split(/(?<=\n)/, 2).join(''));
    expect(readdirSync(dirname(path))).to.deep.equal(['script']);
  });

  it('updates a block of 0.3.0 wherever it is, and warns as --embed does', () => {
    const [, block] = /^(# >>>.*# <<<[^\n]*\n)/ms.exec(RECENT[0])!;
    const path = scriptWith(`#!/bin/sh\ntail -n +9 "$0"\nif :; then\n${block}fi\nenv getopt a\n`);
    for (const [flag, status] of [
      ['--check', 1],
      ['--update', 0],
      ['--check', 0],
      ['--embed', 0],
    ]) {
      const result = compile(flag, path);
      const lines = bytesOf(path).split('\n');
      const warned = result.stderr.match(/\d+(?=: warning)/g)!.map((line) => lines[+line - 1]);
      expect({ status: result.status, warned }, flag).to.deep.equal({
        status,
        warned: ['tail -n +9 "$0"', 'env getopt a'],
      });
    }
  });

  it('saves a script with a block of 0.2.0 beside it, for its owner alone, and says where', () => {
    const text = OLD[0].replace('\n}\n', '\n\tcase $1 in help) usage ;; esac\n}\n');
    const path = scriptWith(text);
    writeFileSync(`${path}.orig`, 'older');
    expect(compile('--update', path).stderr).to.include(`saved as ${path}.orig.1`);
    expect({ older: bytesOf(`${path}.orig`), saved: bytesOf(`${path}.orig.1`) }).to.deep.equal({
      older: 'older',
      saved: text,
    });
    if (process.platform !== 'win32') expect(statSync(`${path}.orig.1`).mode & 0o077).to.equal(0);
    expect(compile('--check', path).status).to.equal(0);
  });

  for (const [kind, make] of Object.entries({
    'for parse_options': () => compile('-ov').stdout,
    'for getopt': () => compile('--embed').stdout,
  })) {
    it(`names a foreign line in a block ${kind}, and drops it only with --force`, () => {
      const lines = make().split('\n');
      for (const index of [1, 20, lines.length - 2]) {
        const text = lines.toSpliced(index, 0, 'precious=1').join('\n');
        const path = scriptWith(text);
        const { status, stderr } = compile('--update', path);
        expect({ status, text: bytesOf(path) }).to.deep.equal({ status: 2, text });
        expect(compile('--check', path).status).to.equal(1);
        expect(stderr).to.include(`${path}:${index + 1}: error: this line is inside a block`);
        expect(compile('--update', '--force', path).status).to.equal(0);
        expect(bytesOf(path)).not.to.include('precious');
        expect(bytesOf(`${path}.orig`)).to.equal(text);
      }
    });
  }

  it('refuses a block of 0.3.0 that was edited', () => {
    const path = scriptWith(RECENT[0].replace('_g_end() {', '_g_end() { mine'));
    expect(compile('--update', path)).to.include({ status: 2 });
  });

  it('finds a block edited by any change of layout that matters to sh', () => {
    const block = compile('--embed').stdout;
    for (const [from, to] of [
      [' ;;\n', ' ;\n'],
      ['_expected=anything\n', '_expected=anything '],
      ['_expected=anything\n', '_expected=anything \\\n'],
      ['shift\n', 'shift\xa0\n'],
      ['&& _is_posix', '& & _is_posix'],
      ['2>&- &&', '2 >&- &&'],
      ['set --\n', 'set --\r\n'],
      ['set --\n', 'set -- # mine\n'],
    ]) {
      expect(block).to.include(from);
      expect(compile('--check', scriptWith(block.replace(from, to))).status, to).to.equal(1);
    }
  });

  it('follows a changed marker without --force', () => {
    const path = scriptWith(compile('-o', 'v', '-n', 'a b').stdout.replace("'a b'", 'ab'));
    expect(statusesOf(path, '--check', '--update')).to.deep.equal(['--check 1', '--update 0']);
    expect(bytesOf(path)).to.equal(compile('-o', 'v', '-n', 'ab').stdout);
  });

  it('finds a block fresh after shfmt, and one of 0.3.0 unedited', function () {
    needs(this, 'shfmt');
    for (const flags of [[], ['-s', '-i', '4', '-ci', '-bn', '-sr', '-fn']]) {
      const now = scriptWith(compile('--embed').stdout + compile('-ov').stdout);
      const old = scriptWith(RECENT[0]);
      expect(run('shfmt', ['-w', ...flags, now]).status).to.equal(0);
      expect(run('shfmt', ['-w', ...flags.slice(1), old]).status).to.equal(0);
      expect(compile('--check', now).stderr).to.equal('');
      expect(compile('--update', old).stderr).to.equal('');
    }
  });

  it('takes a variable whose name starts with that of the function', function () {
    needs(this, 'sh');
    const { stdout } = compile('-oa', '--function', 'opts', '--variable', 'opts_out');
    expect(run('sh', ['-c', `${stdout}opts -a; echo "$opts_out"`]).stdout).to.equal(' -a --\n');
  });

  it("keeps a checkout's CRLF", () => {
    const path = scriptWith(EMPTY_BLOCK);
    compile('--update', path);
    writeFileSync(path, bytesOf(path).replaceAll('\n', '\r\n'));
    expect(compile('--check', path).status).to.equal(0);
  });

  for (const [text, message] of [
    ['echo\n', ': the script has no block: no line has the marker'],
    [`${EMPTY_BLOCK}# >>> getopt-compile -o a\necho\n`, ':3: this block is not closed'],
    [`# >>> getopt-compile -o a\n${EMPTY_BLOCK}`, ':1: this block is not closed'],
    [
      '{ # >>> getopt-compile --embed\n:\n',
      ":1: this block is not closed; add '} # <<< getopt-compile'",
    ],
    [`${EMPTY_BLOCK}\n# <<< getopt-compile\n`, ':4: this closing marker has no opening marker'],
    [EMPTY_BLOCK.replace('# <', '} # <'), ':1: only one marker of this block follows a brace'],
    [EMPTY_BLOCK.replace('v', "'v"), ':1: cannot parse the marker'],
    [EMPTY_BLOCK.replace('v', '"$(touch ran)"'), ':1: cannot parse the marker'],
    [
      EMPTY_BLOCK.replace('v', 'v -n "$PROG"'),
      ':1: cannot parse the marker at "$PROG": variables and commands are not expanded in a marker; if the arguments are known only at run time, use --embed',
    ],
    [EMPTY_BLOCK.replace('v', 'v \\'), ':1: this marker ends in a backslash'],
    [EMPTY_BLOCK.replace('\n', '\nmine\n'), ':2: error: this line is inside a block'],
    [EMPTY_BLOCK + EMPTY_BLOCK, ':3: the block on line 1 already defines parse_options'],
    [
      `cat <<'EOF'\n${EMPTY_BLOCK}EOF\n`,
      ": the script has no block: '# >>> getopt-compile' appears only in a here-document",
    ],
    [EMPTY_BLOCK.replace('v', 'v -x'), ":1: invalid option -- 'x'"],
    [EMPTY_BLOCK.replace('v', 'v --help'), ':1: --help is not allowed in a marker'],
  ]) {
    it(`changes nothing, and says${message}`, () => {
      const good = scriptWith(EMPTY_BLOCK);
      const bad = scriptWith(text);
      const { status, stderr } = compile('--update', good, bad);
      expect({ status, good: bytesOf(good), bad: bytesOf(bad) }).to.deep.equal({
        status: 2,
        good: EMPTY_BLOCK,
        bad: text,
      });
      expect(stderr).to.include(bad + message);
    });
  }

  it('has a manual page that mandoc finds clean, with every option of --help', function () {
    needs(this, 'mandoc');
    expect(run('mandoc', ['-T', 'lint', 'man/getopt-compile.1'])).to.deep.equal({
      status: 0,
      stdout: '',
      stderr: '',
    });
    const page = readFileSync(join(ROOT, 'man/getopt-compile.1'), 'utf8');
    for (const name of compile('--help').stdout.match(/(?<= -)-\w+/g)!)
      expect(page).to.include(`Fl ${name}`);
  });
});

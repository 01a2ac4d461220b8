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
import { ROOT, needs, node, run } from '../../support/programs';
import { fileWith } from '../../support/runner';

const compile = (...args) => node([join(ROOT, 'bin/getopt-compile'), ...args]);
const bytesOf = (path) => readFileSync(path, 'latin1');
const scriptWith = (text) => fileWith(Buffer.from(text, 'latin1'), 'script');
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
    expect(compile('--check', fileWith(stdout)).status).to.equal(0);
    expect(run('bash', ['-c', `${stdout}f --a; echo "$v"`]).stdout).to.equal(' --a --\n');
  });

  for (const [line, message] of [
    ['-l all', "missing option '-o'"],
    ['-o é', "the short option 'é' is not ASCII"],
    ['-o a -l :', 'empty long option'],
    ['-o a -n caf\ufffd', 'is not UTF-8 text'],
    ['-o a -- x', "extra operand 'x'"],
    ['-o a --function a-b', 'must be a name'],
    ['-o a --function printf', 'the shell needs that name'],
    ['-o a --variable parse_options_out', "as the function's own do"],
    ...['status', 'argv', 'path', 'options', 'commands', 'OPTIND', 'LC_CTYPE'].map((name) => [
      `-o a --variable ${name}`,
      'the shell needs that name',
    ]),
    ['-o a -s tcsh', "must be one of 'sh', 'bash'"],
    ['--embed -o a', "cannot be used with '-o'"],
    ['-o a --update x', "'--update' cannot be used with '-o'"],
    ['--check', 'missing operand <script>'],
    ['--check /', 'is not a regular file'],
    ['--check no-such-file', 'no-such-file'],
  ]) {
    it(`refuses '${line}'`, () => {
      const { status, stdout, stderr } = compile(...line.split(' '));
      expect([status, stdout]).to.deep.equal([2, '']);
      expect(stderr).to.include(message).and.not.include('    at ');
    });
  }

  it('updates each block through a symlink, and keeps every other byte and the mode', () => {
    const second = `  # >>> getopt-compile --function g -o "a:"'b'\\:\n\n  # <<< getopt-compile`;
    const path = scriptWith(`#!/bin/sh\r\n# caf\xe9 \xc3\xa9\n${EMPTY_BLOCK}\xff\n${second}`);
    const link = join(dirname(path), 'link');
    symlinkSync(path, link);
    chmodSync(path, 0o751);
    const before = statSync(path).ino;
    expect(compile('--check', path))
      .to.include({ status: 1 })
      .and.property('stderr')
      .that.includes(`${path}:3: `)
      .and.includes(`${path}:6: `);
    expect([compile('--update', link).status, compile('--check', path).status]).to.deep.equal([
      0, 0,
    ]);

    const body = (...args) => compile(...args).stdout.replace(/^.*\n/, '');
    const indented = body('--function=g', '-oa:b:').replace(/^(?=.)/gm, '  ');
    expect(bytesOf(path)).to.equal(
      `#!/bin/sh\r\n# caf\xe9 \xc3\xa9\n${compile('-o', 'v').stdout}\xff\n${second.split('\n')[0]}\n${indented.trimEnd()}`,
    );
    expect([
      statSync(path).mode & 0o777,
      lstatSync(link).isSymbolicLink(),
      readdirSync(dirname(path)),
    ]).to.deep.equal([0o751, true, ['link', 'script']]);
    expect(statSync(path).ino, 'a new file took its place').not.to.equal(before);
  });

  it('takes -s bash, and still takes --f for --function', () => {
    expect(compile('-s', 'bash', '--f', 'one', '-n', '--f', '-oa').stdout)
      .to.include('\none() {')
      .and.include("_g_name='--f'");
  });

  it('wraps the marker of a long table, and reads it back', () => {
    const names = Array.from({ length: 100 }, (_, index) => `option-number-${index}:`).join();
    const { stdout } = compile('-l', names, '-n', 'a b', '-o', 'a');
    const comments = stdout.split('\n').filter((line) => line.startsWith('#'));
    expect(Math.max(...comments.map(({ length }) => length))).to.be.at.most(100);
    expect(compile('--check', scriptWith(stdout)).status).to.equal(0);
  });

  it('leaves markers in here-documents and quotes alone', () => {
    const text = `cat <<-A; x=$(cat <<"B" # it's\n${EMPTY_BLOCK}\tA\n${EMPTY_BLOCK}B\n)\necho '\n${EMPTY_BLOCK}' $((1 << 2)) "<<C" # <<D\n`;
    const path = scriptWith(text + EMPTY_BLOCK);
    expect(compile('--update', path).status).to.equal(0);
    expect(bytesOf(path)).to.equal(text + compile('-o', 'v').stdout);
  });

  const OLD = ['backup.sh', 'two-blocks.sh'].map((name) =>
    bytesOf(join(ROOT, 'spec/fixtures/released-0.2.0/scripts', name)),
  );

  it('runs the blocks of 0.2.0 as they are, finds them stale, and renews them', function () {
    needs(this, 'sh');
    for (const path of OLD.map(scriptWith)) {
      const use = () =>
        [
          ['x', '-vo', "it's", '--out=1'],
          ['--ver', '-z'],
        ].map((args) => run('sh', [path, ...args]));
      const before = use();
      expect(before[0].stdout).to.include(" -v -o 'it'\\''s' --output '1'");
      const statuses = ['--check', '--update', '--check'].map((flag) => compile(flag, path).status);
      expect([statuses, use()]).to.deep.equal([[1, 0, 0], before]);
    }
  });

  for (const [kind, make] of Object.entries({
    'of 0.2.0': () => OLD[0],
    'for parse_options': () => compile('-ov').stdout,
    'for getopt': () => compile('--embed').stdout,
  })) {
    it(`names a foreign line in a block ${kind}, and drops it only with --force`, () => {
      const lines = make().split('\n');
      const [start, end] = ['# >>>', '# <<<'].map((mark) =>
        lines.findIndex((line) => line.startsWith(mark)),
      );
      for (const index of [start + 1, start + 20, end]) {
        const text = lines.toSpliced(index, 0, 'precious=1').join('\n');
        const path = scriptWith(text);
        const { status, stderr } = compile('--update', path);
        expect([status, bytesOf(path), compile('--check', path).status]).to.deep.equal([
          2,
          text,
          1,
        ]);
        expect(stderr).to.include(`${path}:${index + 1}: this line is inside a block`);
        expect(compile('--update', '--force', path).status).to.equal(0);
        expect(bytesOf(path)).not.to.include('precious');
      }
    });
  }

  it('follows a changed marker without --force', () => {
    const path = scriptWith(compile('-o', 'v', '-n', 'a b').stdout.replace("'a b'", 'ab'));
    expect([compile('--check', path).status, compile('--update', path).status]).to.deep.equal([
      1, 0,
    ]);
    expect(bytesOf(path)).to.equal(compile('-o', 'v', '-n', 'ab').stdout);
  });

  it('finds a block fresh after shfmt, and one of 0.2.0 unedited', function () {
    needs(this, 'shfmt');
    for (const flags of [[], ['-i', '4', '-ci', '-bn', '-sr', '-fn']]) {
      const [now, old] = [compile('--embed').stdout + compile('-ov').stdout, OLD[0]].map(
        scriptWith,
      );
      expect(run('shfmt', ['-w', ...flags, now, old]).status).to.equal(0);
      expect(
        [compile('--check', now), compile('--update', old)].map(({ stderr }) => stderr),
      ).to.deep.equal(['', '']);
    }
  });

  it('keeps an embedded block under 10 kB, and one for parse_options under 6 kB', () => {
    expect(compile('--embed').stdout).to.have.length.below(10000);
    expect(compile('-o', 'rne:k:w', '-l', 'verbose,include:').stdout).to.have.length.below(6000);
  });

  describe('--embed', () => {
    for (const [kind, head, rest] of [
      ['a header', '#!/usr/bin/env -S bash -e\n# caf\xe9\n\n# more\n', '\n\xff=1\n# last'],
      ['CRLF', '#!/bin/sh\r\n', 'echo\r\n'],
      ['no #! line', '', 'echo\n'],
      ['a byte order mark', '\xef\xbb\xbf', 'echo\n'],
      ['data at its end', '#!/bin/sh\n', "exit\n\0'\x01"],
    ]) {
      it(`adds a block to a script with ${kind}, keeps every other byte, and does so once`, () => {
        const path = scriptWith(head + rest);
        const block = compile('--embed').stdout.replaceAll('\n', kind === 'CRLF' ? '\r\n' : '\n');
        for (const flag of ['--embed', '--embed', '--update', '--check']) {
          expect([compile(flag, path).status, bytesOf(path)]).to.deep.equal([
            0,
            head + block + rest,
          ]);
        }
      });
    }

    for (const [text, message] of [
      ['#!/bin/tcsh\n', ":1: this is not a script for a Bourne shell, but for 'tcsh'"],
      [
        '#!/usr/bin/env python3\n',
        ":1: this is not a script for a Bourne shell, but for 'python3'",
      ],
      ['#!/bin/sh\n\ngetopt () { :; }\n', ':3: the script defines a getopt of its own'],
      ['if :; then function getopt { :; }; fi\n', ':1: the script defines a getopt of its own'],
      ['\xff\xfe#\0!\0', ': this is not text'],
    ]) {
      it(`changes nothing, and says${message}`, () => {
        const path = scriptWith(text);
        const { status, stderr } = compile('--embed', path);
        expect([status, bytesOf(path)]).to.deep.equal([2, text]);
        expect(stderr).to.include(path + message);
      });
    }

    it('warns of each call that a function cannot catch, by its new line', () => {
      const calls = ['x=$(/usr/bin/getopt a)', 'command getopt a', 'env A=1 getopt a'];
      const others = [
        '# /usr/bin/getopt',
        'command -v getopt',
        'my_getopt() { getopt; }',
        '/bin/getopts',
      ];
      const path = scriptWith([...calls, ...others].join('\n'));
      const { status, stderr } = compile('--embed', path);
      const lines = bytesOf(path).split('\n');
      const warned = stderr.match(/(?<=:)\d+(?=: warning)/g)!.map((line) => lines[+line - 1]);
      expect([status, warned]).to.deep.equal([0, calls]);
    });
  });

  it("keeps a checkout's CRLF", () => {
    const path = scriptWith(EMPTY_BLOCK);
    compile('--update', path);
    writeFileSync(path, bytesOf(path).replaceAll('\n', '\r\n'));
    expect(compile('--check', path).status).to.equal(0);
  });

  for (const [text, message] of [
    ['echo\n', ': no line starts with'],
    [`${EMPTY_BLOCK}# >>> getopt-compile -o a\necho\n`, ':3: this block is not closed'],
    [`# >>> getopt-compile -o a\n${EMPTY_BLOCK}`, ':1: this block is not closed'],
    [`${EMPTY_BLOCK}\n# <<< getopt-compile\n`, ':4: this marker closes no block'],
    [EMPTY_BLOCK.replace('v', "'v"), ':1: cannot read the marker'],
    [EMPTY_BLOCK.replace('v', '"$(touch ran)"'), ':1: cannot read the marker'],
    [
      EMPTY_BLOCK.replace('v', 'v -n "$PROG"'),
      ':1: cannot read the marker from "$PROG" on: a marker expands nothing; for a call that is known only when the script runs, use --embed',
    ],
    [EMPTY_BLOCK.replace('v', 'v \\'), ':1: this marker ends in a backslash'],
    [EMPTY_BLOCK.replace('\n', '\nmine\n'), ':2: this line is inside a block'],
    [EMPTY_BLOCK + EMPTY_BLOCK, ':3: the block on line 1 defines parse_options too'],
    [
      `cat <<'EOF'\n${EMPTY_BLOCK}EOF\n`,
      ": no line starts with '# >>> getopt-compile', but in a here-document",
    ],
    [EMPTY_BLOCK.replace('v', 'v -x'), ":1: invalid option -- 'x'"],
    [EMPTY_BLOCK.replace('v', 'v --help'), ':1: --help does not belong'],
  ]) {
    it(`changes nothing, and says${message}`, () => {
      const [good, bad] = [scriptWith(EMPTY_BLOCK), scriptWith(text)];
      const { status, stderr } = compile('--update', good, bad);
      expect([status, bytesOf(good), bytesOf(bad)]).to.deep.equal([2, EMPTY_BLOCK, text]);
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
    for (const name of compile('--help').stdout.match(/(?<=\[-)-\w+/g)!)
      expect(page).to.include(`Fl ${name}`);
  });
});

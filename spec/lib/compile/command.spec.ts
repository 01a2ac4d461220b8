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
    const second = `  # >>> getopt-compile --function g -o "a:"'b'\\:\n  old\n  # <<< getopt-compile`;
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

    const body = (...args) => compile(...args).stdout.replace(/^.*\n|.*\n$/g, '');
    const indented = body('--function=g', '-oa:b:').replace(/^(?=.)/gm, '  ');
    expect(bytesOf(path)).to.equal(
      `#!/bin/sh\r\n# caf\xe9 \xc3\xa9\n${EMPTY_BLOCK.replace('\n', () => `\n${body('-ov')}`)}\xff\n${second.replace('  old\n', () => indented)}`,
    );
    expect([
      statSync(path).mode & 0o777,
      lstatSync(link).isSymbolicLink(),
      readdirSync(dirname(path)),
    ]).to.deep.equal([0o751, true, ['link', 'script']]);
    expect(statSync(path).ino, 'a new file took its place').not.to.equal(before);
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

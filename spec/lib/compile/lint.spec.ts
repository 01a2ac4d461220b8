import { expect } from 'chai';
import { chmodSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { embeddedBlock } from '../../../lib/compile/blocks/block';
import { standaloneProgram } from '../../../lib/compile/body';
import { lintPaths } from '../../../lib/compile/modes/lint-paths';
import { ROOT, needs, node } from '../../support/programs';
import { COMPILE, bytesOf, casesIn, directoryWith, releasedScript } from './support';

const BLOCK = `${embeddedBlock().join('\n')}\n`;
const CALL = 'options=$(getopt -o v -l verbose -- "$@")\n';
const SH = '#!/bin/sh\n';

function findingsAt(root, paths = ['.']) {
  const { diagnostics, readErrors } = lintPaths(paths.map((path) => join(root, path)));
  expect(readErrors).to.deep.equal([]);
  return diagnostics.map(({ path, line, code }) => `${relative(root, path)}:${line + 1} ${code}`);
}

const findingsIn = (files, paths?) => findingsAt(directoryWith(files), paths);
const codesFor = (text) => findingsIn({ 'a.sh': text }).map((finding) => finding.split(' ')[1]);
const lint = (cwd, ...paths) => node([COMPILE, '--lint', ...paths], { cwd });

describe('getopt-compile --lint', () => {
  it('prints one line for each finding, changes nothing, and exits with 1', () => {
    const text = `${SH}${CALL}brew list gnu-getopt\n`;
    const cwd = directoryWith({ 'bin/tool': text, 'fine.sh': 'echo\n' });
    const { status, stdout, stderr } = lint(cwd, '.');
    expect({ status, stderr, text: bytesOf(join(cwd, 'bin/tool')) }).to.deep.equal({
      status: 1,
      stderr: '',
      text,
    });
    expect(stdout).to.match(
      /^bin.tool:2: error: .*; run 'getopt-compile --embed' .* \[missing-block\]\nbin.tool:3: warning: .*, delete .* \[platform-workaround\]\n$/,
    );
    expect(lint(cwd, 'fine.sh')).to.deep.equal({ status: 0, stdout: '', stderr: '' });
  });

  it('goes on after an unreadable path, a loop of links and a binary file, and exits with 2', function () {
    needs(this, 'sh');
    const cwd = directoryWith({ 'binary.sh': `\x7fELF\0${CALL}`, 'z\x1b.sh': CALL });
    symlinkSync('loop', join(cwd, 'loop'));
    symlinkSync('.', join(cwd, 'self'));
    symlinkSync('nowhere', join(cwd, 'dangling.sh'));
    symlinkSync('z\x1b.sh', join(cwd, 'alias.sh'));
    const { status, stdout, stderr } = lint(cwd, 'missing', 'loop', '/dev/null', '.');
    expect({ status, places: stdout.match(/^.*(?=: error)/gm), stderr }).to.deep.equal({
      status: 2,
      places: ['z\\x1b.sh:1'],
      stderr:
        'getopt-compile: cannot read missing: no such file or directory\n' +
        'getopt-compile: cannot read loop: too many symbolic links encountered\n',
    });
  });

  it('goes on after a file and a directory that it may not read', function () {
    needs(this, 'sh');
    const cwd = directoryWith({ 'a.sh': CALL, 'b/b.sh': CALL, 'c.sh': CALL });
    const asNobody = join(directoryWith({ 'drop.js': '' }), 'drop.js');
    // Root can read anything, so it gives up its rights once the command has been loaded.
    writeFileSync(
      asNobody,
      `const fs = require('fs'), { readdirSync } = fs;
      fs.readdirSync = (...args) => { if (process.geteuid() === 0) process.seteuid(65534); return readdirSync(...args); };
      const { readFileSync } = fs;
      fs.readFileSync = (...args) => { const user = process.geteuid(); process.seteuid(process.getuid()); try { return readFileSync(...args); } finally { process.seteuid(user); } };`,
    );
    chmodSync(cwd, 0o755);
    for (const name of ['a.sh', 'b']) chmodSync(join(cwd, name), 0);
    const { status, stdout, stderr } = node(['-r', asNobody, COMPILE, '--lint', '.'], { cwd });
    chmodSync(join(cwd, 'b'), 0o755);
    expect({
      status,
      places: stdout.match(/^.*(?=: error)/gm),
      unread: stderr.match(/\S+(?=: permission denied)/g),
    }).to.deep.equal({
      status: 2,
      places: ['c.sh:1'],
      unread: ['a.sh', 'b'],
    });
  });

  it('reads a file whose name is not UTF-8', function () {
    needs(this, '/proc/self');
    const root = directoryWith({});
    writeFileSync(Buffer.from(join(root, 'caf\xe9.sh'), 'latin1'), CALL);
    expect(findingsAt(root)).to.have.length(1);
  });

  it('takes a file for a script by its #! line or its extension, even if it is named', () => {
    const scripts = {
      'a.bash': CALL,
      'b.ksh': CALL,
      'c.sh.in': `#!@BASH@\n${CALL}`,
      d: `#!/usr/bin/env zsh\n${CALL}`,
      e: `\xef\xbb\xbf#!/bin/sh\r\n${CALL.replace('\n', '\r\n')}`,
    };
    const others = {
      'README.md': CALL,
      plain: CALL,
      'perl.sh': `#!/usr/bin/perl\n${CALL}`,
      'tool.csh': CALL,
      'template.in': `#!@AWK@\n${CALL}`,
    };
    const root = directoryWith({
      ...scripts,
      ...others,
      '.git/hooks/a.sh': CALL,
      'x/node_modules/a.sh': CALL,
    });
    const namesIn = (findings) => findings.map((finding) => finding.split(':')[0]);
    expect(namesIn(findingsAt(root))).to.deep.equal(Object.keys(scripts));
    expect(findingsAt(root, Object.keys(others))).to.deep.equal([]);
    expect(findingsAt(root, ['d', 'd', '.'])).to.have.length(Object.keys(scripts).length);
  });

  for (const code of casesIn(String.raw`
    set -- $(getopt ab: $*); head "$0"
    command getopt "ab:$more" "$@"
    while getopts ab: option; do head "$0"; done
    brew install gnu-getopt; [ -x "$(command -v getopt)" ]
    echo "getopt -o a"; for f in getopt getenv; do check $f; done # getopt -o a
    getopt() { :; }
    if (`)) {
    it(`finds nothing in a script that does not need util-linux's getopt: ${code}`, () =>
      expect(codesFor(`${SH}${code}\n`)).to.deep.equal([]));
  }

  for (const [code, expected] of [
    ['getopt -o a -- "$@"', ['missing-block']],
    ['getopt -T', ['missing-block']],
    ['getopt -T\ngetopt -o a', ['missing-block']],
    ['flags="-o a"; getopt $flags', ['missing-block']],
    ['eval "set -- \\$(getopt -o a)"', ['missing-block']],
    ['G=$(command -v getopt); $G -l all -o a', ['missing-block']],
    ['getopt "$1" "$@"', ['unknown-call-form']],
    ['/usr/bin/getopt -o a', ['missing-block', 'bypasses-function']],
    ['$GETOPT -o a', ['missing-block', 'indirect-call']],
    ['getopt -o a\nhead "$0"', ['missing-block', 'reads-itself']],
    ['getopt() { "$G" "$@"; }\ngetopt -o a', ['defines-getopt']],
    ['# getopt-compile disable=missing-block\ngetopt -o a', []],
    [`${BLOCK}${CALL}`, []],
    [`${BLOCK}${CALL}cut -c3- "$0"`, ['may-read-itself']],
    [`${CALL}${BLOCK}`, ['call-before-block']],
    [`${BLOCK.replace('\n', '\nmine\n')}${CALL}`, ['edited-block']],
    [`# getopt-compile disable=edited-block\n${BLOCK.replace('\n', '\nmine\n')}${CALL}`, []],
    [`# >>> getopt-compile --embed\n${CALL}`, ['invalid-script']],
  ] as [string, string[]][]) {
    it(`reports [${expected.join(', ')}] for: ${JSON.stringify(code.replace(/\{ # >>>.*<<<[^\n]*/s, 'BLOCK'))}`, () =>
      expect(codesFor(`${SH}${code}\n`)).to.deep.equal(expected));
  }

  it('reports CR line endings only in a script that uses getopt', () => {
    expect(codesFor('#!/bin/sh\rgetopt -o a\r')).to.deep.equal(['invalid-script']);
    expect(codesFor('#!/bin/sh\r. ./getopt.sh\r')).to.deep.equal([]);
  });

  it('reports the blocks of every earlier release as stale, and nothing else', () => {
    for (const version of ['0.2.0', '0.3.0', '0.4.0']) {
      for (const name of readdirSync(join(ROOT, `spec/fixtures/released-${version}/scripts`))) {
        const codes = new Set(codesFor(releasedScript(version, name)));
        expect([...codes], `${version} ${name}`).to.deep.equal(['stale-block']);
      }
    }
  });

  for (const command of [
    '. "$(dirname "$0")/../lib/common.sh"',
    'root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd); source "$root/lib/common.sh"',
    '. "${0%/*}/../lib/common.sh"',
    '. "$(git rev-parse --show-toplevel)/lib/common.sh"',
    '. ./lib/common.sh',
    'for file in "$(dirname "$0")"/../lib/*.sh; do . "$file"; done',
    '# shellcheck source=lib/common.sh\n. "$library"',
  ]) {
    it(`finds the block in a library, even for one script alone: ${command}`, () => {
      const files = { 'bin/tool': `${SH}${command}\n${CALL}head "$0"\n`, 'lib/common.sh': BLOCK };
      expect(findingsIn(files, ['bin/tool'])).to.deep.equal([]);
      expect(findingsIn({ ...files, 'lib/common.sh': '' })).to.have.length(2);
    });
  }

  it('finds a library that is sourced from its installed path, if its name is unique', () => {
    const files = { tool: `${SH}. /no/such/share/common.sh\n${CALL}`, 'lib/common.sh': BLOCK };
    expect(findingsIn(files)).to.deep.equal([]);
    expect(findingsIn({ ...files, 'other/common.sh': '' })).to.deep.equal(['tool:3 missing-block']);
  });

  it('lets a block serve its file, the scripts that source it, and their other libraries', () => {
    const files = {
      'block.sh': BLOCK,
      'common.sh': '. ./block.sh\n. ./common.sh\n',
      'parse.sh': CALL,
      tool: `${SH}. ./common.sh\n. ./parse.sh\n./child.sh\n`,
      'child.sh': CALL,
    };
    expect(findingsIn(files)).to.deep.equal(['child.sh:1 missing-block']);
  });

  it('reports a call in a library once, even if only the scripts that source it are named', () => {
    const files = { a: `${SH}. ./parse\n`, b: `${SH}. ./parse\n`, parse: CALL };
    expect(findingsIn(files, ['a', 'b'])).to.deep.equal(['parse:1 missing-block']);
  });

  it("takes a library's $0 and variables from the script that sources it", () => {
    const library = `${BLOCK}usage() { head "$0"; }\n$GETOPT -o a\n`;
    const codesWith = (script) =>
      findingsIn({ 'lib.sh': library, tool: SH + script }).map((each) => each.split(' ')[1]);
    expect(codesWith('GETOPT=getopt\n. ./lib.sh\n')).to.deep.equal([]);
    expect(codesWith('. ./lib.sh\n')).to.deep.equal(['indirect-call']);
    expect(codesWith('')).to.deep.equal(['may-read-itself', 'indirect-call']);
  });

  it('accepts a copy of getopt.sh and the standalone program', () => {
    const engine = bytesOf(join(ROOT, 'lib/sh/getopt.sh'));
    const files = {
      'getopt.sh': engine,
      getopt: standaloneProgram(),
      pasted: SH + engine + CALL,
      sourcing: `${SH}. ./getopt.sh\n${CALL}`,
    };
    expect(findingsIn(files)).to.deep.equal([]);
  });

  it('searches for a library up to the root of the repository', () => {
    const root = directoryWith({
      'a/b/c/tool': `${SH}. "$ROOT/lib/x.sh"\n${CALL}`,
      'lib/x.sh': BLOCK,
    });
    expect(findingsAt(root, ['a'])).to.deep.equal(['a/b/c/tool:3 missing-block']);
    mkdirSync(join(root, '.git'));
    expect(findingsAt(root, ['a'])).to.deep.equal([]);
  });
});

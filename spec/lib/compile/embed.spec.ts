import { expect } from 'chai';
import { readdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { embeddedBlock } from '../../../lib/compile/blocks/block';
import { planScript } from '../../../lib/compile/modes/script-plan';
import { needs, node, run } from '../../support/programs';
import { oneOf, sample } from '../../support/random';
import { COMPILE, bytesOf, compile, releasedScript, scriptWith } from './support';
import fc from 'fast-check';

const BLOCK = `${embeddedBlock().join('\n')}\n`;

describe('getopt-compile --embed', () => {
  for (const [text, message, name] of [
    ['#!/bin/tcsh\n', ":1: error: this is a script for 'tcsh', not for a Bourne shell"],
    [
      '#!/usr/bin/env python3\n',
      ":1: error: this is a script for 'python3', not for a Bourne shell",
    ],
    ['#!@PERL@ -w\n', ":1: error: this is a script for 'perl', not for a Bourne shell"],
    ['#!/usr/bin/env nix-shell\n#! nix-shell -i ruby\n', ":1: error: this is a script for 'ruby'"],
    [
      'include rules\n',
      ':1: error: the file name suggests that this is not a shell script',
      'Makefile',
    ],
    ['# build\nall: tool\n\tgetopt a\n', ':2: error: this does not look like a shell script'],
    ['FROM debian\nRUN getopt a\n', ':1: error: this does not look like a shell script'],
    ['steps:\n  - run: getopt a\n', ':1: error: this does not look like a shell script'],
    [
      '#!/bin/sh\ntail -n +4 "$0" | gzip -d\nexit\n\x1f\x8b\0',
      ':2: error: the script reads its own text',
    ],
  ]) {
    it(`changes nothing without --force, and says${message}`, () => {
      const other = scriptWith('echo\n');
      const path = scriptWith(text, name);
      const { status, stderr } = compile('--embed', other, path);
      expect({ status, other: bytesOf(other), text: bytesOf(path) }).to.deep.equal({
        status: 2,
        other: 'echo\n',
        text,
      });
      expect(stderr)
        .to.include(path + message)
        .and.match(/^.*--standalone.*\ngetopt-compile: no script was changed\n$/);
      expect(compile('--embed', '--force', path).status).to.equal(0);
      expect(bytesOf(path)).to.include('getopt() (');
    });
  }

  it('refuses UTF-16, CR line endings and a file over its limit', () => {
    const large = scriptWith('');
    truncateSync(large, 100e6 + 1);
    expect(compile('--embed', scriptWith('\xff\xfe#\0!\0')).stderr).to.include(
      'this is not a text file',
    );
    expect(compile('--embed', large).stderr).to.include('is over 100 MB');
    for (const flag of ['--embed', '--update']) {
      const { status, stderr } = compile(flag, scriptWith('#!/bin/sh\rgetopt -o a\r'));
      expect(status).to.equal(2);
      expect(stderr).to.include('the lines end in a carriage return');
    }
  });

  for (const stream of ['/dev/fd/3 3<"$1"', '/dev/stdin <"$1"', '"$1.link" 3<"$1"', '/dev/null']) {
    it(`refuses the stream ${stream}`, function () {
      needs(this, 'sh', '/dev/fd');
      const path = scriptWith('echo\n');
      symlinkSync('/dev/fd/3', `${path}.link`);
      const { status, stderr } = run('sh', ['-c', `"$0" --embed ${stream}`, COMPILE, path]);
      expect({ status, text: bytesOf(path) }).to.deep.equal({ status: 2, text: 'echo\n' });
      expect(stderr).to.include('this is not a regular file');
    });
  }

  it('refuses a script that is saved after it was read, and keeps the new text', () => {
    const path = scriptWith('echo\n');
    const editor = join(dirname(path), 'editor.js');
    // The script is saved as soon as the command has closed it for the first time.
    writeFileSync(
      editor,
      `const fs = require('fs'), { openSync, closeSync } = fs, path = ${JSON.stringify(path)};
      let opened;
      fs.openSync = (name, ...rest) => { const fd = openSync(name, ...rest); if (String(name) === path) opened ??= fd; return fd; };
      fs.closeSync = (fd) => { closeSync(fd); if (fd === opened) { opened = -1; fs.writeFileSync(path, 'edited'); } };`,
    );
    const { status, stderr } = node(['-r', editor, COMPILE, '--embed', path]);
    expect({ status, text: bytesOf(path) }).to.deep.equal({ status: 2, text: 'edited' });
    expect(stderr).to.include(`cannot write ${path}: the file changed after it was read`);
  });

  for (const [kind, head, rest] of [
    ['a header', '#!/usr/bin/env -S bash -e\n# caf\xe9\n\n# more\n\n', '\n\xff=1\n# last'],
    ['CRLF', '#!/bin/sh\r\n', 'cat <<A\r\nA\r\n'],
    ['no #! line', '', 'echo\n'],
    ['a byte order mark', '\xef\xbb\xbf', 'echo\n'],
    ['data at its end', '#!/bin/sh\n', "exit\n# <<< getopt-compile\n\0'\x01"],
    ['a long word after <<', '#!/bin/sh\n', `cat <<${'x'.repeat(1e5)}\n`],
  ]) {
    it(`adds one block to a script with ${kind}, keeps every other byte, and can remove it`, () => {
      const path = scriptWith(head + rest);
      const block = BLOCK.replaceAll('\n', kind === 'CRLF' ? '\r\n' : '\n');
      for (const flag of ['--embed', '--embed', '--update', '--check', '--remove']) {
        const { status } = compile(flag, path);
        const text = flag === '--remove' ? head + rest : head + block + rest;
        expect({ status, text: bytesOf(path) }, flag).to.deep.equal({ status: 0, text });
      }
    });
  }

  it('warns with the new line number in the script, and with the line in a sourced file', () => {
    const path = scriptWith('#!/bin/sh\n. "$(dirname "$0")/lib.sh"\nenv getopt a\n');
    const library = join(dirname(path), 'lib.sh');
    writeFileSync(library, '. ./lib.sh\n/usr/bin/getopt a\n');
    const { status, stderr } = compile('--embed', path);
    const line = bytesOf(path).split('\n').indexOf('env getopt a') + 1;
    expect({ status, places: stderr.match(/^.*(?=: warning: )/gm) }).to.deep.equal({
      status: 0,
      places: [`${path}:${line}`, `${library}:2`],
    });
  });

  it('escapes control characters from file names, markers, scripts and arguments', () => {
    const override = Buffer.from('\u202e').toString('latin1');
    const stderr = [
      compile(
        '--update',
        scriptWith(`# >>> getopt-compile -o "\x1b[2J${override}\n# <<< getopt-compile\n`),
      ),
      compile('--embed', scriptWith(`/\x1b${override}/getopt -o a\n`, 'a\x1b[2J')),
      compile('--check', '\x1b\u202e'),
      compile('--\x1b\u202e'),
    ].map((result) => result.stderr);
    for (const text of stderr) {
      expect(text).to.include('\\x1b').and.include('\\u202e');
      expect(text).not.to.include('\x1b').and.not.include('\u202e');
    }
  });
});

describe('the --embed block', () => {
  it('is what the command prints, is under 14 kB, and tells a reviewer what it is', () => {
    expect(compile('--embed').stdout).to.equal(BLOCK);
    expect(BLOCK)
      .to.have.length.below(14_000)
      .and.include('from getopt-long ')
      .and.include('lib/sh/getopt.sh')
      .and.include('# ---- The scanner ----');
  });

  it('is left unchanged by shfmt, as is a block for one call', function () {
    needs(this, 'shfmt');
    for (const shebang of ['#!/bin/sh', '#!/bin/bash']) {
      const input = `${shebang}\n${BLOCK}${compile('-ov').stdout}echo\n`;
      expect(run('shfmt', [], { input }).stdout).to.equal(input);
    }
  });

  for (const flags of ['-i 2 -ci', '-fn', '-kp', '-s -i 4 -ci -bn -sr -fn']) {
    it(`has no line that starts with #, is fresh and can be removed after shfmt ${flags}`, function () {
      needs(this, 'shfmt');
      const text = run('shfmt', flags.split(' '), { input: `${BLOCK}echo\n` }).stdout;
      expect(BLOCK + text).not.to.match(/^#/m);
      expect(planScript('script', text, 'update').replaced).to.deep.equal([]);
      expect(planScript('script', text, 'remove').newText).to.equal('echo\n');
    });
  }

  it('is still found if a formatter moves the opening marker below its brace', () => {
    const text = `${BLOCK.replace('{ #', '{\n\t#')}echo\n`;
    expect(planScript('script', text, 'update').replaced).to.deep.equal([]);
    expect(planScript('script', text, 'remove').newText).to.equal('echo\n');
  });
});

describe('getopt-compile --remove', () => {
  it('restores any script exactly', () => {
    const line = oneOf(
      '#!/bin/sh',
      '# comment',
      '',
      ' ',
      'echo',
      'exit',
      '# getopt-compile disable=a',
    );
    const scripts = fc.tuple(
      oneOf('', '\xef\xbb\xbf'),
      fc.array(line, { maxLength: 5 }),
      oneOf('\n', '\r\n'),
    );
    for (const [start, lines, ending] of sample(scripts, 60)) {
      const text = start + lines.join(ending);
      const { newText } = planScript('script', text, 'embed');
      expect(planScript('script', newText, 'remove').newText).to.equal(text);
    }
  });

  for (const version of ['0.3.0', '0.4.0']) {
    it(`removes a block of ${version}, before or after an update`, () => {
      const text = releasedScript(version, 'embedded.sh');
      const original = text.replace(/^\t?# >>>.*# <<<[^\n]*\n/ms, '');
      for (const each of [text, planScript('script', text, 'update').newText]) {
        const path = scriptWith(each);
        expect(compile('--remove', path)).to.include({ status: 0, stderr: '' });
        expect(bytesOf(path)).to.equal(original);
      }
    });
  }

  it('removes an edited block only with --force, and then saves the old script', () => {
    const text = `${BLOCK.replace('\n', '\nprecious=1\n')}echo\n`;
    const path = scriptWith(text);
    const { status, stderr } = compile('--remove', path);
    expect({ status, text: bytesOf(path) }).to.deep.equal({ status: 2, text });
    expect(stderr).to.include(`${path}:2: error: this line is inside a block that was edited`);
    expect(compile('--remove', '--force', path).status).to.equal(0);
    expect({ text: bytesOf(path), saved: bytesOf(`${path}.orig`) }).to.deep.equal({
      text: 'echo\n',
      saved: text,
    });
  });

  for (const [text, message] of [
    [releasedScript('0.2.0', 'backup.sh'), 'has no --embed block'],
    [`if :; then\n${BLOCK}fi\n`, 'would leave an empty compound command'],
  ]) {
    it(`changes nothing, and says that the script ${message}`, () => {
      const path = scriptWith(text);
      const { status, stderr } = compile('--remove', path);
      expect({ status, text: bytesOf(path), files: readdirSync(dirname(path)) }).to.deep.equal({
        status: 2,
        text,
        files: ['script'],
      });
      expect(stderr).to.include(message);
    });
  }

  it('leaves a block for one call in place', () => {
    const text = releasedScript('0.4.0', 'fixed-call.sh');
    const { newText } = planScript('script', text, 'embed');
    expect(planScript('script', newText, 'remove').newText).to.equal(text);
  });
});

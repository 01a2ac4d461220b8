import { expect } from 'chai';
import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { revise } from '../../../lib/compile/blocks/revision';
import { ROOT, needs, node, run } from '../../support/programs';
import { fileWith } from '../../support/runner';

const COMPILE = join(ROOT, 'bin/getopt-compile');
const compile = (...args) => node([COMPILE, ...args]);
const bytesOf = (path) => readFileSync(path, 'latin1');
const scriptWith = (text, name = 'script') => fileWith(Buffer.from(text, 'latin1'), name);

const HEADER = '#!/bin/bash\n# tool: does things\n#\n#/ usage: tool [-v]\n## -v  say more\n\n';
const BODY = '\n# a later comment\nhelper() { :; }\nexit\n__DATA__\nfirst\nsecond\n';
const lines = (text) => text.trim().split(/\n\s*/);
const findingsIn = (text, name = 'script') => revise(name, text, true).findings;
const verdictsOn = (code) =>
  findingsIn(HEADER + code + BODY).map(({ index, breaks }) => [
    index + 1,
    breaks ? 'refused' : 'warned',
  ]);

/** Ways of reading oneself. Whether each gives the same afterwards is found by running it. */
const READINGS = lines(String.raw`
  sed -n '2,/^$/p' "$0"
  sed -n '2,/^$/s/^# \?//p' "$0"
  sed -n '2,5p' "$0"
  sed -n '2,9p' "$0"
  sed -n 's/^#\/ //p' "$0"
  sed -ne '/^#/!q;s/.\{1,2\}//;1,2d;p' < "$0"
  sed -n '2,/^[^#]/{/^#/p}' "$0"
  sed -n '2,/^[^#]/p' "$0"
  sed -e '1d' -e '/^$/,$d' -e 's/^#//' "$BASH_SOURCE"
  sed -E '/^(#|$)/!Q' "$0"
  sed '1,/^__DATA__$/d' "$0"
  sed 1,10d "$0"
  sed -n '/^[[:space:]]*#/p' "$0"
  grep '^#' "$0"
  grep '^#/' <"$0" | cut -c4-
  grep -E '^##? ' "$0" | sed 's/^#* //'
  grep '^ *#' "$0"
  grep '^\s*#' "$0"
  grep '# ' "$0"
  grep -A2 '^#/ usage' "$0"
  grep '^[a-z]*() {' "$0"
  grep -e '-.*) ' "$0"
  cat "$0" | grep '^##'
  cat "$0" | head -n 12
  head -5 "$0" | tail -4
  head -n 8 "$0" | grep '^#/'
  head -c 30 "$0"
  head -c 300 "$0"
  tail -n +11 "$0"
  tail -n 2 "$0"
  tail -c +150 "$0"
  skip=11; tail -n +$skip <"$0"
  me=$(readlink -f "$0"); tail -n +11 "$me"
  here=$(dirname "$0") me=$(basename "$0"); tail -n +11 "$here/$me"
  at=$(awk '/^__DATA__/ { print NR + 1; exit }' "$0"); tail -n +"$at" "$0"
  at=$(grep -an '^__DATA__' "$0" | cut -d: -f1); tail -n +$((at + 1)) "$0"
  awk 'NR > 1 && /^#/ { sub(/^# ?/, ""); print; next } NR > 1 { exit }' "$0"
  awk '/^#/' "$0"
  awk '/^[ \t]*#/' "$0"
  awk 'NR >= 11' "$0"
  awk 'found; /^__DATA__/ { found = 1 }' "$0"
  dd if="$0" bs=1 skip=150 2>/dev/null
  while IFS= read -r line; do case $line in '#'*) echo "$line" ;; esac; done <"$0"
  while read -r line; do case $line in '#'*) echo "$line" ;; esac; done <"$0"
  echo "$0" | sed 's/.*[/]//' | head -n 20
  name=$(basename "$0"); tail -n +11 "/dev/null" "/nowhere/$name" 2>/dev/null
`);

describe('getopt-compile --embed', () => {
  for (const code of [...READINGS, 'tail -n +11 "${BASH_SOURCE[0]:-$0}"']) {
    it(`refuses exactly if the block would change what this prints: ${code}`, function () {
      needs(this, 'bash', 'GNU sed', 'GNU grep', 'awk');
      const text = HEADER + code + BODY;
      const [before, after] = [text, revise('script', text, true).text].map(
        (each) => run('bash', [scriptWith(each)]).stdout,
      );
      expect(verdictsOn(code)).to.deep.equal(before === after ? [] : [[7, 'refused']]);
    });
  }

  for (const [verdict, codes] of Object.entries({
    refused: String.raw`
      exec tclsh "$0" "$@"
      exec "$INTERPRETER" "$0" "$@"
      eval 'exec perl -wSx "$0" "$@"'
      '''exec' /usr/bin/env python3 "$0" "$@"
      exec awk -f "$0"
      unzip -q "$0"
      tail $flag +$count "$0"
      [ -x "$(command -v getopt)" ] || exit
      G=$(command -v getopt); [[ -f $G ]]
      G=$(command -v getopt); "$G" -o a -- "$@"
      G=$(type -p getopt)
      getopt () { :; }
      if :; then function getopt { :; }; fi
      readonly _word=1
      declare -i _status`,
    warned: String.raw`
      x=$(/usr/bin/getopt a)
      G=$(which getopt)
      G=$(type -P getopt)
      G=$(brew --prefix gnu-getopt)/bin/getopt
      command getopt a
      env -u X A=1 getopt a
      timeout 5 getopt -o a
      sudo -u me getopt a
      echo a | xargs getopt
      sh -c 'getopt a "$@"'
      a[1<<2]=x; x=$(exec getopt a)`,
    accepted: String.raw`
      echo "usage: $0 (getopt())" # /usr/bin/getopt
      echo install /usr/local/bin/getopt
      command -v getopt >/dev/null || exit
      [ -n "$(command -v getopt)" ] || exit
      my_getopt() { getopt; }; /bin/getopts
      sudo port install getopt
      cp "$0" /tmp; cat "$0" | ssh host sh; sed s/mine/yours/ "$0"
      exec sudo "$0" "$@"
      exec bash "$0" "$@"
      local _word; readonly name=1`,
  })) {
    for (const code of lines(codes)) {
      it(`has ${verdict}: ${code}`, () =>
        expect(verdictsOn(code)).to.deep.equal(verdict === 'accepted' ? [] : [[7, verdict]]));
    }
  }

  for (const first of lines(`
    #!@BASH@
    #!{{ shell }} -e
    #!/usr/bin/with-contenv bash
    #!/usr/bin/env bats
    #!/usr/bin/env nix-shell
    #!/sbin/openrc-run
    #!/usr/bin/env -S -u FOO bash
    #! /bin/busybox ash
    #!/bin/sh /etc/rc.common`)) {
    it(`takes ${first} for a Bourne shell`, () =>
      expect(findingsIn(`${first}\ngetopt a\n`)).to.deep.equal([]));
  }

  for (const [text, message, name] of [
    ['#!/bin/tcsh\n', ":1: this is not a script for a Bourne shell, but for 'tcsh'"],
    ['#!/usr/bin/env python3\n', ":1: this is not a script for a Bourne shell, but for 'python3'"],
    ['#!@PERL@ -w\n', ":1: this is not a script for a Bourne shell, but for 'perl'"],
    ['#!/usr/bin/env nix-shell\n#! nix-shell -i ruby\n', ':1: this is not a script for a Bourne'],
    ['include rules\n', ':1: by its name this is no shell script', 'Makefile'],
    ['# build\nall: tool\n\tgetopt a\n', ':2: this does not read as a shell script'],
    ['FROM debian\nRUN getopt a\n', ':1: this does not read as a shell script'],
    ['steps:\n  - run: getopt a\n', ':1: this does not read as a shell script'],
    ['#!/bin/sh\ntail -n +4 "$0" | gzip -d\nexit\n\x1f\x8b\0', ':2: the script reads its own text'],
  ]) {
    it(`changes nothing but with --force, and says${message}`, () => {
      const [good, path] = [scriptWith('echo\n'), scriptWith(text, name)];
      const { status, stderr } = compile('--embed', good, path);
      expect([status, bytesOf(good), bytesOf(path)]).to.deep.equal([2, 'echo\n', text]);
      expect(stderr)
        .to.include(path + message)
        .and.match(/^.*--standalone.*\n$/);
      expect(compile('--embed', '--force', path).status).to.equal(0);
      expect(bytesOf(path)).to.include('getopt() (');
    });
  }

  it('refuses UTF-16, and a file over its limit', () => {
    const large = scriptWith('');
    truncateSync(large, 100e6 + 1);
    expect(compile('--embed', scriptWith('\xff\xfe#\0!\0')).stderr).to.include('this is not text');
    expect(compile('--embed', large).stderr).to.include('is over 100 MB');
  });

  for (const [kind, head, gap, rest] of [
    ['a header', '#!/usr/bin/env -S bash -e\n# caf\xe9\n\n# more\n\n', '', '\n\xff=1\n# last'],
    ['CRLF', '#!/bin/sh\r\n', '\r\n', 'cat <<A\r\nA\r\n'],
    ['no #! line', '', '', 'echo\n'],
    ['a byte order mark', '\xef\xbb\xbf', '', 'echo\n'],
    ['data at its end', '#!/bin/sh\n', '\n', "exit\n# <<< getopt-compile\n\0'\x01"],
    ['a long word after <<', '#!/bin/sh\n', '\n', `cat <<${'x'.repeat(1e5)}\n`],
  ]) {
    it(`adds a block to a script with ${kind}, keeps every other byte, and does so once`, () => {
      const path = scriptWith(head + rest);
      const block = compile('--embed').stdout.replaceAll('\n', kind === 'CRLF' ? '\r\n' : '\n');
      for (const flag of ['--embed', '--embed', '--update', '--check']) {
        expect([compile(flag, path).status, bytesOf(path)]).to.deep.equal([
          0,
          head + gap + block + rest,
        ]);
      }
    });
  }

  it('warns by the new line of the script, and by the line of a file that it sources', () => {
    const path = scriptWith('#!/bin/sh\n. "$(dirname "$0")/lib.sh"\nenv getopt a\n');
    const library = join(dirname(path), 'lib.sh');
    writeFileSync(library, '. ./lib.sh\n/usr/bin/getopt a\n');
    const { status, stderr } = compile('--embed', path);
    const line = bytesOf(path).split('\n').indexOf('env getopt a') + 1;
    expect([status, stderr.match(/^.*(?=: warning: )/gm)]).to.deep.equal([
      0,
      [`${path}:${line}`, `${library}:2`],
    ]);
  });

  for (const [kind, start, unit] of [
    ['bytes after exit', 'exit\n', '\xff\n\0\x80'],
    ['text with no exit', 'main\n', `${'QUJD'.repeat(19)}\n`],
    ['a here-document', 'cat <<"E"\n', `${'\xe9'.repeat(76)}\n`],
  ]) {
    it(`takes a payload of 20 MB of ${kind} in a small heap`, () => {
      const path = scriptWith(`#!/bin/sh\n${start}${unit.repeat(20e6 / unit.length)}`);
      const { size } = statSync(path);
      expect(node(['--max-old-space-size=250', COMPILE, '--embed', path])).to.include({
        status: 0,
      });
      expect(statSync(path).size - size).to.equal(compile('--embed').stdout.length + 1);
    });
  }
});

import { expect } from 'chai';
import { basename, join } from 'node:path';
import { SEVERITIES } from '../../../lib/compile/checks/diagnostic';
import { engineHelpText, engineVersionText } from '../../../lib/compile/checks/engine-texts';
import { planScript } from '../../../lib/compile/modes/script-plan';
import { textOfPage } from '../../support/markdown';
import { needs, run } from '../../support/programs';
import { bytesOf, casesIn, directoryWith, scriptWith } from './support';

const HEADER = '#!/bin/bash\n# tool: does things\n#\n#/ usage: tool [-v]\n## -v  say more\n\n';
const FOOTER = '\n# a later comment\nhelper() { :; }\nexit\n__DATA__\nfirst\nsecond\n';
const CODE_LINE = 7;

const diagnosticsFor = (text, path = 'script') => planScript(path, text, 'embed').diagnostics;
const summaryOf = (diagnostics) => diagnostics.map(({ line, code }) => `${line + 1} ${code}`);
const findingsFor = (code) => summaryOf(diagnosticsFor(HEADER + code + FOOTER));

/** Returns what a script prints without the block and with it. */
function outputsOf(text, env = {}) {
  const outputOf = (each) => run('bash', [scriptWith(each)], { env }).stdout;
  return { before: outputOf(text), after: outputOf(planScript('script', text, 'embed').newText) };
}

/** Ways in which a script reads itself. Running each one shows whether the block changes it. */
const READINGS = casesIn(String.raw`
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
  grep --color=never '^#/' "$0"
  grep -q '^helper' "$0" && echo found
  grep -c '' "$0"
  grep -- '--[a-z]*)' "$0"
  grep -m 3 2 "$0"
  sed -rn 's/^## ?//;T;p' "$0"
  sed -n 's/^#//;t;/) /p' "$0"
  grep '#' "$0" >/dev/null && echo found
  grep '[<]<< getopt' "$0" >/dev/null && echo found
  head -n 12 "$0" >/dev/null && echo readable
  grep -o '^#/ [a-z]*' "$0"
  grep -w tool "$0"
  usage() { sed -n "$2" "$1"; }; usage "$0" 2,3p
  show() { head -n 12 "$1"; }; show "$0"
  self() { readlink -f "$0"; }; tail -n +11 "$(self)"
  tail -n +11 "$(dirname "$0")/script"
  retry() { "$@"; }; retry head -n 12 "$0"
  timeout 5 head -n 12 "$0"
  eval 'head -n 12 "$0"'
  trap 'head -n 12 "$0"' EXIT
  viewer='head -n 12'; $viewer "$0"
  awk 'NR == 2, NR == 4' "$0"
  awk '/^#/ { next } { exit }' "$0"
  awk '!/^#/ { print; exit }' "$0"
  awk '/^$/ { exit } NR > 1 { print substr($0, 3) }' "$0"
  echo "$0" | grep -c "$0"
  me=$0; at=$(grep -n '^__DATA__' "$me"); start=$((${'${at%%:*}'} + 1)); tail -n +$start "$me"
  me=$0; at=$(sed -n '/^__DATA__/=' <"$me"); sed "1,$(expr $at + 0)d" "$me"
  tail -n +$(($(grep -n '^__DATA__' "$0" | cut -d: -f1) + 1)) "$0"
`);

/** In these tables, `@{` stands for `${`, which a template literal would expand. */
const PROBLEMS = {
  'other-language': String.raw`
    exec tclsh "$0" "$@"
    exec "$INTERPRETER" "$0" "$@"
    eval 'exec perl -wSx "$0" "$@"'
    '''exec' /usr/bin/env python3 "$0" "$@"
    exec awk -f "$0"`,
  'reads-itself': String.raw`
    unzip -q "$0"
    head -n 12 "$0" | cut -c3-`,
  'may-read-itself': String.raw`
    tail $flag +$count "$0"
    cut -c3- "$0" | head -n 8
    mapfile -t L <"$0"
    text=$(<"$0")
    text=$(cat "$0")
    exec 3<"$0"
    sed -n 9p "$(pwd)/$(basename "$0")"
    cut -c3- "$(basename "$0")"
    sed -n 9p "@{0%.sh}.sh"
    set -- "$0"
    echo "$0" | xargs sed -n 9p
    printf -v me %s "$0"; sed -n 9p "$me"
    read -r me <<<"$0"; sed -n 9p "$me"
    at=$(sed -n 's/^#@ //p' "$0"); tail -n +$at "$0"
    me=$($READLINK -f "$0"); cut -c3- "$me"
    cat "$0" | wc -l
    sha256sum "$0"
    pod2usage --input="$0"
    perl -ne 'print if /^#/' "$0"
    sh -c "head $0"
    sed -n '/^#/{n;p;}' "$0"
    awk '{ if (NR > 9) exit; print }' "$0"
    while IFS= read -r line; do echo "$line"; done <"$0"
    { read -r one; read -r two; } <"$0"
    file=$0; [ "$1" ] && file=$1; head -n 12 "$file"
    head -n 12 "@{0#./}"
    at=$(grep -n '^__DATA__' "$0" | cut -d: -f1); head -n "$at" "$0" | sort
    self() { cat "$0"; }; self | head -n 12
    command=(cut -c3- "$0"); "@{command[@]}"`,
  'needs-path': String.raw`
    [ -x "$(command -v getopt)" ] || exit
    G=$(command -v getopt); [[ -f $G ]]
    G=$(type -p getopt)
    need() { test -x "$(command -v "$1")"; }; need getopt`,
  'may-need-path': String.raw`
    for c in sed getopt; do [ -x "$(command -v "$c")" ] || exit 1; done
    need() { for c; do [ -x "$(command -v "$c")" ]; done; }; need sed getopt
    G=$(command -v getopt); env "$G" -o a
    ls -l "$(command -v getopt)"
    case $(command -v getopt) in /usr/*) exit ;; esac
    [ "$(type -t getopt)" = file ]
    type getopt | grep -q /`,
  'defines-getopt': String.raw`
    getopt () { :; }
    if :; then function getopt { :; }; fi`,
  'reserved-variable': String.raw`
    readonly _word=1
    declare -r _status=0
    parse() { local -r _word=1; getopt -o a; }`,
  'overrides-builtin': 'trap() { echo mine; }',
  'bypasses-function': String.raw`
    x=$(/usr/bin/getopt a)
    G=$(which getopt)
    G=$(type -P getopt)
    command getopt a
    env -u X A=1 getopt a
    timeout 5 getopt -o a
    sudo -u me getopt a
    declare -A tools=([parser]=getopt); env @{tools[parser]} -o a
    echo a | xargs getopt
    sh -c 'getopt a "$@"'
    ssh host 'cd /; getopt -o a'
    echo 'getopt -o a' | sh
    a[1<<2]=x; x=$(exec getopt a)
    for c in sed getopt; do [ -x "/usr/bin/$c" ]; done
    eval 'env getopt -o a'`,
  'platform-workaround': String.raw`
    G=$(brew --prefix gnu-getopt)/bin/getopt
    brew list gnu-getopt || exit 1
    PATH=$(brew --prefix gnu-getopt)/bin:$PATH
    export PATH="/opt/homebrew/opt/gnu-getopt/bin:$PATH"
    G=gnugetopt
    alias getopt=gnu-getopt
    [ ! -f /usr/local/opt/gnu-getopt/bin/getopt ] && exit
    : "@{GETOPT:=/opt/local/bin/getopt}"
    G=/usr/local/bin/getopt
    G=$(command -v gnugetopt || command -v getopt)
    port installed getopt || exit
    command -v getopt >/dev/null || getopt() { echo "$@"; }
    if is_mac; then getopt() { "$G" "$@"; }; fi
    pkg info getopt || exit
    if [ "$(uname)" = Darwin ]; then getopt vn: $*; else getopt -o vn: -- "$@"; fi
    case $OSTYPE in darwin*) getopt vn: $* ;; *) getopt -o vn: -- "$@" ;; esac`,
  'indirect-call': String.raw`
    options=$($GETOPT -o a -- "$@")
    "@{GETOPT:-getopt}" -o a -- "$@"
    GETOPT=@{GETOPT:-getopt}; $GETOPT -o a
    GETOPT=getopt; . "./platform/$(uname).sh"; $GETOPT -o a
    $parser -o a --long all -- "$@"`,
  'version-probe': String.raw`
    getopt --version | grep -q '^getopt from util-linux' || exit
    getopt -V | grep -qE 'util-linux 2\.[0-9]+' || exit
    getopt --version | cut -d' ' -f4
    getopt --version | grep -o '[0-9.]*$'
    getopt --help | grep -q 'Parse command options'
    v=$(getopt --version); [[ $v == "getopt from"* ]]
    v=$(getopt --version); [[ $v =~ ([0-9]+)\.([0-9]+)\.[0-9]+$ ]]
    case $(getopt -V) in 'getopt from '*) ;; *) exit ;; esac
    v=$(getopt -V); echo "$v" | grep -q ^getopt.from
    v=$(getopt -V); [ "@{v##* }" = 2.38.1 ]`,
  'not-exported': String.raw`
    work() { getopt -o a; }; export -f work; bash -c work
    parse() { getopt -o a; }; work() { parse; }; declare -fx work parse
    work() { getopt -o a; }; ssh host "$(declare -f work); work"
    set -a; work() { getopt -o a; }; bash -c 'work now'`,
  'unrecognized-use': String.raw`
    find . -exec getopt -o a -- {} +
    unset -f getopt
    declare -F | cut -c12-
    require_programs sed getopt
    code='x=$(getopt -o a)'; eval "$code"`,
  'unparsed-code': String.raw`
    for x (a b) getopt -o a; fi`,
};

const HARMLESS = String.raw`
  echo "usage: $0 (getopt())" # /usr/bin/getopt
  echo install /usr/local/bin/getopt
  echo "run: brew install gnu-getopt" >&2
  die "cannot find gnu-getopt for $0"
  command -v getopt >/dev/null || exit
  type getopt >/dev/null 2>&1 && hash getopt
  [ -n "$(command -v getopt)" ] || exit
  [ "$(command -v getopt)" != "" ] || exit
  for c in sed getopt; do command -v "$c" >/dev/null || echo "no $c"; done
  need() { command -v "$1" >/dev/null; }; need getopt
  o=$(command -v getopt >/dev/null && getopt -o a -- "$@"); eval set -- "$o"
  G=$(command -v getopt); "$G" -o a -- "$@"
  GETOPT=getopt; $GETOPT -o a -n "$0" -- "$@"
  call=(getopt -o a -- "$@"); "@{call[@]}"
  my_getopt() { getopt; }; /bin/getopts
  sudo port install getopt
  cp "$0" /tmp; cat "$0" | ssh host sh; sed s/mine/yours/ "$0"
  exec sudo "$0" "$@"
  log_error "$0" failed; $ECHO "$0"
  compgen -A function | grep ^cmd_; declare -F main
  exec bash "$0" "$@"
  ps ax | grep -c "$(basename "$0")"; echo "$0" | xargs dirname
  cd "$(dirname "$(readlink -f "$0")")" && logger -t "@{0##*/}" started
  [ "$0" = "$BASH_SOURCE" ] && main
  usage() { echo "usage: $1"; }; usage "$0"
  one() { local f=$0; echo "$f"; }; two() { local f=$1; head "$f"; }
  local _word; readonly name=1
  other() { local -r _word=1; }
  . "$config"; . /no/such/file; getopt -o a
  getopt -T; [ $? = 4 ] || getopt ab: $*; getopt -o a
  getopt --version >/dev/null
  getopt --version | grep -q enhanced
  getopt --version | grep -q 'getopt from util-linux'
  getopt --help | grep -q -- --longoptions
  [ "$(getopt --version)" = " --" ] && exit
  case $(getopt -V) in getopt*) ;; *) exit ;; esac
  [[ $(getopt -V) =~ util-linux|enhanced ]]
  work() { getopt -o a; }; export -f work getopt; bash -c work
  work() { getopt -o a; }; ssh host "$(declare -f getopt work); work"
  work() { :; }; export -f work; getopt -o a`;

const tableCases = (table) => casesIn(table.replaceAll('@{', '${'));

describe('the checks of getopt-compile', () => {
  for (const code of [...READINGS, 'tail -n +11 "${BASH_SOURCE[0]:-$0}"']) {
    it(`refuse exactly if the block would change what this prints: ${code}`, function () {
      needs(this, 'bash', 'GNU sed', 'GNU grep', 'awk');
      const { before, after } = outputsOf(HEADER + code + FOOTER);
      expect(findingsFor(code)).to.deep.equal(
        before === after ? [] : [`${CODE_LINE} reads-itself`],
      );
    });
  }

  for (const [expected, table] of Object.entries(PROBLEMS)) {
    for (const code of tableCases(table)) {
      it(`report ${expected} for: ${code}`, () =>
        expect(findingsFor(code)).to.deep.equal([`${CODE_LINE} ${expected}`]));
    }
  }

  for (const code of tableCases(HARMLESS)) {
    it(`accept: ${code}`, () => expect(findingsFor(code)).to.deep.equal([]));
  }

  for (const code of [
    'o=$(command -v getopt >/dev/null && getopt -o a -- -a); echo "$o"',
    'G=$(command -v getopt); "$G" -o a -- -a',
    'work() { getopt -o a -- -a; }; export -f work getopt; "$BASH" -c work',
    'declare -i _status _word; getopt -o a -- -a',
  ]) {
    it(`accept what works with no getopt on PATH: ${code}`, function () {
      needs(this, 'bash');
      const { after } = outputsOf(`#!/bin/bash\nPATH=\n${code}\n`);
      expect({ after, findings: findingsFor(code) }).to.deep.equal({
        after: ' -a --\n',
        findings: [],
      });
    });
  }

  it('try probes on the text that the function really prints', function () {
    needs(this, 'bash');
    const { after } = outputsOf('getopt --version; getopt --help\n');
    expect(after).to.equal(`${engineVersionText()}\n${engineHelpText()}\n`);
  });

  it('advise deleting a test for a Homebrew file', () => {
    const [{ message }] = diagnosticsFor('[ ! -f /usr/local/opt/gnu-getopt/bin/getopt ]\n');
    expect(message).to.include('delete the workaround, including any test for it');
  });

  it('only warn about $0 in a file that may be a library', () => {
    expect(summaryOf(diagnosticsFor('usage() { sed -n 3p "$0"; }\n'))).to.deep.equal([
      '1 may-read-itself',
    ]);
    expect(summaryOf(diagnosticsFor('sed -n 3p "$BASH_SOURCE"\n'))).to.deep.equal([
      '1 reads-itself',
    ]);
  });

  it('accept a restart through an unknown program, unless the script has a payload', () => {
    const text = '#!/bin/sh\n[ "$inside" ] || exec newpid "$0" "$@"\nexit\n';
    expect(summaryOf(diagnosticsFor(text))).to.deep.equal([]);
    expect(summaryOf(diagnosticsFor(`${text}print 1\n`))).to.deep.equal(['2 may-read-itself']);
  });

  it("warn about the script's literal file name, if it has an extension", () => {
    const findingsAs = (name) => summaryOf(diagnosticsFor(`#!/bin/sh\nsed -n 2p ${name}\n`, name));
    expect(findingsAs('tool.sh')).to.deep.equal(['2 may-read-itself']);
    expect(findingsAs('series')).to.deep.equal([]);
  });

  it('warn about an offset beyond the sample of a large payload', () => {
    const text = `#!/bin/sh\ntail -c +200000 "$0"\nexit\n${'data\n'.repeat(50_000)}`;
    expect(summaryOf(diagnosticsFor(text))).to.deep.equal(['2 may-read-itself']);
  });

  for (const [library, expected] of [
    ['usage() { sed -n 3p "$0"; }', ['lib.sh:1 reads-itself']],
    ['usage() { sed -n 3p "$me"; }', ['lib.sh:1 reads-itself']],
    ['usage() { sed -n 3p "${BASH_SOURCE[1]}"; }', ['lib.sh:1 reads-itself']],
    ['usage() { sed -n 3p "${BASH_SOURCE[0]}"; }', []],
    ['getopt() { :; }', ['lib.sh:1 defines-getopt']],
    ['readonly _word=1', ['lib.sh:1 reserved-variable']],
    ['. "${BASH_SOURCE%/*}/deeper.sh"', ['deeper.sh:1 platform-workaround']],
    ['# >>> getopt-compile', ['script:3 analysis-limit']],
  ]) {
    it(`apply to a sourced file with: ${library}`, () => {
      const path = join(
        directoryWith({
          script: '#!/bin/bash\nme=$0; here=$(cd "$(dirname "$0")" && pwd)\n. "$here/lib/lib.sh"\n',
          'lib/lib.sh': `${library}\n`,
          'lib/deeper.sh': 'G=gnu-getopt\n',
        }),
        'script',
      );
      const found = diagnosticsFor(bytesOf(path), path).map(
        (each) => `${basename(each.path)}:${each.line + 1} ${each.code}`,
      );
      expect(found).to.deep.equal(expected);
    });
  }

  for (const [text, expected] of [
    ['# getopt-compile disable=reads-itself\nhead "$0"', []],
    ['  # getopt-compile disable=needs-path, reads-itself  # checked\n# more\nhead "$0"', []],
    ['# getopt-compile disable=bypasses-function\ntrue && \\\n  env getopt a', []],
    ['# getopt-compile disable=needs-path\nhead "$0"', ['3 reads-itself']],
    ['# getopt-compile disable=reads-itself\n\nhead "$0"', ['4 reads-itself']],
    ['# getopt-compile disable=reads-itself\nhead "$0"\nhead "$0"', ['4 reads-itself']],
  ]) {
    it(`obey a comment only for its code and line, before and after embedding: ${JSON.stringify(text)}`, () => {
      const { diagnostics, newText } = planScript('script', `#!/bin/sh\n${text}\n`, 'embed');
      expect(summaryOf(diagnostics)).to.deep.equal(expected);
      expect(diagnosticsFor(newText)).to.have.length(expected.length);
    });
  }

  for (const [reading, expected] of [
    [`sed -n '2,/^$/p' "$0"`, ['6 reads-itself']],
    [`sed '/^$/q' "$0"`, ['6 reads-itself']],
    [`awk 'NR > 1 && /^$/ { exit } { print }' "$0"`, ['6 reads-itself']],
    [`sed '/^$/q' "$0" | less`, ['6 may-read-itself']],
    [`sed '/^parsed/q' "$0"`, ['6 may-read-itself']],
    [`sed 's/^#//' "$0" | sh`, []],
  ]) {
    it(`notice an excerpt that would gain the whole block: ${reading}`, () => {
      const text = `#!/bin/sh\n# Usage: x\nset -eu\n\nparsed=$(getopt -o a -- "$@")\n${reading}\n`;
      expect(summaryOf(diagnosticsFor(text))).to.deep.equal(expected);
    });
  }

  for (const first of casesIn(`
    #!@BASH@
    #!{{ shell }} -e
    #!/usr/bin/with-contenv bash
    #!/usr/bin/env bats
    #!/usr/bin/env nix-shell
    #!/sbin/openrc-run
    #!/usr/bin/env -S -u FOO bash
    #! /bin/busybox ash
    #!/bin/sh /etc/rc.common`)) {
    it(`take ${first} for a Bourne shell`, () =>
      expect(diagnosticsFor(`${first}\ngetopt a\n`)).to.deep.equal([]));
  }

  it('have permanent codes, which the manual lists with their severities', () => {
    const rows = [
      ...textOfPage('docs/embedding.md').matchAll(/^\| `([a-z-]+)` +\| (error|warning) /gm),
    ];
    expect(Object.fromEntries(rows.map(([, code, severity]) => [code, severity]))).to.deep.equal(
      SEVERITIES,
    );
    const released = `missing-block unknown-call-form stale-block edited-block invalid-script not-shell
      other-language reads-itself may-read-itself defines-getopt reserved-variable needs-path
      may-need-path overrides-builtin platform-workaround bypasses-function indirect-call call-before-block
      version-probe not-exported unrecognized-use unparsed-code analysis-limit`;
    expect(SEVERITIES).to.include.keys(released.split(/\s+/));
  });
});

import { expect } from 'chai';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GNU, HEADER, changed, runner } from '../support/c-parsers';
import { needs, run } from '../support/programs';

const SOME_CASES = 'run -dgnu --topic long -fjson';
const withoutHeader = (replacement) => changed(GNU, ['#include "parser.h"', replacement]);
const AS_CPP = changed(GNU, [/rest = ""/g, 'rest = (char *)""']);
const GLIBC_GUARD = `#include <stdio.h>
#ifdef _LIBC
#error only for glibc itself
#endif
#if defined _LIBC || !defined __GNU_LIBRARY__
${GNU}#endif
`;

describe('--source applies a known fix', () => {
  before(function () {
    needs(this, 'glibc', 'nm', 'c++', 'clang');
  });

  for (const [note, files, env] of [
    ['an empty config.h', { 'p.c': `#include <config.h>\n${GNU}` }],
    ['__GNU_LIBRARY__ undefined', { 'p.c': GLIBC_GUARD }],
    [
      'an empty gnu-versions.h',
      {
        'p.c': `#include <gnu-versions.h>\n#ifdef _GNU_GETOPT_INTERFACE_VERSION\n#define ELIDE_CODE\n#endif\n#ifndef ELIDE_CODE\n${GNU}#endif\n`,
      },
    ],
    [
      '-D_WIN32, an empty windows.h and a stand-in for __declspec',
      {
        'p.c': `#ifdef _WIN32\n#include <windows.h>\n${changed(GNU, ['int getopt_long(', '__declspec(dllexport) $&'])}#endif\n`,
      },
    ],
    ['-std=gnu17', { 'p.c': GNU }, { CFLAGS: '-std=c89' }],
    [
      '-std=gnu++20',
      { 'p.cpp': `${AS_CPP}template <class T> concept Any = true;\n` },
      { CXXFLAGS: '-std=c++17' },
    ],
    [
      'the standard struct option and the standard values of has_arg',
      { 'p.c': withoutHeader('struct option;') },
    ],
    [
      "the system's getopt declarations hidden",
      {
        'p.c': `#include <unistd.h>\n${changed(GNU, ['getopt(int argc, char *const *argv', 'getopt(int argc, char **argv'])}`,
        'parser.h': changed(HEADER, [/^int getopt\(.*/m, '']),
      },
    ],
    ['the standard headers', { 'p.c': changed(GNU, [/^#include <.*/gm, '']) }],
    [
      'unused functions left out',
      { 'p.c': `${GNU}int elsewhere(void);\nint other(void) { return elsewhere(); }\n` },
    ],
  ] as any) {
    it(`and says that it built with ${note}`, () => {
      const { status, stderr, stdout } = runner(files, SOME_CASES, env);
      expect({ status, stderr }).to.deep.equal({ status: 0, stderr: `note: built with ${note}\n` });
      expect(JSON.parse(stdout).summary.passed).to.be.above(30);
    });
  }

  it('also in the command that builds a reproducer', () => {
    const text = `#include <sys/config.h>\n${changed(GLIBC_GUARD, ['optarg = equals + 1', 'optarg = equals'])}`;
    const { stdout, cwd } = runner({ 'p.c': text }, SOME_CASES);
    const { program } = JSON.parse(stdout).runs[0].results.find((each) => each.program);
    writeFileSync(join(cwd, 'bug.c'), program);
    const result = run('sh', ['-c', program.split('\n')[0].slice('/* '.length)], { cwd });
    expect(result).to.include({ status: 0, stderr: '' });
    expect(result.stdout).to.include('optarg==');
  });

  it("or rejects a compiler with Microsoft's options, and leaves no file behind", () => {
    const { status, stderr, cwd } = runner({ 'p.c': GNU }, 'run', { CC: 'clang --driver-mode=cl' });
    expect({ status, files: readdirSync(cwd) }).to.deep.equal({
      status: 2,
      files: ['p.c', 'parser.h'],
    });
    expect(stderr).to.match(
      /^getopt-conformance: 'clang --driver-mode=cl' is not supported; set CC[^\n]*\n$/,
    );
  });

  it("and runs the compiler's --version only once", () => {
    const files = {
      'p.c': changed(GNU, [/^(char \*optarg;|int optind.*)/gm, '']),
      'v.c': 'char *optarg; int optind = 1, opterr = 1, optopt;',
      'cc.sh': 'case "$*" in *--version*) echo >>versions;; esac; exec cc "$@"',
    };
    const { cwd, status } = runner(files, `${SOME_CASES} --source p.c --source v.c`, {
      CC: 'sh cc.sh',
    });
    expect({ status, versions: run('cat', ['versions'], { cwd }).stdout }).to.deep.equal({
      status: 0,
      versions: '\n',
    });
  });
});

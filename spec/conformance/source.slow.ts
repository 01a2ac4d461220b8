import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MutationTest, measure } from '../../scripts/mutants/mutation-test';
import {
  BSD,
  GNU,
  HEADER,
  RUNNER,
  changed,
  directoryWith,
  report,
  runner,
} from '../support/c-parsers';
import { inSuite } from '../support/corpus';
import { needs, node, run } from '../support/programs';
import { SEED } from '../support/random';

const NAMES =
  /\b(getopt(_long(_only)?)?|opt(arg|ind|err|opt|ion)|(no|required|optional)_argument)\b/g;
const prefixed = (text) =>
  text.replace(/"[^"\n]*"|[^"]+/g, (part) =>
    part[0] === '"' ? part : part.replace(NAMES, 'my_$&'),
  );
const RENAMES = 'getopt getopt_long getopt_long_only optarg optind opterr optopt option'
  .split(' ')
  .map((name) => `#define ${name} rpl_${name}\n`)
  .join('');

// Each also sets optopt on success, which is less serious and far more common.
const SETS_OPTOPT = ['int needs_word', 'optopt = letter; $&'];
const noisyGnu = changed(GNU, SETS_OPTOPT);
const noisyBsd = changed(BSD, SETS_OPTOPT);
const AS_CPP = changed(
  GNU,
  ['strchr(rivals, 0)', '(char *)strchr(rivals, 0)'],
  ['static char *rest = ""', 'static char *rest = (char *)""'],
);
const IN_NAMESPACE = `${changed(AS_CPP, ['#include "parser.h"', 'namespace mine {\n$&'])}}\n`;
const OWN_STDIO = {
  'p.c': changed(GNU, ['#include <stdio.h>', '$&\n#if !OWN\n#error\n#endif']),
  'include/stdio.h':
    'extern void *stderr; int fprintf(void *, const char *, ...), sprintf(char *, const char *, ...);',
};

describe('--source', () => {
  before(function () {
    needs(this, 'glibc', 'nm', 'c++', 'clang');
  });

  for (const [name, text, suite] of [
    ['gnu.c', GNU, 'gnu'],
    ['bsd.c', BSD, 'openbsd'],
  ]) {
    it(`finds ${name} to be ${suite}, and correct in the corpus and under fuzz`, () => {
      const all = { passed: inSuite(suite).length, failed: 0, errored: 0, skipped: 0 };
      const fixed = report({ [name]: text });
      expect(fixed).to.deep.include({ status: 0, name, suite, summary: all });
      expect(fixed.scores.map(({ score }) => score === 100)).to.deep.equal([
        true,
        ...Array(5).fill(false),
      ]);
      expect(report({ [name]: text }, 'fuzz --count 1500')).to.include({ status: 0, suite });
    });
  }

  const staticOnly = changed(
    GNU,
    [/^(?=(int|char) \*?(get)?opt)/gm, 'static '],
    ['#include "parser.h"', HEADER.replace(/^(extern|int) .*/gm, '')],
  );
  for (const [kind, files, line, env] of [
    ['names renamed by its header', { 'p.c': GNU, 'parser.h': RENAMES + HEADER }],
    ['a prefix', { 'p.c': prefixed(GNU), 'parser.h': prefixed(HEADER) }, 'run --prefix my_'],
    ['a prefix that it is not told', { 'p.c': prefixed(GNU), 'parser.h': prefixed(HEADER) }],
    [
      'a header given beside it',
      { 'p.c': GNU.replace('#include "parser.h"', '') },
      'run --source p.c --source parser.h',
    ],
    [
      'its variables in a second file',
      {
        'p.c': changed(GNU, [/^(char \*optarg;|int optind.*)/gm, '']),
        'v.c': 'char *optarg; int optind = 1, opterr = 1, optopt;',
      },
      'run --source p.c --source v.c',
    ],
    [
      'variables that it leaves to the C library',
      { 'p.c': changed(GNU, [/^(char \*optarg;|int optind.*)/gm, '']) },
    ],
    ['all of it static, in a header', { 'p.h': staticOnly }],
    [
      'another struct option and other values of has_arg',
      {
        'p.c': GNU,
        'parser.h': changed(
          HEADER,
          [/argument (\d)/g, 'argument 1$1'],
          ['  int has_arg;', '  long more; short has_arg;'],
        ),
      },
    ],
    ['a main', { 'p.c': GNU }, 'run', { CFLAGS: '-DDEMO -std=c99 -Wall -Werror' }],
    ['static functions under clang', { 'p.h': staticOnly }, 'run', { CC: 'clang' }],
    ['C++', { 'p.cpp': AS_CPP }],
    ['C++ in a namespace, under clang', { 'p.cpp': IN_NAMESPACE }, 'run', { CXX: 'clang++' }],
    ['a stdio.h of its own', OWN_STDIO, 'run -I include -D OWN=1'],
    ['the same through CFLAGS', OWN_STDIO, 'run', { CFLAGS: '-I include -DOWN=1' }],
    [
      'only its long functions prefixed',
      { 'p.c': GNU.replaceAll('int getopt_long', 'int my_getopt_long') },
    ],
    ['CRLF and a byte order mark', { 'p.c': `\ufeff${GNU.replaceAll('\n', '\r\n').trimEnd()}` }],
  ] as any) {
    it(`handles ${kind}`, () => {
      expect(report(files, `${line ?? 'run'} -dgnu`, env).summary).to.include({
        passed: inSuite('gnu').length,
      });
    });
  }

  it('skips what a file lacks, and takes none of it from the C library', () => {
    const text = changed(GNU, [/optopt = [^;]*;/g, ';'], [', optopt;', ';']);
    const { results, summary } = report({ 'p.c': text }, 'run', { CFLAGS: '-DNO_LONG' });
    const isPlain = ({ input }) => input.function === 'getopt';
    expect(results.filter(({ status }) => status === 'passed')).to.deep.equal(
      results.filter(isPlain),
    );
    expect(summary.skipped).to.be.above(100);
  });

  it('blames messages in other words, or none, for nothing else', () => {
    const reworded = changed(GNU, [/"%s: [^"]*"/g, '"%s: no\\n"']);
    const silent = changed(GNU, [/is_loud = .*/, '']);
    for (const text of [reworded, silent]) {
      expect(report({ 'p.c': text }, 'run --level trace')).to.include({ status: 0, suite: 'gnu' });
    }
  });

  for (const [text, message] of [
    ['#include <getopt.h>\nint other;\n', 'p.c defines none of getopt'],
    [
      '#include <getopt.h>\nint my_getopt(int c, char **v, char *s) { return getopt(c, v, s); }',
      "calls the C library's getopt",
    ],
    ['int getopt(int c, char **v, char *s) { return oops; }', 'p.c:1:'],
    ['#include <config.h>\nOOPS getopt(void);\n', 'The build was tried with an empty config.h'],
    [`#if 1 > 2\n${GNU}#endif\n`, "inside '#if 1 > 2' (p.c:1); use -D to make the condition true"],
    [changed(GNU, ['if (argc < 1)', 'elsewhere(); $&']), 'add the file that defines elsewhere'],
    ['int getopt(int c, char **v, char *s, void *state) { return -1; }', 'Test a reentrant parser'],
  ] as any) {
    it(`refuses a file with status 2: ${message}`, () => {
      const { status, stdout, stderr } = runner({ 'p.c': text });
      expect({ status, stdout }).to.deep.equal({ status: 2, stdout: '' });
      expect(stderr).to.include(message);
    });
  }

  it('names the functions of a second parser that it does not test', () => {
    const text = `${GNU}int my_optind; int my_getopt_long(void) { return -1; }\n`;
    const { stderr } = runner({ 'p.c': text }, 'run -dgnu -DNO_LONG');
    expect(stderr).to.include('start with my_ are not tested').and.include('--prefix my_');
  });

  it('skips what the C library lacks', () => {
    const env = { CC: 'cc -Dgetopt_long_only=absent_function' };
    const { stdout, status } = node([RUNNER, 'run', '-a', 'libc'], { env });
    expect({
      status,
      reportsSkips: /\d+ skipped: needs getopt_long_only/.test(stdout),
    }).to.deep.equal({ status: 0, reportsSkips: true });
  });

  it('finds the nearest dialect by the parse results, whatever the state and the wording', () => {
    const classic = changed(
      GNU,
      ['opterr = 1, optopt;', "opterr = 1, optopt = '?';"],
      [/"%s: [^"]*"/g, '"%s: no\\n"'],
    );
    for (const flags of ['', ' -DNO_LONG'])
      expect(report({ 'p.c': classic }, `run${flags}`).suite).to.equal('gnu');
  });

  it('keeps the default report short, points to more detail, and shows an everyday case', () => {
    const text = changed(
      noisyGnu,
      [/optind\+\+;(?=\n +catch_up)/, ''],
      ['optarg = equals + 1', 'optarg = equals'],
      ['row - table', '0'],
      ['optopt = 0;', 'optopt = 1;'],
    );
    const brief = runner({ 'p.c': text }).stdout;
    expect(brief.split('\n')).to.have.length.below(80);
    expect(runner({ 'p.c': text }, 'run -dgnu --all').stdout.split('\n')).to.have.length.above(120);
    expect(brief).to.include('--dialect posix').and.include('--id ID').and.include('--all');
    expect(brief).to.match(/\$ prog --\w+=\w+ .*\n {4}The options are .*; glibc gives /);
  });

  describe('with a list of known failures', () => {
    const gate = (before, after, flags = '') => {
      const { cwd } = runner({ 'p.c': before }, `run${flags} --write-known-failures known.json`);
      const check = () =>
        node([RUNNER, ...`run${flags} --source p.c --known-failures known.json`.split(' ')], {
          cwd,
        });
      expect(check().status).to.equal(0);
      writeFileSync(join(cwd, 'p.c'), after);
      return check();
    };
    const faulty = changed(GNU, ['optarg = equals + 1', 'optarg = equals']);

    for (const [change, after, flags, message] of [
      [
        'a failure becomes a crash',
        changed(faulty, ['optarg = equals', 'abort()']),
        ' -dgnu',
        'the kind of failure was words, and is now crash',
      ],
      [
        'a function goes',
        changed(GNU, ['int getopt_long_only(', 'int other(']),
        ' -dgnu',
        'getopt_long_only: the parser no longer has',
      ],
      ['the nearest dialect changes', BSD, '', 'the closest dialect was gnu, and is now openbsd'],
    ]) {
      it(`fails when ${change}`, () => {
        const { status, stdout } = gate(change.includes('crash') ? faulty : GNU, after, flags);
        expect({ status, hasMessage: stdout.includes(message) }).to.deep.equal({
          status: 1,
          hasMessage: true,
        });
      });
    }

    it('stays with the dialect of a list in the old format', () => {
      const files = { 'p.c': BSD, 'known.json': '{ "formatVersion": 1, "gnu": [] }' };
      expect(report(files, 'run --known-failures known.json').suite).to.equal('gnu');
    });
  });

  it('refuses a file that is passed in CC to the adapter libc', () => {
    const { status, stderr } = node([RUNNER, 'run', '-a', 'libc'], {
      env: { CC: 'cc my_getopt.c' },
    });
    expect({ status, hasAdvice: stderr.includes('use --source') }).to.deep.equal({
      status: 2,
      hasAdvice: true,
    });
  });

  for (const [cause, source, from, to, flags = ''] of [
    ['leaves "--" among the operands', noisyGnu, /optind\+\+;(?=\n +catch_up)/, '', '-DNO_LONG'],
    [
      'leaves "--" among the operands',
      noisyBsd,
      /optind\+\+;(?=\n +return finish)/,
      '',
      '-DNO_LONG',
    ],
    [
      'looks for an optional argument in the next argument',
      noisyGnu,
      "declared[2] != ':'",
      "declared[2] != ':' || optind < count",
    ],
    [
      'does not accept an abbreviated long option',
      noisyBsd,
      'if (first) return take_long(first, typed, length);',
      '',
    ],
    [
      'accepts an option instead of reporting an unexpected argument',
      noisyGnu,
      '*equals && row->has_arg == no_argument',
      '*equals && row->has_arg == no_argument && !(equals = "")',
    ],
    ['crashes when argc is 0', noisyGnu, 'if (argc < 1) return -1;', 'if (!*argv[0]) return -1;'],
    [
      'never returns -1',
      noisyBsd,
      /if \(\*rest == 0\) optind\+\+;/,
      'if (*rest == 0 && declared) optind++;',
    ],
  ] as any) {
    it(`lists a planted fault first: ${cause}`, () => {
      const { status, stdout } = runner({ 'p.c': changed(source, [from, to]) }, 'run', {
        CFLAGS: flags,
      });
      expect(status).to.equal(1);
      expect(stdout).to.match(/^POSIX: /);
      expect(/^- .*/m.exec(stdout)![0]).to.include(`The parser ${cause}`);
    });
  }

  it("makes a sanitizer's report a crash of that case, with C that repeats it", () => {
    const text = changed(GNU, ["word[0] != '-' || word[1] == 0", "word[1] == 0 || word[0] != '-'"]);
    const CFLAGS = '-fsanitize=address,undefined';
    const { results, cwd } = report({ 'p.c': text }, 'fuzz -dgnu --count 40', { CFLAGS });
    expect(results).to.have.length(1);
    expect(results[0].reason).to.include('AddressSanitizer: heap-buffer-overflow');
    writeFileSync(join(cwd, 'bug.c'), results[0].program);
    expect(run('cc', [CFLAGS, 'bug.c'], { cwd }).status).to.equal(0);
    expect(run('./a.out', [], { cwd }).stderr).to.include('buffer-overflow');
  });

  it('stops testing a parser that always hangs', () => {
    const { results } = report(
      { 'p.c': changed(GNU, ['if (argc < 1)', 'for (;;); $&']) },
      'run -dgnu',
    );
    expect(results.filter(({ reason }) => reason.includes('did not return'))).to.have.length(5);
    expect(results.at(-1).reason).to.include('the runner stopped after 5 consecutive timeouts');
  });

  it('saves what fuzz has found when it is interrupted', async () => {
    const cwd = directoryWith({ 'p.c': noisyGnu });
    const fuzz = spawn(
      process.execPath,
      [RUNNER, ...'fuzz --source p.c -dgnu --count 99999999 --save found.json'.split(' ')],
      { cwd },
    );
    setTimeout(() => fuzz.kill('SIGINT'), 6000);
    expect(
      await new Promise((resolve) => fuzz.on('exit', (_, signal) => resolve(signal))),
    ).to.equal('SIGINT');
    expect(node([RUNNER, 'run', '--cases', 'found.json'], { cwd }).stdout).to.match(
      /: [1-9]\d* passed, 0 failed/,
    );
  });

  for (const dialect of ['gnu', 'openbsd'] as const) {
    it(`has a fixed case for each of some ${dialect} mutants that fuzz can tell`, async () => {
      for (const isLong of [false, true]) {
        const test = new MutationTest(dialect, isLong);
        const some = test.mutants.filter((_, nth) => (nth + SEED) % 20 === 0);
        const { caught, missed } = await measure(test, some, 1500);
        expect({
          catchesSome: caught > 0,
          missed: missed.map(({ mutant }) => mutant.text),
        }).to.deep.equal({ catchesSome: true, missed: [] });
      }
    });
  }
});

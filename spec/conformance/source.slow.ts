import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Trial, measure } from '../../scripts/mutants/trial';
import { inSuite } from '../support/corpus';
import { ROOT, needs, node, run, scratch } from '../support/programs';
import { SEED } from '../support/random';

const fixture = (name) => readFileSync(join(ROOT, 'spec/fixtures/parsers', name), 'utf8');
const [GNU, BSD, HEADER] = ['gnu.c', 'bsd.c', 'parser.h'].map(fixture);
const RUNNER = join(ROOT, 'bin/getopt-conformance');

function changed(source, ...pairs) {
  return pairs.reduce((text, [from, to]) => {
    expect(text.replace(from, to)).not.to.equal(text);
    return text.replace(from, to);
  }, source);
}

function folderWith(files) {
  const cwd = scratch();
  for (const [name, text] of Object.entries<string>({ 'parser.h': HEADER, ...files }))
    writeFileSync(join(cwd, name), text);
  return cwd;
}

/** The first file is the one to test, unless `line` names others. */
function runner(files, line = 'run', env = {}) {
  const cwd = folderWith(files);
  const source = line.includes('--source') ? [] : ['--source', Object.keys(files)[0]];
  return { cwd, ...node([RUNNER, ...line.split(' '), ...source], { cwd, env }) };
}

function report(files, line = 'run', env = {}) {
  const { stdout, stderr, status, cwd } = runner(files, `${line} -fjson`, env);
  expect(stderr).to.equal('');
  return { status, cwd, ...JSON.parse(stdout).runs[0] };
}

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

describe('--source', () => {
  before(function () {
    needs(this, 'cc', 'nm');
  });

  for (const [name, text, suite] of [
    ['gnu.c', GNU, 'gnu'],
    ['bsd.c', BSD, 'openbsd'],
  ]) {
    it(`finds ${name} to be ${suite}, and sound in the corpus and under fuzz`, () => {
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
      'other rows and other values of has_arg',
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
    ['CRLF and a byte order mark', { 'p.c': `\ufeff${GNU.replaceAll('\n', '\r\n').trimEnd()}` }],
  ] as any) {
    it(`copes with ${kind}`, () => {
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
  ] as any) {
    it(`refuses a file with status 2: ${message}`, () => {
      const { status, stdout, stderr } = runner({ 'p.c': text });
      expect([status, stdout]).to.deep.equal([2, '']);
      expect(stderr).to.include(message);
    });
  }

  it('refuses a file that is slipped to the adapter libc', () => {
    const { status, stderr } = node([RUNNER, 'run', '-a', 'libc'], {
      env: { CC: 'cc my_getopt.c' },
    });
    expect([status, stderr.includes('use --source')]).to.deep.equal([2, true]);
  });

  // Each also sets optopt on success, which is less harmful and far more common.
  const [noisyGnu, noisyBsd] = [GNU, BSD].map((text) =>
    text.replace('int needs_word', 'optopt = letter; int needs_word'),
  );
  for (const [cause, source, from, to, flags = ''] of [
    ['It keeps a -- among the operands', noisyGnu, /optind\+\+;(?=\n +catch_up)/, '', '-DNO_LONG'],
    [
      'It keeps a -- among the operands',
      noisyBsd,
      /optind\+\+;(?=\n +return finish)/,
      '',
      '-DNO_LONG',
    ],
    [
      'It takes the next word for an optional argument',
      noisyGnu,
      "declared[2] != ':'",
      "declared[2] != ':' || optind < count",
    ],
    [
      'It does not accept an abbreviated long name',
      noisyBsd,
      'if (first) return take_long(first, typed, length);',
      '',
    ],
    [
      'It finds an option that getopt does not',
      noisyGnu,
      '*equals && row->has_arg == no_argument',
      '*equals && row->has_arg == no_argument && !(equals = "")',
    ],
    ['It crashes', noisyGnu, 'if (argc < 1) return -1;', 'if (!*argv[0]) return -1;'],
    [
      'It never returns -1',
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
      expect(stdout).to.match(/^p\.c \(\w+, messages level\): \d+ passed, /);
      expect(/differs:\n +(.*?)( \(\d+ cases\))?\n/.exec(stdout)![1]).to.equal(cause);
    });
  }

  it("makes a sanitizer's report a crash of that case, with C that repeats it", () => {
    const text = changed(GNU, ["word[0] != '-' || word[1] == 0", "word[1] == 0 || word[0] != '-'"]);
    const CFLAGS = '-fsanitize=address,undefined';
    const { results, cwd } = report({ 'p.c': text }, 'fuzz -dgnu --count 100', { CFLAGS });
    expect(results).to.have.length(1);
    expect(results[0].reason).to.include('AddressSanitizer: heap-buffer-overflow');
    writeFileSync(join(cwd, 'bug.c'), results[0].program);
    expect(run('cc', [CFLAGS, 'bug.c'], { cwd }).status).to.equal(0);
    expect(run('./a.out', [], { cwd }).stderr).to.include('buffer-overflow');
  });

  it('prints C that makes the same calls as the case', () => {
    const { results, cwd } = report(
      {
        'p.c': changed(prefixed(GNU), ['int letter = *rest++;', 'my_optopt = 7; $&']),
        'parser.h': prefixed(HEADER),
      },
      'run -dgnu --topic restart,short',
    );
    const failed = results.filter(({ program }, nth) => program && nth % 9 === 0);
    expect(failed).to.have.length.above(4);
    for (const { id, program, input } of failed) {
      writeFileSync(join(cwd, 'bug.c'), program);
      expect(run('cc', ['-Wall', '-Werror', 'bug.c'], { cwd }).stderr).to.equal('');
      const env = input.posixlyCorrect && { POSIXLY_CORRECT: '' };
      const optinds = run('./a.out', [], { cwd, env })
        .stdout.match(/(?<=optind=)\d+/g)!
        .map(Number);
      const { calls } = inSuite('gnu').find((each) => each.id === id).expected;
      expect(optinds, id).to.deep.equal((calls.gnu ?? calls).map(({ optind }) => optind));
    }
  });

  it('gives up on a parser that always hangs', () => {
    const { results } = report({ 'p.c': changed(GNU, ['if (argc < 1)', 'for (;;); $&']) });
    expect(results.filter(({ reason }) => reason.includes('did not return'))).to.have.length(5);
    expect(results.at(-1).reason).to.include('given up');
  });

  it('saves what fuzz has found when it is interrupted', async () => {
    const cwd = folderWith({ 'p.c': noisyGnu });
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
        const trial = new Trial(dialect, isLong);
        const some = trial.mutants.filter((_, nth) => (nth + SEED) % 20 === 0);
        const { caught, missed } = await measure(trial, some, 1500);
        expect([caught > 0, missed.map(({ mutant }) => mutant.text)]).to.deep.equal([true, []]);
      }
    });
  }
});

// Checks what the report tells the maintainer of a C file.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BSD, GNU, SMALL, changed, report, runner } from '../support/c-parsers';
import { ROOT, needs } from '../support/programs';

const failuresIn = ({ results }) => results.filter(({ kind }) => kind);
const REWORDED = [/"%s: [^"]*"/g, '"%s: no\\n"'];

describe('the verdict on a C file', () => {
  before(function () {
    needs(this, 'glibc', 'nm');
  });

  it('gives POSIX, the closest library and then the real bug, on one screen', () => {
    const lines = runner({ 'p.c': SMALL }).stdout.split('\n');
    const headings = lines.filter((line) => /^[A-Z][\w ]+:/.test(line) && !line.startsWith('To '));
    expect(headings.map((line) => line.split(':')[0])).to.deep.equal([
      'POSIX',
      'Closest C library',
      'Bugs',
      'Portability',
      'State',
      'Wording',
    ]);
    expect(headings[0]).to.include('does not conform');
    expect(headings[1]).to.include('FreeBSD');
    expect(lines.find((line) => line.startsWith('- '))).to.include(
      'leaves "--" among the operands',
    );
    expect(lines.filter((line) => line.includes('optional argument'))).to.have.length(1);
    expect(lines.join('\n')).not.to.match(/a\(all\)|not close to any/);
    expect(lines).to.have.length.below(40);
  });

  it('does not call two portability differences on one input a bug', () => {
    // This parser reads :: as illumos does, and restarts after optind = 0 as glibc does.
    const restarting = changed(SMALL, [/int getopt\(.*\{/, '$& if (optind == 0) optind = 1;']);
    const { results } = report({ 'p.c': restarting }, 'run -dfreebsd --id freebsd/plain-zero');
    expect(results[0]).to.include({ class: 'portability' });
    expect(results[0].cause).to.include('optional argument');
  });

  it('is one line for an optopt that starts as ?, and none at the specified level', () => {
    const files = { 'p.c': changed(GNU, ['opterr = 1, optopt;', "opterr = 1, optopt = '?';"]) };
    const { stdout } = runner(files);
    expect(stdout.match(/^- .*/gm)).to.have.length(1);
    expect(stdout)
      .to.match(
        /^- optopt is '\?' after a valid short option; glibc leaves it 0\. The glibc manual does not/m,
      )
      .and.match(/^POSIX: getopt conforms/)
      .and.not.include('not close to any');
    expect(report(files, 'run -dgnu --level specified').status).to.equal(0);
  });

  it('chooses glibc for a parser that permutes, whatever its other bugs', () => {
    const clone = changed(
      GNU,
      [
        'if (strncmp(row->name, typed, length) != 0)',
        'if (strlen(row->name) != length || strncmp(row->name, typed, length) != 0)',
      ],
      ["letter == 'W' &&", '0 &&'],
      [' || getenv("POSIXLY_CORRECT")', ''],
      [" || letter == ';'", ''],
      REWORDED,
    );
    const { suite, reasons } = report({ 'p.c': clone }, 'run --id short/one');
    expect(suite).to.equal('gnu');
    expect(reasons[0]).to.equal('getopt finds options after an operand (only glibc does this)');
  });

  it('states the initial value of optind, and the condition for a crash', () => {
    const text = changed(
      GNU,
      ['optind = 1, opterr', 'optind = 0, opterr'],
      ['if (index_found) *', '*'],
    );
    const failures = failuresIn(report({ 'p.c': text }, 'run -dgnu --rule C21,C22'));
    expect([...new Set(failures.map(({ cause }) => cause))]).to.have.members([
      'The parser crashes when longindex is NULL.',
      'optind starts at 0; it must start at 1.',
    ]);
    const crash = failures.find(({ kind }) => kind === 'crash');
    expect(crash.program.split('\n')[0]).to.include('-fsanitize=address');
    expect(runner({ 'p.c': text }, 'run -dgnu --rule C21').stdout).to.include(
      'CFLAGS=-fsanitize=address',
    );
  });

  it("skips non-ASCII options if the host's mbtowc reads them", () => {
    const text = changed(GNU, ['int letter = *rest++;', 'mbtowc(NULL, rest, 1); $&']);
    const { results } = report({ 'p.c': text }, 'run -dgnu --rule C20');
    expect([...new Set(results.map(({ reason }) => reason))]).to.deep.equal([
      "this system's mbtowc decides how a non-ASCII option is read",
    ]);
  });

  describe('in the POSIX suite', () => {
    const MESSAGE = 'warnx("%s -- %.*s", problem, length, text)';
    for (const [cause, edit] of [
      ['does not name the program', [MESSAGE, 'write(2, "error\\n", 6)']],
      ['does not name the option character', [MESSAGE, 'warnx("%s", problem)']],
      ['get the same message', [MESSAGE, 'warnx("bad %.*s", length, text)']],
      [
        'such as --name',
        ['strcmp(words[optind], "--") == 0', 'strncmp(words[optind], "--", 2) == 0'],
      ],
      ['instead of reporting an unknown option', ["letter == ':' ? NULL : ", '']],
      [
        'instead of reporting an unknown option',
        ['strchr(letters, letter)', 'strchr(letters, letter | 32)'],
      ],
    ] as any) {
      it(`fails a parser with the edit ${edit[1] || edit[0]}`, () => {
        const text = `#include <unistd.h>\n${changed(BSD, edit)}`;
        const run = report({ 'p.c': text }, 'run -dposix -DNO_LONG');
        expect(run).to.containSubset({ status: 1, posix: { conforms: false } });
        expect(run.posix.causes.join('\n')).to.match(new RegExp(`${cause}|returns ':'`));
      });
    }

    it('passes a parser that relies on argv[argc] being null', () => {
      const text = changed(GNU, ['if (argc < 1)', 'for (argc = 0; argv[argc];) argc++; $&']);
      expect(report({ 'p.c': text }, 'run -dposix')).to.containSubset({
        status: 0,
        posix: { conforms: true, summary: { skipped: 2 } },
      });
    });
  });

  for (const [version, flags, suite] of [
    ['0.3.0', '', 'freebsd'],
    ['0.4.0', '', 'illumos'],
    ['0.4.0', ' -dposix', 'posix'],
  ]) {
    it(`stays at status 0 with a ${suite} list of known failures from ${version}`, () => {
      const path = join(ROOT, `spec/fixtures/released-${version}/known-failures-small.json`);
      const files = { 'p.c': SMALL, 'known.json': readFileSync(path, 'utf8') };
      const { status, stale, ...run } = report(files, `run${flags} --known-failures known.json`);
      expect({ status, stale, suite: run.suite }).to.deep.equal({ status: 0, stale: [], suite });
    });
  }
});

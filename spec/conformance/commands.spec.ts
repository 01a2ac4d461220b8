import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { FUNCTIONS } from '../../conformance/protocol';
import { VERSION } from '../../lib/host/version';
import { HANDSHAKE, brokenAdapter } from '../support/broken-adapter';
import { ROOT, needs, node, run, scratch } from '../support/programs';
import { caseFile, conformance, fileWith, operandCase, runJson } from '../support/runner';

const GOOD = operandCase('good', 'café');
const WRONG = operandCase('wrong', '-x');
const CASES = `--cases=${fileWith(caseFile(GOOD, WRONG))}`;

function expectUsageError(args, message) {
  const { status, stdout, stderr } = conformance(...args);
  expect({ status, stdout }).to.deep.equal({ status: 2, stdout: '' });
  expect(stderr).to.include(message).and.not.include('    at ');
}

describe('getopt-conformance', () => {
  it('shows the command line, both values and the rule', () => {
    const { status, stdout } = conformance('run', CASES, '--all');
    expect(status).to.equal(1);
    expect(stdout)
      .to.include('$ prog -x')
      .and.include('The operands are []; glibc gives ["-x"].')
      .and.include('Rule C4: The argument --');
  });

  it('keeps the meaning of abbreviations from earlier releases', () => {
    const { suite, name } = runJson('--d', 'illumos', '--a', 'self', '--i', 'short/one');
    expect({ suite, name }).to.deep.equal({ suite: 'illumos', name: 'getopt-long' });
  });

  it('asks an adapter for a trace at the specified level', () => {
    const cases = `--cases=${fileWith(caseFile(operandCase('bad', 'bad')))}`;
    const adapter = brokenAdapter('say({ seq, skip: JSON.parse(line).level })', {
      ...HANDSHAKE,
      level: 'messages',
    });
    const { level, results } = runJson(cases, '--level=specified', ...adapter);
    expect({ level, requested: results[0].reason }).to.deep.equal({
      level: 'specified',
      requested: 'trace',
    });
  });

  it('filters by id, topic and rule', () => {
    const ids = (...args) => conformance('list', ...args).stdout.match(/^\S+/gm);
    expect(ids('--id=arguments/i-include*')).to.deep.equal([
      'arguments/i-include',
      'arguments/i-includen10',
    ]);
    expect(ids('--topic=errors', '--rule=I4,I3')).to.deep.equal([
      'errors/colon-unexpected',
      'errors/dash-in-cluster',
    ]);
    expect(ids('--rules', '--id=errors/semicolon', '--dialect=gnu')).to.deep.equal(['G6']);
  });

  it('exports a corpus that runs by itself, and overwrites nothing', () => {
    const directory = join(scratch(), 'new');
    expect(conformance('export', directory).status).to.equal(0);
    expect(runJson('--cases', join(directory, 'cases')).summary).to.deep.equal(runJson().summary);
    expectUsageError(['export', directory], 'is not empty');
  });

  it('shows progress on a terminal only', function () {
    needs(this, 'util-linux script');
    expect(
      run('script', ['-qc', `bin/getopt-conformance run ${CASES}`, '/dev/null'], { cwd: ROOT })
        .stdout,
    ).to.include('getopt-long: 1 of 2');
    expect(conformance('run', CASES).stderr).to.equal('');
  });

  for (const [line, message] of [
    ['', 'missing command: one of run, fuzz, explain, list, export'],
    ['walk', "unknown command 'walk'"],
    ['run --dialect bsd', "invalid argument 'bsd'"],
    ['run --timeout 0', 'above 0'],
    ['run --adapter nope', 'neither a file nor one of'],
    ['run --getopt ./nope', 'could not be started'],
    ['run --id nope', "no case has the id 'nope'"],
    ['run --topic illumos-clip', 'none of the chosen cases is in the gnu suite'],
    ['run --cases nope.json', 'cannot read nope.json'],
    ['run --id short/one --output /no/such/directory', '/no/such/directory'],
    ['run -a self -a mri --known-failures x', 'one parser at a time'],
  ]) {
    it(`refuses '${line}'`, () => expectUsageError(line.split(' ').filter(Boolean), message));
  }

  it('refuses a file without end, and names the limit', function () {
    needs(this, '/dev/zero');
    expectUsageError(['run', '--cases', '/dev/zero'], 'larger than the limit of 64 MiB');
  });

  it("writes the format that the output's name implies, unless told otherwise", () => {
    const written = (name, ...args) => {
      const path = join(scratch(), name);
      conformance('run', CASES, '-o', path, ...args);
      return readFileSync(path, 'utf8');
    };
    expect(written('report.html')).to.match(/^<!doctype html>/);
    expect(written('report.xml')).to.match(/^<\?xml/);
    expect(written('report.html', '--format=tap')).to.match(/^TAP version/);
  });

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGQUIT'] as const) {
    it(`exits by ${signal}, and ends its adapter first`, async function () {
      needs(this, 'ps');
      const note = join(scratch(), 'pid');
      const hang = `require('fs').writeFileSync(${JSON.stringify(note)}, String(process.pid));
        process.kill(process.ppid, '${signal}'); for (;;);`;
      const cases = fileWith(caseFile(operandCase('bad', 'bad')));
      const args = [
        join(ROOT, 'bin/getopt-conformance'),
        'run',
        '--cases',
        cases,
        ...brokenAdapter(hang),
      ];
      const runner = spawn(process.execPath, args, { cwd: scratch(), stdio: 'ignore' });
      const [status, receivedSignal] = await once(runner, 'exit');
      expect({ status, receivedSignal }).to.deep.equal({ status: null, receivedSignal: signal });
      await setTimeout(200);
      expect(run('ps', ['-o', 'stat=', '-p', readFileSync(note, 'utf8')]).stdout).to.match(
        /^(Z.*\n)?$/,
      );
    });
  }

  describe('explain', () => {
    it('groups the dialects that agree', () => {
      // As recorded for order/plain-getopt.
      expect(conformance('explain', '-o', 'ab', '--', '-a', 'x', '-b').stdout)
        .to.include('\ngnu\n  options:  -a, -b\n  operands: x\n')
        .and.include(
          '\nillumos, freebsd, macos, openbsd, musl\n  options:  -a\n  operands: x -b\n',
        );
    });

    it("gives each dialect's message", () => {
      expect(
        conformance('explain', '-o', '', '-l', 'color,colour', '--', '--colo').stdout,
      ).to.include('prog: option is ambiguous: colo  (musl)');
    });
  });

  describe('known failures', () => {
    const list = (...gnu) => `--known-failures=${fileWith({ formatVersion: 1, gnu })}`;

    it('still count as failed, but give status 0', () => {
      const { status, summary, results } = runJson(CASES, list('wrong'));
      expect({ status, failed: summary.failed, known: results[1].known }).to.deep.equal({
        status: 0,
        failed: 1,
        known: true,
      });
    });

    it('give status 1 when they are out of date', () => {
      const { status, stale } = runJson(CASES, list('wrong', 'good', 'gone'));
      expect(status).to.equal(1);
      expect(stale).to.deep.equal([
        { id: 'good', reason: 'the case is listed as a failure, but passes' },
        { id: 'gone', reason: 'there is no such case' },
      ]);
    });

    it('are not stale for being filtered out', () => {
      expect(runJson(CASES, list('wrong'), '--id=good').status).to.equal(0);
    });

    it('are written, keeping what this run says nothing about', () => {
      const path = fileWith({ formatVersion: 1, gnu: ['good'], illumos: ['other'] });
      for (const filter of ['--id=*', '--id=good']) {
        expect(runJson(CASES, filter, '--write-known-failures', path).status).to.equal(0);
        expect(JSON.parse(readFileSync(path, 'utf8'))).to.deep.equal({
          formatVersion: 3,
          suites: {
            gnu: {
              writtenFor: VERSION,
              level: 'messages',
              functions: FUNCTIONS,
              failures: { wrong: 'words' },
              passes: ['good'],
            },
            illumos: { writtenFor: '0.1.0', functions: [], failures: { other: 'unknown' } },
          },
        });
      }
    });

    it('give status 1 if a case that passed is now skipped', () => {
      const path = join(scratch(), 'known.json');
      const cases = `--cases=${fileWith(caseFile(GOOD, operandCase('moves', 'x', { needs: ['moves'] })))}`;
      const runWith = (flag, features) =>
        runJson(cases, flag, path, ...brokenAdapter('', { ...HANDSHAKE, features }));
      runWith('--write-known-failures', ['moves']);
      expect(runWith('--known-failures', ['moves']).status).to.equal(0);
      expect(runWith('--known-failures', [])).to.deep.include({
        status: 1,
        stale: [
          { id: 'moves', reason: 'the case passed, but is now skipped (needs the feature moves)' },
        ],
      });
    });

    for (const [change, id, reason] of [
      [
        { failures: { wrong: 'state' } },
        'wrong',
        'the kind of failure was state, and is now words',
      ],
      [
        { level: 'trace' },
        'level',
        'the list was written at the trace level, but this run is at the messages level',
      ],
    ] as const) {
      it(`give status 1 and one line if ${reason}`, () => {
        const gnu = { writtenFor: VERSION, functions: [], failures: { good: 'words' }, ...change };
        const path = fileWith({ formatVersion: 3, suites: { gnu } });
        expect(runJson(CASES, '--known-failures', path)).to.deep.include({
          status: 1,
          stale: [{ id, reason }],
        });
      });
    }

    it('of two runs at once are both kept', async () => {
      const path = join(scratch(), 'known.json');
      const dialects = ['gnu', 'musl', 'illumos', 'posix'];
      const args = [
        join(ROOT, 'bin/getopt-conformance'),
        'run',
        '--timeout=60',
        '--write-known-failures',
        path,
      ];
      await Promise.all(
        dialects.map((each) => once(spawn(process.execPath, [...args, '-d', each]), 'exit')),
      );
      expect(JSON.parse(readFileSync(path, 'utf8')).suites).to.have.all.keys(dialects);
    });

    it('can be written to standard output', function () {
      needs(this, 'sh', '/dev/stdout');
      const line = `bin/getopt-conformance run --timeout=60 ${CASES} --write-known-failures /dev/stdout | cat`;
      expect(run('sh', ['-c', line], { timeout: 100_000 }).stdout).to.include('"wrong": "words"');
    });

    it('are not overwritten by the report, and nor are the cases', () => {
      const path = fileWith({ formatVersion: 1 });
      for (const flag of ['--known-failures', '--write-known-failures', '--cases']) {
        expectUsageError(['run', flag, path, '-o', join(path, '../file.json')], 'would overwrite');
      }
      expectUsageError(['run', '--cases', join(path, '..'), '-o', path], 'would overwrite');
    });

    it('are never written over another kind of file', () => {
      expectUsageError(
        ['run', CASES, '--write-known-failures', fileWith({ name: 'package' })],
        'formatVersion',
      );
    });
  });

  describe("a user's case file", () => {
    const text = JSON.stringify(caseFile(GOOD), null, 2);
    const utf16 = (content) => Buffer.from(content, 'utf16le');

    for (const [title, bytes] of Object.entries({
      'a byte-order mark and CRLF': `\ufeff${text.replaceAll('\n', '\r\n')}`,
      'UTF-16LE': utf16(`\ufeff${text}`),
      'UTF-16BE': utf16(`\ufeff${text}`).swap16(),
      'UTF-16 with no mark': utf16(text),
    })) {
      it(`may have ${title}`, () => {
        expect(runJson('--cases', fileWith(bytes)).results[0]).to.deep.include({
          status: 'passed',
          input: GOOD.input,
        });
      });
    }

    for (const [message, content] of Object.entries({
      '3:3: not JSON: comma expected': text.replace('1,', '1'),
      '1:1: not JSON: value expected': '',
      '3:3: "formatVersion" appears twice': text.replace('"topic"', '"formatVersion"'),
      '2:20: formatVersion must be 1 or 2': text.replace('1,', '3,'),
      '1:65: nested deeper than the limit of 64 levels': '['.repeat(200000),
      '9:9: cases[0].rules[0] is not a rule': text.replace('C4', 'Z9'),
      '15:21: cases[0].input.function must be one of getopt,': text.replace(
        '"getopt"',
        '"getopts"',
      ),
      '8:16: cases[0].rulez is not a known member': text.replace('"rules"', '"rulez"'),
      '8:24: cases[0].a\\x1b\\u202e is not': text.replace('"rules"', '"a\\u001b\\u202e"'),
      '19:15: not valid UTF-8': Buffer.from(text, 'latin1'),
      '33:13: cases[1].id is already used': caseFile(GOOD, GOOD),
    })) {
      it(`is rejected with its position: ${message}`, () => {
        const path = fileWith(content);
        expectUsageError(['run', '--cases', path], `${path}:${message}`);
      });
    }
  });
});

describe('a wrong list of known failures', () => {
  const gnu = { writtenFor: '0.4.0', functions: [], failures: { 'short/none': 'Words' } };
  for (const [formatVersion, message] of [
    [2, '1:98: suites.gnu.failures.short/none must be one of crash,'],
    ['2', '1:18: formatVersion must be 1, 2 or 3'],
  ]) {
    it(`is rejected with its position: ${message}`, () => {
      const path = fileWith(JSON.stringify({ formatVersion, suites: { gnu } }));
      expectUsageError(['run', '--known-failures', path], `${path}:${message}`);
    });
  }
});

describe('a large file of nonsense', () => {
  for (const [start, message] of [
    ['"cases": [', 'cases[0] must have'],
    ['"other": [', 'more than the limit of 1000000 arrays and objects'],
  ]) {
    it(`is refused in little memory: ${message}`, () => {
      const path = fileWith(
        `{"formatVersion": 1, "topic": "mine", ${start}${'{},'.repeat(21e6)}{}]}`,
      );
      const runner = join(ROOT, 'bin/getopt-conformance');
      const { status, stderr } = node(['--max-old-space-size=300', runner, 'run', '--cases', path]);
      expect(stderr).to.include(message);
      expect(status).to.equal(2);
    });
  }
});

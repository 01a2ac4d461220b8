import { expect } from 'chai';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { HANDSHAKE, brokenAdapter } from '../support/broken-adapter';
import { needs, node, run, scratch, which } from '../support/programs';
import { caseFile, conformance, fileWith, operandCase, runJson } from '../support/runner';

const CASES = `--cases=${fileWith(caseFile(...['before', 'bad', 'after'].map((word) => operandCase(word, word))))}`;
const statuses = ({ results }) => results.map(({ status }) => status);

describe('a broken adapter', () => {
  for (const [title, fault, reason] of [
    ['hangs', 'for (;;);', 'printed no line within 1.5 s'],
    [
      'crashes',
      "console.error('oh no'); process.exit(3)",
      'exited with status 3; standard error: oh no',
    ],
    [
      'exits while its child holds the pipes',
      "require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => {})'], { stdio: 'inherit' }); process.exit(3)",
      'exited with status 3',
    ],
    [
      'panics with a long backtrace',
      "console.error('panic: the cause\\n' + 'at a frame\\n'.repeat(900)); process.exitCode = 1; process.stdin.destroy()",
      'standard error: panic: the cause\nat a frame\n',
    ],
    ['is killed', "process.kill(process.pid, 'SIGKILL')", 'was killed by SIGKILL'],
    ['prints invalid output', "console.log('<html>')", 'not JSON: "<html>"'],
    ['prints null', 'say(null)', 'must be object'],
    [
      'floods one line',
      "setInterval(() => process.stdout.write('x'.repeat(1e6)))",
      'printed more than',
    ],
    [
      'floods lines',
      'setInterval(() => say({ seq: 0, skip: "" }))',
      'answered with seq 0 instead of 2',
    ],
    [
      'floods standard error',
      "setInterval(() => console.error('x'.repeat(1e5)))",
      'printed no line',
    ],
    ['gives an empty answer', 'say({ seq })', 'no outcome, skip or error'],
    [
      'gives a wrong shape',
      'say({ seq, outcome: { options: [], operands: [1], errors: [] } })',
      'outcome.operands[0] must be string',
    ],
    ['reports an error', "say({ seq, error: 'no luck' })", 'no luck'],
  ]) {
    it(`that ${title} errors on that case alone`, () => {
      const hangs = reason.includes('printed no line');
      const result = runJson(CASES, ...(hangs ? ['--timeout=1.5'] : []), ...brokenAdapter(fault));
      expect({ status: result.status, cases: statuses(result) }).to.deep.equal({
        status: 1,
        cases: ['passed', 'errored', 'passed'],
      });
      expect(result.results[1].reason).to.include(reason).and.have.length.below(1200);
      const isCrash = /exited|killed|panic/.test(reason);
      expect(result.results[1].kind).to.equal(hangs ? 'hang' : isCrash ? 'crash' : 'no-answer');
    });
  }

  it('that is slow only once is tried again, and passes', () => {
    const marker = JSON.stringify(join(scratch(), 'tried'));
    const fault = `if (!require('fs').existsSync(${marker})) return require('fs').writeFileSync(${marker}, '');
      say({ seq, outcome: { options: [], operands: ['bad'], errors: [] } })`;
    const result = runJson(CASES, '--timeout=1', ...brokenAdapter(fault));
    expect(statuses(result)).to.deep.equal(['passed', 'passed', 'passed']);
  });

  it('cannot send control characters to the terminal through its standard error', () => {
    const script = "console.error('a\\x1b[2Jb\\u202ec')";
    const atStart = conformance('run', '--', process.execPath, fileWith(script, 'adapter.js'));
    const inCase = (format) =>
      conformance('run', CASES, `-f${format}`, ...brokenAdapter(`${script}; process.exit(1)`));
    expect(atStart.stderr).to.include('a\\x1b[2Jb\\u202ec');
    expect(inCase('text').stdout).to.include('a\\x1b[2Jb\\u202ec');
    expect(inCase('json').stdout).to.include('a\\u001b[2Jb\\u202ec');
  });

  it('leaves no process behind', function () {
    needs(this, 'ps', 'sleep');
    const fault =
      "console.error(require('child_process').spawn('sleep', ['60'], { stdio: 'inherit' }).pid)";
    const [pid] = /\d+$/.exec(
      runJson(CASES, '--timeout=1.5', ...brokenAdapter(fault)).results[1].reason,
    )!;
    expect(run('ps', ['-o', 'stat=', '-p', pid]).stdout).to.match(/^(Z.*\n)?$/);
  });

  it('that no longer starts errors on the rest', () => {
    const result = runJson(
      CASES,
      ...brokenAdapter("require('fs').rmSync(__filename); process.exit()"),
    );
    expect(statuses(result)).to.deep.equal(['passed', 'errored', 'errored']);
  });

  for (const [title, command, reason] of [
    [
      'is silent',
      ['--', process.execPath, '-e', 'setInterval(() => {})'],
      'printed no line within 2 s',
    ],
    ['does not exist', ['--', './no-such-program'], 'could not be started'],
    [
      'speaks another protocol',
      brokenAdapter('', { ...HANDSHAKE, protocol: 2 }),
      'protocol must be 1',
    ],
    [
      'exports nothing',
      ['--adapter', fileWith('', 'empty.js')],
      "must export 'greeting' and 'parse'",
    ],
  ] as const) {
    it(`that ${title} sends no valid handshake, which gives status 2`, () => {
      const { status, stderr } = conformance(
        'run',
        ...(title === 'is silent' ? ['--timeout=0.4'] : []),
        ...command,
      );
      expect(status).to.equal(2);
      expect(stderr).to.include('the adapter sent no valid handshake').and.include(reason);
    });
  }

  it('that claims traces and gives none errors', () => {
    const result = runJson(
      '--id=operands/only',
      ...brokenAdapter('', { ...HANDSHAKE, level: 'trace', functions: ['getopt_long'] }),
    );
    expect(result.results[0]).to.include({
      status: 'errored',
      reason: 'the adapter gave no trace at the trace level',
    });
  });
});

describe('an adapter', () => {
  it('may skip a case, but does not conform by skipping all', () => {
    const one = runJson(CASES, ...brokenAdapter("say({ seq, skip: 'not today' })"));
    const all = runJson(CASES, ...brokenAdapter('', { ...HANDSHAKE, functions: [] }));
    expect({ status: one.status, summary: one.summary }).to.deep.equal({
      status: 0,
      summary: { passed: 2, failed: 0, errored: 0, skipped: 1 },
    });
    expect({ status: all.status, summary: all.summary }).to.deep.equal({
      status: 1,
      summary: { passed: 0, failed: 0, errored: 0, skipped: 3 },
    });
  });

  it('is sent the input and nothing else', () => {
    const { reason } = runJson(CASES, ...brokenAdapter('say({ seq, skip: line })')).results[1];
    expect(JSON.parse(reason)).to.have.all.keys(
      'seq dialect level function optstring longopts argv posixlyCorrect opterr moves options order'.split(
        ' ',
      ),
    );
  });

  for (const [name, exported] of [
    ['adapter.mjs', 'export default'],
    ['adapter.cjs', 'module.exports ='],
  ]) {
    it(`may be a module like ${name}, and may print or throw`, () => {
      const source = `${exported} { greeting: ${JSON.stringify(HANDSHAKE)}, async parse({ argv: [, word] }) {
        console.log('chatter');
        if (word === 'bad') throw new Error('oops');
        return { outcome: { options: [], operands: ['before'], errors: [] } };
      } }`;
      expect(statuses(runJson(CASES, '--adapter', fileWith(source, name)))).to.deep.equal([
        'passed',
        'errored',
        'failed',
      ]);
    });
  }

  it('skips the cases that depend on a trait that its handshake lacks', () => {
    const ids = '--id=abbreviations/unique,order/operand-first,operands/only';
    const greeting = { ...HANDSHAKE, functions: ['getopt_long'] };
    const lacking = (...lacks) => runJson(ids, ...brokenAdapter('', { ...greeting, lacks }));
    expect(statuses(runJson(ids, ...brokenAdapter('', greeting)))).to.deep.equal([
      'failed',
      'passed',
      'failed',
    ]);
    expect(statuses(lacking('abbreviations'))).to.deep.equal(['skipped', 'passed', 'failed']);
    expect(statuses(lacking('permutation'))).to.deep.equal(['failed', 'passed', 'skipped']);
  });

  it('is tried against POSIX, though it knows nothing of that suite', () => {
    const result = runJson(
      '-dposix',
      '--id=posix/operand-first,posix/one,posix/none',
      ...brokenAdapter(''),
    );
    expect(statuses(result)).to.deep.equal(['passed', 'failed', 'skipped']);
  });

  it('shares a run with other outside adapters', () => {
    const lines = ['one', 'other'].flatMap((name) => [
      '--exec',
      brokenAdapter("say({ seq, skip: '' })", { ...HANDSHAKE, name })
        .slice(1)
        .map((word) => `"${word}"`)
        .join(' '),
    ]);
    const { runs } = JSON.parse(conformance('run', '-fjson', CASES, ...lines).stdout);
    expect(runs)
      .to.containSubset([
        { name: 'one', summary: { passed: 2 } },
        { name: 'other', summary: { passed: 2 } },
      ])
      .and.have.length(2);
  });

  it('whose toolchain is missing says what to install', () => {
    const { status, stderr } = node(['bin/getopt-conformance', 'run', '-a', 'pflag'], {
      env: { PATH: '' },
    });
    expect({ status, message: stderr.split('\n')[0] }).to.deep.equal({
      status: 2,
      message:
        "getopt-conformance: the adapter 'pflag' could not be prepared; on Debian, run: apt install golang-go golang-github-spf13-pflag-dev",
    });
  });
});

describe('a getopt executable', () => {
  it('is found to differ, as BusyBox does on a wrong call', function () {
    needs(this, 'busybox');
    const result = runJson(
      '--getopt',
      which('busybox'),
      '--id=command-parsing/grep,command-options/own-unknown',
    );
    expect(statuses(result)).to.deep.equal(['failed', 'passed']);
  });

  it('may be given with leading arguments', function () {
    needs(this, 'busybox');
    expect(
      statuses(runJson('--getopt', 'busybox getopt', '--id=command-parsing/grep')),
    ).to.deep.equal(['passed']);
  });

  it('skips a case that describes an older util-linux', function () {
    needs(this, 'sh');
    const verdicts = ['2.41.1', '2.42'].map((version) => {
      const program = fileWith(`#!/bin/sh\necho getopt from util-linux ${version}`, 'getopt');
      chmodSync(program, 0o755);
      return statuses(runJson('--getopt', program, '--id=command-options/own-un'))[0];
    });
    expect(verdicts).to.deep.equal(['failed', 'skipped']);
  });

  it('that is slow only once is tried again', function () {
    needs(this, 'sh', 'sleep');
    const script = '[ "$1" = -T ] || exit; [ -e "$0.tried" ] && exit 4; : >"$0.tried"; sleep 60';
    const program = fileWith(`#!/bin/sh\n${script}`, 'getopt');
    chmodSync(program, 0o755);
    const result = runJson('--getopt', program, '--timeout=0.7', '--id=command-options/test');
    expect(statuses(result)).to.deep.equal(['passed']);
  });

  for (const [body, reason] of [
    ['sleep 60', 'did not exit within'],
    ['kill -9 $$', 'was killed by'],
    ['yes', 'printed more than'],
  ]) {
    it(`that runs '${body}' errors`, function () {
      needs(this, 'sh', 'sleep', 'yes');
      const program = fileWith(`#!/bin/sh\n[ "$1" = -T ] && ${body}`, 'getopt');
      chmodSync(program, 0o755);
      const { results } = runJson(
        '--getopt',
        program,
        ...(body === 'sleep 60' ? ['--timeout=0.7'] : []),
        '--id=command-options/test',
      );
      expect(results[0].reason).to.include(reason);
    });
  }
});

import { expect } from 'chai';
import fc from 'fast-check';
import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scriptCalls } from '../../../conformance/runner/cases/generators';
import { loadCases } from '../../../conformance/runner/cases/load';
import { callFrom } from '../../../lib/compile/call';
import { cli } from '../../../lib/compile/compile-options';
import { quoteForSh } from '../../../lib/sh/quote';
import {
  compile,
  expectAlike,
  inLocale,
  parseCompiled,
  parseWithGetopt,
  runIn,
} from '../../support/compiled';
import { NASTY } from '../../support/invocations';
import { needs, run, scratch, which } from '../../support/programs';
import { SEED, caseCount, oneOf, rarely, sample, textOf } from '../../support/random';
import { SHELLS, familyOf, needsShell, possibleIn, tellsExported } from '../../support/shells';

const UTF8 = { LC_ALL: 'C.UTF-8' };
const EVERYDAY = ['-n', 'backup', '-o', 'vo:c::', '-l', 'verbose,output:,color::'];
const LINES_PER_TABLE = 5;
const LINES_PER_BATCH = 150;

/** Each table gets its own command line, and a few with any bytes at all. */
function generatedTables(count, seed) {
  const word = fc
    .tuple(oneOf('', '', '-', '--', '-f', '--file=', '-a'), textOf(NASTY, 0, 5))
    .map((parts) => parts.join(''));
  const line = fc.record({
    extra: fc.array(word, { maxLength: 3 }),
    skip: fc.nat(2),
    isStrict: rarely(oneOf(true), false),
  });
  const table = fc.tuple(
    scriptCalls(['-a', '-a', '-q', '-nname']),
    fc.array(line, { minLength: LINES_PER_TABLE, maxLength: LINES_PER_TABLE }),
  );
  return sample(table, count, seed).map(([{ own, parameters }, lines]) => ({
    own,
    lines: lines.map(({ extra, skip, isStrict }, nth) => ({
      parameters:
        nth === 0
          ? parameters
          : [...parameters.slice(skip), ...extra, ...parameters.slice(0, skip)],
      isStrict,
    })),
  }));
}

function expectAgreement(shell, tables, expected, env) {
  const canHold = possibleIn(shell);
  const isPossible = ({ parameters }) => canHold(parameters, 'C.UTF-8');
  const possible = tables.map(({ own, lines }) => ({ own, lines: lines.filter(isPossible) }));
  const calls = tables.flatMap(({ own, lines }) => lines.map((line) => ({ own, ...line })));
  expectAlike(
    parseCompiled(shell, possible, familyOf(shell) === 'yash' ? UTF8 : env),
    expected.filter((_, nth) => isPossible(calls[nth])),
    calls.filter(isPossible),
  );
}

const HOSTILE_NAMES = [
  '$(>ran)',
  '`>ran`',
  '*',
  '[a-z]',
  "it's",
  'a"b',
  'esac',
  'x|y',
  '\\',
  '~',
  '!',
  '{a}',
  'größe',
];
const HOSTILE = {
  own: [
    '-a',
    '-n',
    '$(>ran) `>ran` %s \\n "\'\n# <<< getopt-compile',
    '-o',
    '*[]\\\'":$`(|&<! \n#~{%^?:',
    '-l',
    HOSTILE_NAMES.join(':,'),
  ],
  lines: [...HOSTILE_NAMES, 'x', 'b', 'gr', '', '=', '?', '?x', '"x', ...'*[]\\\'"$`(|&<! \n#~{%^']
    .map((text) => Buffer.from(text).toString('latin1'))
    .flatMap((text) => [[`--${text}`], [`-${text}`, '$(>ran)'], [`--${text}=*`]])
    .map((parameters) => ({ parameters })),
};

describe('a compiled function', function () {
  this.timeout(0);
  const batches = Array.from(
    { length: Math.ceil(caseCount(LINES_PER_BATCH) / LINES_PER_BATCH) },
    (_, nth) => SEED + nth,
  );
  const recorded = new Map();
  function withExpectedResults(key, makeTables) {
    if (!recorded.has(key)) {
      const tables = makeTables();
      recorded.set(key, { tables, expected: parseWithGetopt(tables) });
    }
    return recorded.get(key);
  }

  const everyByte = Array.from({ length: 255 }, (_, index) => String.fromCharCode(index + 1));
  const values = [...everyByte, everyByte.join(''), '', "''", ...sample(textOf(NASTY, 0, 12), 100)];
  const corpus = loadCases().flatMap(({ input: { args, env = {}, fullDisk }, expected }: any) => {
    const end = args?.indexOf('--') ?? -1;
    const parsed = cli.parse({ args: args?.slice(0, Math.max(0, end)) ?? [] });
    const isPlain = !fullDisk && !('GETOPT_COMPATIBLE' in env) && parsed.options.options.given;
    if (!isPlain || parsed.errors.length + parsed.operands.length > 0 || expected.status > 1)
      return [];
    callFrom(parsed);
    const bytes = (text) => Buffer.from(text).toString('latin1');
    const line = { parameters: args.slice(end + 1).map(bytes), isStrict: 'POSIXLY_CORRECT' in env };
    const result = {
      stdout: bytes(expected.stdout.slice(0, -1)),
      stderr: bytes(expected.stderr),
      status: expected.status,
    };
    return { own: args.slice(0, end), lines: [line], result };
  });

  for (const shell of SHELLS) {
    describe(`in ${shell}`, () => {
      before(function () {
        needsShell(this, shell);
      });

      it('agrees with util-linux on generated tables and command lines', function () {
        needs(this, 'util-linux getopt', 'dash');
        for (const seed of batches) {
          const { tables, expected } = withExpectedResults(seed, () =>
            generatedTables(LINES_PER_BATCH / LINES_PER_TABLE, seed),
          );
          expectAgreement(shell, tables, expected, UTF8);
        }
      });

      it('agrees with util-linux where a prefix is also a short option', function () {
        needs(this, 'util-linux getopt', 'dash');
        const lines = [['-a-', 'x'], ['-+', 'x'], ['-a-y', '-+y'], ['-a-'], ['-+']].flatMap(
          (parameters) => [false, true].map((isStrict) => ({ parameters, isStrict })),
        );
        const optstrings = ['+', '-', '+:', '-:', '+::', '-::'].flatMap((prefix) =>
          ['a+-', 'a+:-:', 'a+::-::'].map((letters) => prefix + letters),
        );
        const { tables, expected } = withExpectedResults('prefixes', () =>
          optstrings.map((optstring) => ({ own: ['-o', optstring], lines })),
        );
        expectAgreement(shell, tables, expected, {});
      });

      it('treats all the text of an option table as text', function () {
        needs(this, 'util-linux getopt', 'dash');
        const { tables, expected } = withExpectedResults('hostile', () => [HOSTILE]);
        expectAgreement(shell, tables, expected, UTF8);
      });

      it(`passes the ${corpus.length} getopt(1) cases that it can express`, () => {
        expect(corpus).to.have.length.above(50);
        expectAgreement(
          shell,
          corpus,
          corpus.map(({ result }) => result),
          {},
        );
      });

      it('passes any bytes through eval, and runs none', () => {
        const canHold = possibleIn(shell);
        const held = values.filter((value) => canHold([`x${value}`], 'C.UTF-8'));
        const args = [
          ...held.flatMap((value) => ['-o', value]),
          '--',
          ...held,
          '$(>ran)',
          '`>ran`',
          '*',
        ];
        const script = `${compile(...EVERYDAY)}set -- ${args.map(quoteForSh).join(' ')}
          before="$*" count=$#; parse_options "$@"; eval "set -- $parsed"
          [ "$before" = "$*" ] && [ $count = $# ] && echo same`;
        const { cwd, stdout, stderr } = runIn(shell, script, UTF8);
        expect({ stdout, stderr, files: readdirSync(cwd) }).to.deep.equal({
          stdout: 'same\n',
          stderr: '',
          files: ['script'],
        });
      });

      it("leaves the caller's parameters, options and variables alone", () => {
        const state = (file) => `{ echo "$#:$*:$-"; set +o; set; } >${file}`;
        const script = `${compile(...EVERYDAY)}set -aeu -- a 'b c'; ${state('before')}
          parse_options x -v -\xc3\xa9z "-oit's" --col || :; ${state('after')}`;
        const { cwd } = runIn(shell, script, UTF8);
        const changes = run('diff', ['-a', 'before', 'after'], { cwd }).stdout.match(
          /^[<>] [^=\n]*/gm,
        )!;
        const setByShell =
          /^(_|\$|\?|RANDOM|LINENO|SECONDS|PIPESTATUS.*|pipestatus|status|EPOCHREALTIME|TTYIDLE)$/;
        const names = changes.map((line) => line.slice(2).replace(/^'|'$/g, ''));
        expect(names.filter((name) => !setByShell.test(name))).to.deep.equal(['parsed']);
      });

      it('keeps its name as text in GBK, where a character may swallow a backslash', function () {
        needs(this, '/usr/share/i18n/locales/zh_CN');
        // In GBK the last byte of 中 starts a character. yash would refuse that, so it gets a whole one.
        const name = `${familyOf(shell) === 'yash' ? 'é' : '中'}$(>ran)`;
        const script = Buffer.from(`${compile('-n', name, '-ov')}parse_options -z`).toString(
          'latin1',
        );
        const { cwd, stderr } = runIn(shell, script, inLocale('zh_CN.GBK'));
        expect(Buffer.from(stderr, 'latin1').toString()).to.equal(
          `${name}: invalid option -- 'z'\n`,
        );
        expect(readdirSync(cwd)).to.deep.equal(['script']);
      });

      it('obeys POSIXLY_CORRECT only if getopt would see it, and names the script', () => {
        const show = 'parse_options x -v; echo "$parsed"';
        const script = `${compile('-o', 'v')}parse_options -z; POSIXLY_CORRECT=1; ${show}; export POSIXLY_CORRECT; ${show}`;
        expect(runIn(shell, script)).to.include({
          stdout: `${tellsExported(shell) ? " -v -- 'x'" : " -- 'x' '-v'"}\n -- 'x' '-v'\n`,
          stderr: "script: invalid option -- 'z'\n",
        });
      });
    });
  }

  it('does not obey the POSIXLY_CORRECT that bash sets when started as sh', function () {
    needs(this, 'bash');
    const sh = join(scratch(), 'sh');
    symlinkSync(which('bash'), sh);
    const script = `${compile('-o', 'v')}parse_options x -v; echo "$POSIXLY_CORRECT$parsed"`;
    expect(run(sh, ['-c', script]).stdout).to.equal("y -v -- 'x'\n");
    expect(run(sh, ['-c', `enable -n compgen; ${script}`]).stdout).to.equal("y -v -- 'x'\n");
    expect(run(sh, ['-c', script], { env: { POSIXLY_CORRECT: 'y' } }).stdout).to.equal(
      "y -- 'x' '-v'\n",
    );
  });

  it('is clean under shellcheck, alone or pasted into a script', function () {
    needs(this, 'shellcheck');
    const cwd = scratch();
    const sources = [
      EVERYDAY,
      ['-o', ''],
      HOSTILE.own,
      ...generatedTables(4, SEED).map(({ own }) => own),
    ].map((own) => compile(...own));
    const scripts = [
      ...sources,
      `#!/bin/bash\nset -eu\n${sources[0]}parse_options "$@"\n[[ $parsed ]]\nexit 0\n`,
    ];
    scripts.forEach((script, index) => writeFileSync(join(cwd, `${index}`), script));
    expect(
      run('shellcheck', ['-f', 'gcc', ...readdirSync(cwd)], { cwd, env: UTF8 }).stdout,
    ).to.equal('');
  });
});

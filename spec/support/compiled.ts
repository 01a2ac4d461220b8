// Runs many compiled functions, or as many calls of the real getopt, in one shell.
import { expect } from 'chai';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { embeddedBlock } from '../../lib/compile/blocks/block';
import { bodyFor } from '../../lib/compile/body';
import { callFrom } from '../../lib/compile/call';
import { cli } from '../../lib/compile/compile-options';
import { quoteForSh } from '../../lib/sh/quote';
import { run, scratch, which } from './programs';
import { commandOf } from './shells';

export const compile = (...args) => `${bodyFor(callFrom(cli.main({ args }))).join('\n')}\n`;
export const EMBEDDED = `${embeddedBlock().join('\n')}\n`;

/** The ways in which a shell can be given a script, as arguments and standard input. */
const ARGUMENTS_BY_SOURCE = {
  file: () => ({ args: ['script'] }),
  pipe: (script) => ({ args: [], input: Buffer.from(script, 'latin1') }),
  '-c': (script) => ({ args: ['-c', script] }),
};

/** Runs a script in which each character stands for one byte. PATH is empty. */
export function runIn(shell, script, env = {}, source = 'file') {
  const { args, input } = ARGUMENTS_BY_SOURCE[source](script);
  const [program, ...flags] = commandOf(shell);
  const cwd = scratch();
  writeFileSync(join(cwd, 'script'), script, 'latin1');
  return {
    cwd,
    ...run(program, [...flags, ...args], {
      cwd,
      input,
      env: { PATH: '', ...env },
      encoding: 'latin1',
      // Mocha cannot interrupt a shell that loops for ever.
      timeout: 10_000,
    }),
  };
}

/** The answers go to files, separately from whatever the caller's traces and traps print. */
function answersOf(shell, start, calls, env = {}, source = 'file') {
  const steps = calls.map(({ command, env: variables = {} }) => {
    const step = `if ${command} >&3 2>&4; then report 0; else report "$?"; fi`;
    const pairs = Object.entries(variables).map(([name, value]) => `'${name}=${value}'`);
    return pairs.length > 0 ? `(export ${pairs.join(' ')}; ${step})\n` : `${step}\n`;
  });
  const report = 'report() { echo "<status $1>" >&3; echo "<status $1>" >&4; }';
  const script = `exec 3>out 4>err\n${report}\n${start}\n${steps.join('')}`;
  const { cwd } = runIn(shell, script, env, source);
  const partsOf = (name) => readFileSync(join(cwd, name), 'latin1').split(/<status (\d+)>\n/);
  const outputs = partsOf('out');
  const errors = partsOf('err');
  rmSync(cwd, { recursive: true });
  return calls.map((_, index) => ({
    stdout: outputs[2 * index] ?? '',
    stderr: errors[2 * index],
    status: Number(outputs[2 * index + 1]),
  }));
}

export function chunked(items, size): any[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, nth) =>
    items.slice(nth * size, (nth + 1) * size),
  );
}

let locales;

/** The environment for a locale that few machines have, built from Debian's sources. */
export function inLocale(name) {
  locales ??= scratch();
  if (/^C(\.|$)/.test(name)) return { LC_ALL: name };
  const [language, encoding] = name.split('.');
  const LOCPATH = locales;
  if (!existsSync(join(LOCPATH, name))) {
    expect(
      run('localedef', ['--no-warnings=ascii', '-f', encoding, '-i', language, join(LOCPATH, name)])
        .status,
    ).to.equal(0);
  }
  return { LOCPATH, LC_ALL: name };
}

const words = (list) => list.map(quoteForSh).join(' ');

/** Calls whatever `getopt` is after `start`. Each call has `args` and `env`. */
export function callGetopt(shell, calls, start, env = {}, source = 'file') {
  const commands = calls.map((call) => ({ command: `getopt ${words(call.args)}`, env: call.env }));
  // mksh slows down over thousands of calls in one process.
  return chunked(commands, 250).flatMap((some) => answersOf(shell, start, some, env, source));
}

export const callProgram = (path, calls) => callGetopt('dash', calls, `PATH=${dirname(path)}`);

export function expectAlike(actual, expected, calls) {
  expect(expected).to.have.length(calls.length);
  expected.forEach((each, index) => {
    if (isDeepStrictEqual(actual[index], each)) return;
    expect(actual[index], JSON.stringify(calls[index]).slice(0, 999)).to.deep.equal(each);
  });
}

const strictness = ({ isStrict }) => (isStrict ? { POSIXLY_CORRECT: 1 } : {});

/** A table has getopt's `own` options and some `lines`, each with `parameters` and `isStrict`. */
export function parseCompiled(shell, tables, env = {}) {
  const start = `set -eu; IFS="a-' "
    show() { parse_options \${1+"$@"} && set -- 0 || set -- "$?"; ${which('printf')} %s "$parsed"; return "$1"; }`;
  return tables.flatMap(({ own, lines }) => {
    const source = Buffer.from(compile('-ngetopt', ...own)).toString('latin1');
    const calls = lines.map((line) => ({
      command: `show ${words(line.parameters)}`,
      env: strictness(line),
    }));
    return answersOf(shell, source + start, calls, env);
  });
}

export function parseWithGetopt(tables) {
  const calls = tables.flatMap(({ own, lines }) =>
    lines.map((line) => ({
      args: [
        '-ngetopt',
        ...own.map((word) => Buffer.from(word).toString('latin1')),
        '--',
        ...line.parameters,
      ],
      env: strictness(line),
    })),
  );
  return callProgram(which('getopt'), calls).map((each) => ({
    ...each,
    stdout: each.stdout.slice(0, -1),
  }));
}

// Runs many compiled functions, or as many calls of the real getopt, in one shell.
import { expect } from 'chai';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { bodyFor } from '../../lib/compile/body';
import { callFrom, cli } from '../../lib/compile/call';
import { quoteForSh } from '../../lib/sh/quote';
import { run, scratch, which } from './programs';

export const compile = (...args) => `${bodyFor(callFrom(cli.main({ args }))).join('\n')}\n`;
export const EMBEDDED = `${bodyFor(null).join('\n')}\n`;

/** Each character of `script` stands for one byte. PATH is empty. */
export function runIn(shell, script, env = {}) {
  const [program, ...flags] = shell.split(' ');
  const cwd = scratch();
  writeFileSync(join(cwd, 'script'), script, 'latin1');
  return {
    cwd,
    ...run(which(program), [...flags, 'script'], {
      cwd,
      env: { ...env, PATH: '' },
      encoding: 'latin1',
      // Mocha cannot interrupt a shell that loops for ever.
      timeout: 120_000,
    }),
  };
}

function results({ stdout, stderr }) {
  const [outputs, errors] = [stdout.split('\0'), stderr.split('\0')];
  return errors.slice(0, -1).map((text, index) => ({
    stdout: outputs[2 * index],
    stderr: text,
    status: Number(outputs[2 * index + 1]),
  }));
}

const BATCH = 250;
let locales;

/** The environment for a locale that few machines have, built from Debian's sources. */
export function inLocale(name) {
  locales ??= scratch();
  const [language, encoding] = name.split('.');
  const LOCPATH = locales;
  if (!existsSync(join(LOCPATH, name))) {
    expect(run('localedef', ['-f', encoding, '-i', language, join(LOCPATH, name)]).status).to.equal(
      0,
    );
  }
  return { LOCPATH, LC_ALL: name };
}

/** Calls the function, or else util-linux, after `setUp`. Each call has `args` and `env`. */
export function callGetopt(shell, calls, setUp = '', env = {}) {
  // mksh slows down over thousands of calls in one process.
  if (calls.length > BATCH) {
    const batches = Array.from(
      { length: Math.ceil(calls.length / BATCH) },
      (_, nth) => nth * BATCH,
    );
    return batches.flatMap((at) => callGetopt(shell, calls.slice(at, at + BATCH), setUp, env));
  }
  const lines = calls.map(({ args, env: variables = {} }) => {
    const exports = Object.entries(variables).map(([name, value]) => `export ${name}=${value};`);
    const call = `if getopt ${words(args)}; then report 0; else report "$?"; fi`;
    return exports.length > 0 ? `(${exports.join(' ')} ${call})\n` : `${call}\n`;
  });
  const start = `${REPORT}parsed=''\n${setUp}\n`;
  if (shell !== 'util-linux') return results(runIn(shell, EMBEDDED + start + lines.join(''), env));
  return results(runIn('dash', `PATH=${dirname(which('getopt'))}\n${start}${lines.join('')}`));
}

export function expectAlike(actual, expected, calls) {
  expect(expected).to.have.length(calls.length);
  expected.forEach((each, index) => {
    if (isDeepStrictEqual(actual[index], each)) return;
    expect(actual[index], JSON.stringify(calls[index]).slice(0, 999)).to.deep.equal(each);
  });
}

const words = (list) => list.map(quoteForSh).join(' ');
const REPORT = `out() { case \${KSH_VERSION-} in '@(#)'*) print -rn -- "$1"; print -n '\\0' ;; *) printf '%s\\0' "$1" ;; esac; }
report() { out "$parsed"; out "$1"; out '' >&2; }\n`;

function calling(command, { parameters, isStrict }) {
  const call = `if ${command(words(parameters))}; then report 0; else report "$?"; fi\n`;
  return isStrict ? `(export POSIXLY_CORRECT=1; ${call})\n` : call;
}

/** A table has getopt's `own` options and some `lines`, each with `parameters` and `isStrict`. */
export function parseCompiled(shell, tables, env = {}) {
  const steps = tables.map(({ own, lines }) => {
    const source = Buffer.from(compile('-ngetopt', ...own)).toString('latin1');
    return (
      source + lines.map((line) => calling((given) => `parse_options ${given}`, line)).join('')
    );
  });
  return results(runIn(shell, `set -eu; IFS="a-' "\n${REPORT}${steps.join('')}`, env));
}

export function parseWithGetopt(tables) {
  const steps = tables.flatMap(({ own, lines }) => {
    const call = Buffer.from(`${which('getopt')} -ngetopt ${words(own)}`).toString('latin1');
    return lines.map((line) => calling((given) => `parsed=$(${call} -- ${given})`, line));
  });
  return results(runIn('dash', REPORT + steps.join('')));
}

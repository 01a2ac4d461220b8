import { expect } from 'chai';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, node, scratch } from './programs';

const fixture = (name) => readFileSync(join(ROOT, 'spec/fixtures/parsers', name), 'utf8');
export const GNU = fixture('gnu.c');
export const BSD = fixture('bsd.c');
export const SMALL = fixture('small.c');
export const HEADER = fixture('parser.h');
export const RUNNER = join(ROOT, 'bin/getopt-conformance');

/** Applies each replacement, and fails if one of them does not match. */
export function changed(source, ...pairs) {
  return pairs.reduce((text, [from, to]) => {
    expect(text.replace(from, to)).not.to.equal(text);
    return text.replace(from, to);
  }, source);
}

export function directoryWith(files) {
  const cwd = scratch();
  for (const [name, text] of Object.entries<string>({ 'parser.h': HEADER, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  return cwd;
}

/** The first file is the one to test, unless `line` names others. */
export function runner(files, line = 'run', env = {}) {
  const cwd = directoryWith(files);
  const source = line.includes('--source') ? [] : ['--source', Object.keys(files)[0]];
  return { cwd, ...node([RUNNER, ...line.split(' '), ...source], { cwd, env }) };
}

export function report(files, line = 'run', env = {}) {
  const { stdout, stderr, status, cwd } = runner(files, `${line} -fjson`, env);
  expect(stderr).to.equal('');
  return { status, cwd, ...JSON.parse(stdout).runs[0] };
}

import { join } from 'node:path';
import { compileC } from '../../conformance/runner/running/toolchain';
import { ROOT, run } from './programs';

const COMPILERS = { gnu: 'cc', musl: 'musl-gcc' };
const adapters = {};

/** Returns the answer of this machine's glibc or musl to each request. */
export function askLibc(dialect, requests) {
  adapters[dialect] ??= compileC(join(ROOT, 'conformance/adapters/libc.c'), COMPILERS[dialect]);
  const input = requests.map((each) => `${JSON.stringify(each)}\n`).join('');
  const answers = run(adapters[dialect], [], { input }).stdout.trimEnd().split('\n').slice(1);
  return answers.map((line) => JSON.parse(line));
}

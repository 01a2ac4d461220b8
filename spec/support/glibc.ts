import { join } from 'node:path';
import { compileC } from '../../conformance/runner/compile';
import { toRequest } from '../../conformance/runner/request';
import { ROOT, run } from './programs';

let adapter;

export const gnuRequest = (input) => toRequest(input, 'gnu', 'messages', 0);

/** What the machine's glibc does with each input. */
export function askGlibc(inputs) {
  adapter ??= compileC(join(ROOT, 'conformance/adapters/libc.c'), 'cc');
  const input = inputs.map((each) => `${JSON.stringify(gnuRequest(each))}\n`).join('');
  const answers = run(adapter, [], { input }).stdout.trimEnd().split('\n').slice(1);
  return answers.map((line) => JSON.parse(line));
}

// A project in which this package is installed like every other, and its programs are run.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../lib/host/package-files';
import { temporaryDirectory } from '../conformance/runner/running/toolchain';
import { CONTENDERS, OURS, isOurs } from './contenders';
import { execute } from './timing';

export const PROJECT = temporaryDirectory();

/** A copy, since Node reads a linked package's package.json twice. */
export function install(name: string, folder: string, parts = ['.']): void {
  for (const part of parts) {
    cpSync(join(folder, part), join(PROJECT, 'node_modules', name, part), { recursive: true });
  }
}

install(OURS, packageFile(), ['package.json', 'dist']);
for (const { module } of Object.values(CONTENDERS)) {
  if (!isOurs(module) && !module.startsWith('node:'))
    install(module, packageFile('node_modules', module));
}

let fileCount = 0;

/** Returns the new file's name. */
export function save(text: string, extension: string): string {
  const name = `file-${++fileCount}.${extension}`;
  writeFileSync(join(PROJECT, name), text);
  return name;
}

/** A measurement that calls a function of probe.ts in a fresh process. `call` is source text. */
export function probe(call: string, extension: 'cjs' | 'mjs' = 'cjs'): () => number {
  // An `import` of the probe would start Node's reader of CommonJS, which some contenders need.
  const load =
    extension === 'cjs'
      ? 'require'
      : "process.getBuiltinModule('module').createRequire(import.meta.url)";
  const path = JSON.stringify(packageFile('build/bench/probe.js'));
  const name = save(`Promise.resolve(${load}(${path}).${call}).then(console.log);`, extension);
  return () => Number(execute(process.execPath, [name], PROJECT));
}

// Creates a temporary project in which this package and its peers are installed in the same way.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../lib/host/package-files';
import { temporaryDirectory } from '../conformance/runner/running/toolchain';
import { CONTENDERS, OURS, isOurs } from './contenders';
import { execute } from './timing';

export const PROJECT = temporaryDirectory();

/** Copies the package, because Node would read the package.json of a linked package twice. */
export function install(name: string, directory: string, parts = ['.']): void {
  for (const part of parts) {
    cpSync(join(directory, part), join(PROJECT, 'node_modules', name, part), { recursive: true });
  }
}

install(OURS, packageFile(), ['package.json', 'dist']);
for (const { module } of Object.values(CONTENDERS)) {
  if (!isOurs(module) && !module.startsWith('node:'))
    install(module, packageFile('node_modules', module));
}

let fileCount = 0;

/** Writes a new file in the project, and returns its name. */
export function save(text: string, extension: string): string {
  fileCount += 1;
  const name = `file-${fileCount}.${extension}`;
  writeFileSync(join(PROJECT, name), text);
  return name;
}

/** Returns a measurement that calls a function of probe.ts in a fresh process. `call` is source text. */
export function probe(call: string, extension: 'cjs' | 'mjs' = 'cjs'): () => number {
  // An `import` of the probe would load Node's CommonJS lexer early, and hide that cost for some parsers.
  const load =
    extension === 'cjs'
      ? 'require'
      : "process.getBuiltinModule('module').createRequire(import.meta.url)";
  const path = JSON.stringify(packageFile('build/bench/probe.js'));
  const name = save(`Promise.resolve(${load}(${path}).${call}).then(console.log);`, extension);
  return () => Number(execute(process.execPath, [name], PROJECT));
}

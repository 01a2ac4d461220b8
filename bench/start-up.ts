// What a program pays before it parses anything.
import { buildSync } from 'esbuild';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { packageFile } from '../conformance/package-files';
import { systemProgram } from '../scripts/system-program';
import { CONTENDERS, isOurs } from './contenders';
import { execute, nanosecondsFor, sideBySide } from './timing';
import { WORKLOADS } from './workloads';

/** A project in which this package is installed like every other. */
const project = mkdtempSync(join(tmpdir(), 'getopt-long-bench-'));
process.on('exit', () => rmSync(project, { recursive: true }));

const REQUIRE_AND_TIME = `const now = process.hrtime.bigint; now();
const start = now(); require(process.argv[2]); const end = now(); console.log(Number(end - start));`;

export function requireTimes(): Record<string, number> {
  const packages = Object.entries(CONTENDERS).filter(
    ([, { module }]) => !module.startsWith('node:'),
  );
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(packageFile(), join(project, 'node_modules/getopt-long'));
  for (const [name] of packages.filter(([name]) => !isOurs(name))) {
    symlinkSync(packageFile('node_modules', name), join(project, 'node_modules', name));
  }
  writeFileSync(join(project, 'require.js'), REQUIRE_AND_TIME);
  const measure = (name: string) => (): number =>
    Number(execute(process.execPath, ['require.js', name], project));
  return sideBySide(21, Object.fromEntries(packages.map(([name]) => [name, measure(name)])));
}

export function commandTimes(): Record<'node' | 'ours' | 'native', number> {
  const args = ['-o', 'rne:k:w', '-l', 'verbose,include:', '--', ...WORKLOADS.line.args];
  const [ours, native] = [packageFile('bin/getopt'), systemProgram('getopt')];
  if (execute(ours, args) !== execute(native, args))
    throw new Error('the getopt commands disagree');
  writeFileSync(join(project, 'empty.js'), '');
  const measure = (program: string, words: string[]) => (): number =>
    nanosecondsFor(() => execute(program, words, project));
  return sideBySide(201, {
    node: measure('node', ['empty.js']),
    ours: measure(ours, args),
    native: measure(native, args),
  });
}

export function minifiedSize(): { plain: number; gzipped: number } {
  const entryPoints = [packageFile('dist/index.mjs')];
  const [{ contents }] = buildSync({
    entryPoints,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return { plain: contents.length, gzipped: gzipSync(contents).length };
}

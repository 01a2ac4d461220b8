// Builds dist/. What users load at start-up is bundled, since each extra file costs time.
import { transformSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { rollup } from 'rollup';
import type { Plugin } from 'rollup';

const typescript: Plugin = {
  name: 'typescript',
  resolveId(source, importer = '') {
    if (!source.startsWith('.')) return false;
    const path = resolve(dirname(importer), source);
    return [`${path}.ts`, `${path}/index.ts`].find(existsSync);
  },
  transform(source) {
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
    return transformSync(source, { loader: 'ts', target: 'node20', tsconfigRaw }).code;
  },
};

/** With Rollup, since esbuild's bundles turn `const` into `var`, which V8 does not fold. */
async function bundle(input: string, file: string): Promise<void> {
  const build = await rollup({ input, plugins: [typescript] });
  await build.write({ file, format: file.endsWith('.mjs') ? 'es' : 'cjs', esModule: true });
}

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { stdio: 'inherit' });
  await bundle('./lib/index', 'dist/index.js');
  await bundle('./lib/index', 'dist/index.mjs');
  await bundle('./lib/options/index', 'dist/options.js');
  await bundle('./lib/command/main', 'dist/getopt.js');
  writeFileSync('dist/index.d.mts', "export * from './lib/index.js';\n");
}

void main();

// Builds dist/. What users load at start-up is bundled, since each extra file costs time.
import { buildSync } from 'esbuild';
import type { BuildOptions } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';

function bundle(entry: string, outfile: string, options: BuildOptions = {}): void {
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    packages: 'external',
    ...options,
  });
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { stdio: 'inherit' });
bundle('lib/index.ts', 'dist/index.js');
bundle('lib/index.ts', 'dist/index.mjs', { format: 'esm' });
writeFileSync('dist/index.d.mts', "export * from './lib/index.js';\n");
bundle('lib/command/main.ts', 'dist/getopt.js');
bundle('lib/options/index.ts', 'dist/options.js');

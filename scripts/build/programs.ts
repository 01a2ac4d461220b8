// Bundles getopt-compile, the conformance runner and its adapters, and the development tools.
import standaloneCode from 'ajv/dist/standalone';
import { build } from 'esbuild';
import type { BuildOptions, Plugin } from 'esbuild';
import { readdirSync } from 'node:fs';
import { REFERENCES, compileSchemas } from '../../conformance/runner/support/compile-schemas';

const FOR_NODE: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  // jsonc-parser's CommonJS build hides its imports from bundlers.
  mainFields: ['module', 'main'],
  external: ['getopt-long'],
};

const precompiledSchemas: Plugin = {
  name: 'precompiled schemas',
  setup: (bundler) =>
    bundler.onLoad({ filter: /support[\\/]validators\.ts$/ }, () => ({
      contents: standaloneCode(compileSchemas(), REFERENCES),
      loader: 'js',
    })),
};

function sourcesIn(directory: string): string[] {
  return readdirSync(directory)
    .filter((name) => /^[^.]*\.ts$/.test(name))
    .map((name) => name.slice(0, -3));
}

/** Returns the paths of the bundled source files. */
export async function buildPrograms(): Promise<string[]> {
  const adapters = sourcesIn('conformance/adapters').filter((name) => name !== 'peer');
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: {
      compile: 'lib/compile/main.ts',
      conformance: 'conformance/runner/main.ts',
      'module-host': 'conformance/runner/running/module-host.ts',
      ...Object.fromEntries(
        adapters.map((name) => [`adapters/${name}`, `conformance/adapters/${name}.ts`]),
      ),
    },
    outdir: 'dist',
    legalComments: 'none',
    plugins: [precompiledSchemas],
    metafile: true,
  });
  return [...Object.keys(metafile.inputs), require.resolve('ajv')];
}

export async function buildTools(): Promise<void> {
  const examples = sourcesIn('examples').map((name) => `examples/${name}.ts`);
  await build({
    ...FOR_NODE,
    entryPoints: [...examples, 'scripts/record.ts', 'bench/main.ts', 'bench/probe.ts'],
    outdir: 'build',
    packages: 'external',
    // This drops `paths` from tsconfig.json, so that 'getopt-long' means the built package.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
}

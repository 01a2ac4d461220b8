// Builds the two entry points, their type declarations and bin/getopt. Each is a single file
// without comments, because every file and every byte adds to start-up time. The names end in .cjs
// or .mjs, so that Node need not search for a package.json to learn their module type.
import { buildSync, transformSync } from 'esbuild';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { rollup } from 'rollup';
import type { Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { commandFile } from './command';

const ENTRIES = { index: './lib/index', options: './lib/options/index' };
const EXTENSIONS = ['cjs', 'mjs'] as const;

interface Bundle {
  code: string;
  inputs: string[];
}

const typescript: Plugin = {
  name: 'typescript',
  resolveId(source, importer = '') {
    if (source.startsWith('node:')) return false;
    if (!source.startsWith('.')) return require.resolve(source);
    const path = resolve(dirname(importer), source);
    return [`${path}.ts`, `${path}/index.ts`].find(existsSync);
  },
  transform(source) {
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
    return transformSync(source, { loader: 'ts', target: 'node20', tsconfigRaw }).code;
  },
};

/**
 * Bundles string-width as a script that sets the variable `data`. Its Unicode regular expressions
 * become constructor calls, because V8 would validate literals as soon as it loads the file.
 */
function bundleWidthData(): Bundle {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [require.resolve('string-width')],
    bundle: true,
    globalName: 'data',
    legalComments: 'none',
    supported: { 'regexp-set-notation': false, 'regexp-unicode-property-escapes': false },
    write: false,
    metafile: true,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

function withoutComments(code: string): string {
  return transformSync(code, { legalComments: 'none' }).code.replaceAll('/* @__PURE__ */ ', '');
}

/**
 * Uses Rollup because esbuild's bundles turn `const` into `var`, which V8 does not constant-fold.
 */
async function bundle(input: string, extension: 'cjs' | 'mjs'): Promise<Bundle> {
  // Option tables use the main entry, so that a program with both has one scanner.
  const external = input === ENTRIES.options ? [resolve('lib/index.ts')] : [];
  const build = await rollup({
    input,
    external,
    plugins: [typescript],
    makeAbsoluteExternalsRelative: false,
  });
  const { output } = await build.generate({
    format: extension === 'mjs' ? 'es' : 'cjs',
    esModule: true,
    paths: (id) => (external.includes(id) ? `./index.${extension}` : id),
  });
  return { code: withoutComments(output[0].code), inputs: build.watchFiles };
}

async function buildMainEntry(): Promise<string[]> {
  const bundles = await Promise.all(EXTENSIONS.map((each) => bundle(ENTRIES.index, each)));
  bundles.forEach(({ code }, nth) => writeFileSync(`dist/index.${EXTENSIONS[nth]}`, code));
  return bundles[0].inputs;
}

async function buildOptionTables(): Promise<string[]> {
  const width = bundleWidthData();
  writeFileSync('dist/width.cjs', `${width.code}module.exports = data;\n`);
  // An ES module cannot load a file synchronously on demand, so there the data is inlined in a
  // function.
  const loaders = { cjs: "require('./width.cjs')", mjs: `(() => {${width.code}return data})()` };
  const bundles = await Promise.all(EXTENSIONS.map((each) => bundle(ENTRIES.options, each)));
  EXTENSIONS.forEach((extension, nth) =>
    writeFileSync(
      `dist/options.${extension}`,
      bundles[nth].code.replace('require("string-width")', () => loaders[extension]),
    ),
  );
  return [...width.inputs, ...bundles[0].inputs];
}

async function buildCommand(): Promise<string[]> {
  const { code, inputs } = await bundle('./lib/command/main', 'cjs');
  writeFileSync('bin/getopt', commandFile(code), { mode: 0o755 });
  return inputs;
}

async function bundleTypes(): Promise<void> {
  for (const [name, input] of Object.entries(ENTRIES)) {
    const build = await rollup({ input: `${input}.ts`, plugins: [dts()] });
    await build.write({ file: `dist/${name}.d.ts` });
    writeFileSync(`dist/${name}.d.mts`, `export * from './${name}.js';\n`);
  }
}

/** Returns the paths of the bundled source files. */
export async function buildEntries(): Promise<string[]> {
  mkdirSync('dist', { recursive: true });
  const inputs = [await buildMainEntry(), await buildOptionTables(), await buildCommand()];
  await bundleTypes();
  return inputs.flat();
}

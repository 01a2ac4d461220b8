// What users load at start-up: one short file each, since every file and every byte costs time.
// They end in .cjs or .mjs, which spares Node a search for the package.json that tells their type.
import { buildSync, transformSync } from 'esbuild';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { rollup } from 'rollup';
import type { Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { minify } from 'terser';
import type { MinifyOptions } from 'terser';
import {
  compileAtOnce,
  functionsOfFirstParse,
  liftPrivateMethods,
  nestInside,
} from './first-parse';

const ENTRIES = { index: './lib/index', options: './lib/options/index' };

/** Only puts numbers in place of their constants and drops comments, so that the code can be read. */
const TIDYING: MinifyOptions = {
  toplevel: true,
  ecma: 2020,
  mangle: false,
  compress: { defaults: false, evaluate: true, reduce_vars: true },
  format: { comments: false },
};

async function tidy(code: string): Promise<string> {
  const text = transformSync((await minify(code, TIDYING)).code!).code.replaceAll(
    '/* @__PURE__ */ ',
    '',
  );
  return text.replace(/^( {2})+/gm, (spaces) => '\t'.repeat(spaces.length / 2));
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

/** As a script that sets `data`, and with no regular expression that V8 would have to check before it is used. */
function bundleWidthData(): { code: string; inputs: string[] } {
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

let firstParse: ReadonlySet<string>;

/** With Rollup, since esbuild's bundles turn `const` into `var`, which V8 does not fold. */
async function bundle(input: string, file: string, widthData: string): Promise<string[]> {
  const isModule = file.endsWith('.mjs');
  // Option tables use the main entry, so that a program with both has one scanner.
  const external = input === ENTRIES.options ? [resolve('lib/index.ts')] : [];
  const build = await rollup({
    input,
    external,
    plugins: [typescript],
    makeAbsoluteExternalsRelative: false,
  });
  const paths = (id: string): string => (external.includes(id) ? `./index${extname(file)}` : id);
  const { output } = await build.generate({
    format: isModule ? 'es' : 'cjs',
    esModule: true,
    paths,
  });
  let code = await tidy(output[0].code);
  if (input !== ENTRIES.options) code = liftPrivateMethods(code);
  if (input === ENTRIES.index) code = nestInside(code, 'composeOther');
  if (file === 'dist/index.cjs') firstParse = await functionsOfFirstParse(code);
  if (input !== ENTRIES.options) code = compileAtOnce(code, firstParse);
  // An ES module cannot load a file on demand and at once, so there the data waits in a function.
  const loadWidthData = isModule ? `(() => {${widthData}return data})()` : "require('./width.cjs')";
  writeFileSync(
    file,
    code.replace('require("string-width")', () => loadWidthData),
  );
  return build.watchFiles;
}

async function bundleTypes(): Promise<void> {
  for (const [name, input] of Object.entries(ENTRIES)) {
    const build = await rollup({ input: `${input}.ts`, plugins: [dts()] });
    await build.write({ file: `dist/${name}.d.ts` });
    writeFileSync(`dist/${name}.d.mts`, `export * from './${name}.js';\n`);
  }
}

/** Returns the paths of the files that went in. */
export async function buildEntries(): Promise<string[]> {
  const { code, inputs } = bundleWidthData();
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/width.cjs', `${code}module.exports = data;\n`);
  const bundled: string[] = [];
  // The first of them shows which functions a first parse calls.
  for (const [name, input] of Object.entries(ENTRIES)) {
    for (const extension of ['cjs', 'mjs'])
      bundled.push(...(await bundle(input, `dist/${name}.${extension}`, code)));
  }
  bundled.push(...(await bundle('./lib/command/main', 'dist/getopt.cjs', code)));
  await bundleTypes();
  return [...inputs, ...bundled];
}

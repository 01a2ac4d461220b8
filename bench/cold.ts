// Measures the cost for a typical program: loading a parser and parsing once, in a fresh process.
import { buildSync } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../lib/host/package-files';
import { CONTENDERS, OURS } from './contenders';
import { PROJECT, install, probe } from './project';
import type { Section } from './section';
import { inPairs } from './timing';
import { time } from './units';

const ROUNDS = 41;
const LOADERS = { require: 'cjs', import: 'mjs' } as const;
const BASELINE = 'an empty package with exports';

/** Installs a package that has this package's package.json, but an empty main entry point. */
function installEmptyPackage(): void {
  install('empty', packageFile(), ['package.json']);
  const dist = join(PROJECT, 'node_modules/empty/dist');
  mkdirSync(dist);
  for (const extension of Object.values(LOADERS))
    writeFileSync(join(dist, `index.${extension}`), '');
}

function bundleSize(module: string): string {
  const contents = `import { getopt_long } from '${module}'; console.log(getopt_long);`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return `${(outputFiles[0].contents.length / 1000).toFixed(1)} kB`;
}

export function cold(): Section {
  installEmptyPackage();
  const rows = [
    ...Object.entries(CONTENDERS).map(([name, { module }]) => ({ label: name, name, module })),
    { label: BASELINE, name: '', module: 'empty' },
  ];
  const columns = Object.entries(LOADERS).map(([loader, extension]) => {
    const probes = rows.map(({ label, name, module }): [string, () => number] => [
      label,
      probe(`cold('${name}', () => ${loader}('${module}'))`, extension),
    ]);
    return inPairs(ROUNDS, OURS, Object.fromEntries(probes));
  });
  const [required, imported] = columns;
  const wrong = rows.find(({ label }) => Number.isNaN(required[label] + imported[label]));
  if (wrong !== undefined) throw new Error(`${wrong.label} gave a wrong result`);

  const added = (times: Record<string, number>, label: string): number =>
    times[label] - times[BASELINE];
  return {
    headline: `Loading the library and parsing one command line takes ${time(required[OURS])}. Loading an empty package takes ${time(required[BASELINE])}.`,
    tables: {
      cold: [
        ['parser', 'require', 'import'],
        ...Object.keys(required)
          .sort((one, other) => required[one] - required[other])
          .map((label) => [label, time(required[label]), time(imported[label])]),
      ],
      floor: [
        ['time added to the empty package', 'require', 'import'],
        ...[OURS, 'getopts'].map((label) => [
          label,
          ...columns.map((times) => time(added(times, label))),
        ]),
      ],
      bundle: [
        ['imported function', 'minified size'],
        ['getopt_long', bundleSize(OURS)],
      ],
    },
  };
}

// What a real program pays: loading, its table and one parse, in a fresh process.
import { buildSync } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../lib/host/package-files';
import { CONTENDERS, OURS } from './contenders';
import { PROJECT, install, probe } from './project';
import type { Section } from './section';
import { inPairs } from './timing';
import { time } from './units';

const ROUNDS = 61;
const LOADERS = { require: 'cjs', import: 'mjs' } as const;
const FLOOR = 'an empty package with exports';

/** This package's manifest, with nothing in its main entry. */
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
    { label: FLOOR, name: '', module: 'empty' },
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
  if (wrong !== undefined) throw new Error(`${wrong.label} parsed wrongly`);

  const added = (times: Record<string, number>, label: string): number =>
    times[label] - times[FLOOR];
  return {
    headline: `Loading the library and parsing one command line takes ${time(required[OURS])}, of which ${time(required[FLOOR])} is what Node spends on any package like it.`,
    tables: {
      cold: [
        ['parser', 'require', 'import'],
        ...Object.keys(required)
          .sort((one, other) => required[one] - required[other])
          .map((label) => [label, time(required[label]), time(imported[label])]),
      ],
      floor: [
        ['above the empty package', 'require', 'import'],
        ...[OURS, 'getopts'].map((label) => [
          label,
          ...columns.map((times) => time(added(times, label))),
        ]),
      ],
      bundle: [
        ['import', 'minified'],
        ['getopt_long', bundleSize(OURS)],
      ],
    },
  };
}

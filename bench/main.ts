// The benchmark's entry point. It measures everything in one run, and with --write updates the docs.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { defineOptions } from 'getopt-long/options';
import { packageFile } from '../lib/host/package-files';
import { markdownTable } from '../conformance/runner/reporting/formats/markdown';
import { writeSections } from '../scripts/generated-sections';
import { cold } from './cold';
import { conformance } from './conformance';
import { lint } from './lint';
import { scaling } from './scaling';
import type { Section } from './section';
import { completions } from './completions';
import { command, sh, shScaling } from './shell';
import { execute } from './timing';
import { warm } from './warm';

const PARTS = { cold, warm, scaling, completions, command, sh, shScaling, lint, conformance };
const PART_NAMES = Object.keys(PARTS) as (keyof typeof PARTS)[];

const { options } = defineOptions({
  name: 'bench',
  options: {
    only: { value: 'part', choices: PART_NAMES, help: 'measure only this part' },
    write: {
      help: 'write the results into the README and docs/performance.md',
      conflicts: ['only'],
    },
  },
}).main();

const sections = (options.only.value ? [options.only.value] : PART_NAMES).map((name): Section => {
  console.error(`measuring: ${name}`);
  return PARTS[name]();
});
const headlines = sections.flatMap(({ headline }) => (headline ? `- ${headline}` : [])).join('\n');
const tables = sections.flatMap((section) => Object.entries(section.tables));
const page = {
  machine: `${cpus().length} cores of ${cpus()[0].model}, ${process.platform} ${process.arch}, Node ${process.versions.node}, ${execute('getconf', ['GNU_LIBC_VERSION']).trim()}.`,
  ...Object.fromEntries(tables.map(([name, rows]) => [name, markdownTable(rows)])),
};
console.log([headlines, ...Object.values(page)].join('\n\n'));

if (options.write.given) {
  for (const [name, text] of sections.flatMap(({ files = {} }) => Object.entries(files))) {
    writeFileSync(packageFile('docs', name), text);
  }
  void writeSections(packageFile('docs/performance.md'), page);
  void writeSections(packageFile('README.md'), { headlines });
}

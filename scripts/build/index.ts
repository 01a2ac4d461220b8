// Builds dist/ and bin/getopt, which are published, and build/, which holds the compiled examples
// and the tools that only a clone needs.
import { rmSync } from 'node:fs';
import { buildEntries } from './entries';
import { writeLicences } from './licences';
import { buildPrograms, buildTools } from './programs';

async function main(): Promise<void> {
  for (const directory of ['dist', 'build']) rmSync(directory, { recursive: true, force: true });
  const [entries, programs] = await Promise.all([buildEntries(), buildPrograms(), buildTools()]);
  writeLicences('dist/THIRD-PARTY-LICENSES.txt', [...entries, ...programs]);
}

void main();

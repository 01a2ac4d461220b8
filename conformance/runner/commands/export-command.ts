// `getopt-conformance export`: copies the corpus to a directory.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeWhole } from '../../../lib/host/files';
import { packageFile } from '../../../lib/host/package-files';
import { FORMAT_VERSION } from '../cases/case';
import type { CaseFile } from '../cases/case';
import { withSingleKeys } from '../cases/dialect-keys';
import { BUILT_IN_CASES, caseFilesIn } from '../cases/load';
import { UsageError } from '../support/errors';
import { toJson } from '../support/phrasing';
import type { Invocation } from './command-line';

function copyTo(directory: string): void {
  const copy = (from: string, to: string): void =>
    writeWhole(join(directory, to), readFileSync(packageFile(from)));
  for (const name of ['cases', 'schema']) mkdirSync(join(directory, name));
  // The cases are written in format 1, which is longer but simpler for another program to read.
  for (const path of caseFilesIn(BUILT_IN_CASES)) {
    const file = withSingleKeys(JSON.parse(readFileSync(path, 'utf8')) as CaseFile);
    const text = toJson({ ...file, formatVersion: FORMAT_VERSION });
    writeWhole(join(directory, 'cases', basename(path)), text);
  }
  for (const name of readdirSync(packageFile('conformance/schema'))) {
    copy(`conformance/schema/${name}`, `schema/${name}`);
  }
  copy('conformance/rules.json', 'rules.json');
  copy('LICENSE', 'LICENSE');
}

export function exportCommand({ operands: [directory] }: Invocation<'export'>): number {
  if (existsSync(directory || '.') && readdirSync(directory || '.').length > 0) {
    throw new UsageError(`'${directory}' is not empty; choose a new or empty directory`);
  }
  const created = mkdirSync(directory || '.', { recursive: true });
  try {
    copyTo(directory);
  } catch (error) {
    // A partial copy could be mistaken for the whole corpus, so it is removed.
    const parts = ['cases', 'schema', 'rules.json'].map((name) => join(directory, name));
    for (const path of created ? [created] : parts) rmSync(path, { recursive: true, force: true });
    throw error;
  }
  return 0;
}

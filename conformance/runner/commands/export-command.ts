import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeWhole } from '../../../lib/host/files';
import { packageFile } from '../../../lib/host/package-files';
import type { Invocation } from './command-line';
import { FORMAT_VERSION } from '../cases/case';
import type { CaseFile } from '../cases/case';
import { withSingleKeys } from '../cases/dialect-keys';
import { BUILT_IN_CASES, caseFilesIn } from '../cases/load';
import { UsageError } from '../support/errors';
import { toJson } from '../reporting/formats';

function copyTo(folder: string): void {
  const copy = (from: string, to: string): void =>
    writeWhole(join(folder, to), readFileSync(packageFile(from)));
  for (const name of ['cases', 'schema']) mkdirSync(join(folder, name));
  // In format 1, which is longer but simpler for another program to read.
  for (const path of caseFilesIn(BUILT_IN_CASES)) {
    const file = withSingleKeys(JSON.parse(readFileSync(path, 'utf8')) as CaseFile);
    const text = toJson({ ...file, formatVersion: FORMAT_VERSION });
    writeWhole(join(folder, 'cases', basename(path)), text);
  }
  for (const name of readdirSync(packageFile('conformance/schema'))) {
    copy(`conformance/schema/${name}`, `schema/${name}`);
  }
  copy('conformance/rules.json', 'rules.json');
  copy('LICENSE', 'LICENSE');
}

export function exportCorpus({ operands: [folder] }: Invocation<'export'>): number {
  if (existsSync(folder || '.') && readdirSync(folder || '.').length > 0) {
    throw new UsageError(`'${folder}' is not empty; export overwrites nothing`);
  }
  const made = mkdirSync(folder || '.', { recursive: true });
  try {
    copyTo(folder);
  } catch (error) {
    // Half a corpus would pass for a whole one.
    const parts = ['cases', 'schema', 'rules.json'].map((name) => join(folder, name));
    for (const path of made ? [made] : parts) rmSync(path, { recursive: true, force: true });
    throw error;
  }
  return 0;
}

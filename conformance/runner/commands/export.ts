import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packageFile } from '../../package-files';
import type { Invocation } from '../cli';
import { FORMAT_VERSION } from '../corpus/case';
import type { CaseFile } from '../corpus/case';
import { withSingleKeys } from '../corpus/dialect-keys';
import { BUILT_IN_CASES, caseFilesIn } from '../corpus/load';
import { UsageError } from '../errors';
import { toJson } from '../reports/formats';

export function exportCorpus({ operands: [folder] }: Invocation<'export'>): number {
  if (existsSync(folder || '.') && readdirSync(folder || '.').length > 0) {
    throw new UsageError(`'${folder}' is not empty; export overwrites nothing`);
  }
  mkdirSync(join(folder, 'cases'), { recursive: true });
  // In format 1, which is longer but simpler for another program to read.
  for (const path of caseFilesIn(BUILT_IN_CASES)) {
    const file = withSingleKeys(JSON.parse(readFileSync(path, 'utf8')) as CaseFile);
    const text = toJson({ ...file, formatVersion: FORMAT_VERSION });
    writeFileSync(join(folder, 'cases', basename(path)), text);
  }
  for (const name of ['schema', 'rules.json']) {
    cpSync(packageFile('conformance', name), join(folder, name), { recursive: true });
  }
  cpSync(packageFile('LICENSE'), join(folder, 'LICENSE'));
  return 0;
}

import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../package-files';
import { exportCli } from '../cli';
import { UsageError } from '../errors';

export function exportCorpus(argv: string[]): number {
  const [folder] = exportCli.main(argv).operands;
  if (existsSync(folder || '.') && readdirSync(folder || '.').length > 0) {
    throw new UsageError(`'${folder}' is not empty; export overwrites nothing`);
  }
  for (const name of ['cases', 'schema', 'rules.json']) {
    cpSync(packageFile('conformance', name), join(folder, name), { recursive: true });
  }
  cpSync(packageFile('LICENSE'), join(folder, 'LICENSE'));
  return 0;
}

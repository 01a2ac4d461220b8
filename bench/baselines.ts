// Earlier releases, built from this repository's history, to be measured in the same run.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { packageFile } from '../lib/host/package-files';

const COMMITS = { '0.1.0': 'b0def00', '0.2.0': 'be461e6' };

/** The folder of each. */
export type Baselines = Record<keyof typeof COMMITS, string>;

function build(version: keyof typeof COMMITS): string {
  const folder = packageFile('reports/baselines', version);
  if (existsSync(`${folder}/dist`)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const steps = 'git archive "$0" | tar -xC "$1" && cd "$1" && npm ci --no-audit --no-fund >&2';
  execFileSync('sh', ['-c', steps, COMMITS[version], folder], { cwd: packageFile() });
  return folder;
}

export function baselines(): Baselines {
  return { '0.1.0': build('0.1.0'), '0.2.0': build('0.2.0') };
}

// Sets the version everywhere: npm run set-version -- 1.2.3
import { execSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { VERSION } from '../lib/host/version';

/** These pages name the version that was measured, so only a new measurement may change them. */
const MEASURED_PAGES = ['docs/comparison.md', 'docs/performance.md'];

function filesThatNameTheVersion(): string[] {
  const pages = readdirSync('docs')
    .map((name) => `docs/${name}`)
    .filter((path) => path.endsWith('.md') && !MEASURED_PAGES.includes(path));
  return ['lib/host/version.ts', 'lib/sh/getopt.sh', 'README.md', ...pages];
}

function setVersion(version: string): void {
  execSync(`npm version --no-git-tag-version --allow-same-version ${version}`, {
    stdio: 'inherit',
  });
  // The prefix tells the current version from a mention of an earlier release, such as "since 0.4.0".
  const prefix = `getopt-long[ -]|VERSION = '|"writtenFor": "`;
  const current = new RegExp(`(?<=${prefix})${VERSION.replaceAll('.', '\\.')}`, 'g');
  for (const path of filesThatNameTheVersion()) {
    writeFileSync(path, readFileSync(path, 'utf8').replace(current, version));
  }
}

const [version = '', ...extra] = process.argv.slice(2);
if (/^\d+\.\d+\.\d+$/.test(version) && extra.length === 0) {
  setVersion(version);
} else {
  console.error('usage: npm run set-version -- MAJOR.MINOR.PATCH');
  process.exitCode = 2;
}

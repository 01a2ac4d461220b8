// Builds the package wherever a package manager asks for it. In JavaScript, since for a global
// install from git npm does not install the tools, and so there is no ts-node yet.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import process from 'node:process';

/** @type {(command: string) => void} */
const run = (command) => void execSync(command, { stdio: ['ignore', 2, 2] });

const { npm_config_global: isGlobal, npm_config_install_links: makesCopies } = process.env;
if (isGlobal === 'true' && makesCopies !== 'true' && /_cacache.tmp.git-clone/.test(process.cwd())) {
  process.stderr.write('Add --install-links, or npm links to a folder that it then deletes.\n');
  process.exit(1);
}

if (!existsSync('node_modules/ts-node')) {
  for (const name of Object.keys(process.env)) {
    if (/^npm_config_(global|location|prefix|dry_run)$/i.test(name)) delete process.env[name];
  }
  run('npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund');
}
run('npm run --silent build');

// The `prepare` script, which builds the package when it is installed from git or packed.
// It is JavaScript because npm installs no development dependency, not even ts-node, before it runs
// this script for a global install.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import process from 'node:process';

/**
 * Sends all output to standard error, because scripts read the output of `npm pack`.
 * @param {string} command
 * @returns {void}
 */
function run(command) {
  execSync(command, { stdio: ['ignore', 2, 2] });
}

const { npm_config_global: isGlobal, npm_config_install_links: makesCopies } = process.env;
if (isGlobal === 'true' && makesCopies !== 'true' && /_cacache.tmp.git-clone/.test(process.cwd())) {
  process.stderr.write(
    'Add --install-links. Without it, npm installs a link to a temporary directory and then deletes that directory.\n',
  );
  process.exit(1);
}

if (!existsSync('node_modules/ts-node')) {
  // These settings of the outer install would make the inner one global, or do nothing.
  for (const name of Object.keys(process.env)) {
    if (/^npm_config_(global|location|prefix|dry_run)$/i.test(name)) delete process.env[name];
  }
  run('npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund');
}
run('npm run --silent build');

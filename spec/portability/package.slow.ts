import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { install, projectWith, succeed, tarball } from '../support/package';
import { ROOT, needs, node, run } from '../support/programs';

describe('the package', () => {
  before(function () {
    needs(this, 'sh');
  });

  it('is clean under publint and attw', () => {
    succeed('node_modules/.bin/publint', ['run', '--strict', tarball()]);
    succeed('node_modules/.bin/attw', [tarball()]);
  });

  it('installs alone, in under 4.5 MB, with its examples and the licences of what it bundles', () => {
    const modules = join(install(tarball()), 'node_modules');
    const installed = (path) => join(modules, 'getopt-long', path);
    expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).to.deep.equal([
      'getopt-long',
    ]);
    expect(parseInt(succeed('du', ['-sk', modules]))).to.be.below(4500);
    expect(readdirSync(installed('examples'))).to.include('backup.ts');
    expect(readdirSync(installed('conformance/adapters'))).to.include.members(['libc.c', 'clap']);
    expect(
      readFileSync(installed('dist/THIRD-PARTY-LICENSES.txt'), 'utf8').match(/(?<=^== )\S+/gm),
    ).to.include.members(['ajv', 'fast-check', 'jsonc-parser', 'string-width']);
  });

  it("installs with no warning other than npm's note about the prepare script", () => {
    const { status, stderr } = run('npm', ['install', '--offline', '--no-audit', tarball()], {
      cwd: projectWith(),
      env: { npm_config_local_prefix: undefined, npm_config_loglevel: 'warn' },
    });
    // An install from git needs that script, and leaving it out would mean editing package.json.
    const otherWarnings = stderr.replace(/^npm warn install-scripts.*\n/gm, '');
    expect({ status, otherWarnings }).to.deep.equal({ status: 0, otherWarnings: '' });
    const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(scripts).not.to.have.any.keys('preinstall', 'install', 'postinstall');
  });

  it('loads nothing from its main entry, and only Node from its command', () => {
    const loads = (file) =>
      readFileSync(join(ROOT, file), 'utf8').match(/\b(require\(|import\b)[^;)]*/g) ?? [];
    for (const file of ['dist/index.cjs', 'dist/index.mjs']) {
      expect(loads(file), file).to.deep.equal([]);
    }
    expect(loads('bin/getopt').filter((line) => !/^require\(['"]node:/.test(line))).to.deep.equal(
      [],
    );
    expect(readFileSync(join(ROOT, 'dist/index.cjs'), 'utf8')).not.to.include('defineOptions');
  });

  it('has one scanner, also in a bundle of both entries', () => {
    const cwd = install(tarball());
    for (const contents of [
      "import { getopt } from 'getopt-long'; import { defineOptions } from 'getopt-long/options'; console.log(getopt, defineOptions);",
      "console.log(require('getopt-long'), require('getopt-long/options'));",
    ]) {
      const { outputFiles } = buildSync({
        stdin: { contents, resolveDir: cwd },
        bundle: true,
        write: false,
      });
      expect(outputFiles[0].text.match(/readShortArgument\(\w+, \w+\) \{/g)).to.have.length(1);
    }
  });

  it('adds at most 25 kB to a minified program that imports getopt_long', () => {
    const contents = "import { getopt_long } from './dist/index.mjs'; console.log(getopt_long);";
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    expect(outputFiles[0].contents).to.have.length.below(25000);
  });

  it('names its functions in a stack trace', () => {
    const { stderr } = node([
      '-e',
      "require('./dist/index.cjs').getopt_long([], '', [['all', 7, 0, 1]])",
    ]);
    expect(stderr.match(/(?<=at )[\w.]+(?= .*index\.cjs)/g)).to.include.members([
      'reject',
      'longOptionAt',
      'readTables',
    ]);
  });
});

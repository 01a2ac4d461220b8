import { expect } from 'chai';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, isSetUp } from '../support/markdown';
import { copyOfSources, install, projectWith, succeed, tarball } from '../support/package';
import { ROOT, needs, scratch } from '../support/programs';

const SET_UP = blocksOf('README.md')
  .filter(isSetUp)
  .map(({ code }) => code.trim());

describe('the package', () => {
  before(function () {
    needs(this, 'sh');
  });

  it("sets up, parses and tests by the README's commands, in a fresh copy", () => {
    const [, parse, test] = SET_UP;
    const copy = copyOfSources();
    expect(succeed('sh', ['-c', parse], copy)).to.match(
      /^ -r -n -w -e 'x' --include 'src' -- '\.'$/m,
    );
    // One test is enough, and this one must not start itself.
    expect(succeed('sh', ['-c', `${test} -- --grep 'keeps two scans apart'`], copy)).to.include(
      '1 passing',
    );
  });

  it('is clean under publint and attw', () => {
    succeed('node_modules/.bin/publint', ['run', '--strict', tarball()]);
    succeed('node_modules/.bin/attw', [tarball()]);
  });

  it('installs alone, in under 4 MB, with its examples and the licences of what it bundles', () => {
    const modules = join(install(tarball()), 'node_modules');
    const installed = (path) => join(modules, 'getopt-long', path);
    expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).to.deep.equal([
      'getopt-long',
    ]);
    expect(parseInt(succeed('du', ['-sk', modules]))).to.be.below(4000);
    expect(readdirSync(installed('examples'))).to.include('backup.ts');
    expect(readdirSync(installed('conformance/adapters'))).to.include.members(['libc.c', 'clap']);
    expect(
      readFileSync(installed('dist/THIRD-PARTY-LICENSES.txt'), 'utf8').match(/(?<=^== )\S+/gm),
    ).to.include.members(['ajv', 'fast-check', 'jsonc-parser', 'string-width']);
  });

  it('brings its manual page to a global install', () => {
    const prefix = scratch();
    succeed('npm', ['install', '--global', '--prefer-offline', '--prefix', prefix, tarball()]);
    expect(readFileSync(join(prefix, 'share/man/man1/getopt-long.1'), 'utf8')).to.include(
      '.Dt GETOPT-LONG 1',
    );
    expect(succeed(join(prefix, 'bin/getopt'), ['a', '-a'])).to.equal(' -a --\n');
  });

  it("is installed from a git URL by the README's command", function () {
    needs(this, 'git');
    const copy = copyOfSources();
    for (const command of [
      'init',
      'add .',
      '-c user.name=test -c user.email=test@example.invalid commit -m test',
    ]) {
      succeed('git', command.split(' '), copy);
    }
    const project = projectWith();
    succeed('sh', ['-c', SET_UP[0]], project, { GIT_URL: `git+file://${copy}` });
    expect(succeed('npx', ['--no', 'getopt-long', 'a', '-a'], project)).to.equal(' -a --\n');
  });

  it('loads nothing from its main entry, and only Node from its command', () => {
    const loads = (file) =>
      readFileSync(join(ROOT, 'dist', file), 'utf8').match(/\b(require\(|import\b)[^;)]*/g) ?? [];
    expect([loads('index.cjs'), loads('index.mjs')]).to.deep.equal([[], []]);
    expect(loads('getopt.cjs').filter((line) => !/^require\(['"]node:/.test(line))).to.deep.equal(
      [],
    );
    expect(readFileSync(join(ROOT, 'dist/index.cjs'), 'utf8')).not.to.include('defineOptions');
  });
});

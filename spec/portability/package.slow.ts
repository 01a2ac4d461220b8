import { expect } from 'chai';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { install, succeed, tarball } from '../support/package';
import { ROOT, needs } from '../support/programs';

describe('the package', () => {
  before(function () {
    needs(this, 'sh');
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

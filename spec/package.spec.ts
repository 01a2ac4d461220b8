import { expect } from 'chai';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, isSetUp } from './support/markdown';
import { ROOT, needs, node, run, scratch } from './support/programs';

/** npm needs the user's own certificates, and none of the settings of the npm that runs the tests. */
const NPM_ENV = {
  NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
  npm_config_local_prefix: undefined,
};

function succeed(program, args, cwd = ROOT) {
  const { status, stdout, stderr } = run(program, args, { cwd, env: NPM_ENV });
  expect(status, stdout + stderr).to.equal(0);
  return stdout;
}

/** A clean copy, so that building it does not take dist/ away from the other tests. */
function copyOfSources() {
  const copy = scratch();
  const filter = (path) =>
    !/^(\.git|node_modules|dist|reports)$|node_modules$/.test(path.slice(ROOT.length + 1));
  cpSync(ROOT, copy, { recursive: true, filter });
  return copy;
}

function install(source) {
  const project = scratch();
  writeFileSync(join(project, 'package.json'), '{}');
  succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], project);
  return project;
}

function expectToWork(cwd) {
  const use = `console.log(...getopt(['prog', '-ab'], 'ab'), formatColumns('日\\tx'))`;
  const required = `const { getopt } = require('getopt-long'), { formatColumns } = require('getopt-long/options');`;
  const imported = `import { getopt } from 'getopt-long'; import { formatColumns } from 'getopt-long/options';`;
  for (const args of [
    ['-e', required + use],
    ['--input-type=module', '-e', imported + use],
  ]) {
    expect(node(args, { cwd })).to.deep.equal({ status: 0, stdout: 'a b 日  x\n\n', stderr: '' });
  }
  expect(succeed('node_modules/.bin/getopt', ['-o', 'a', '--', 'x', '-a'], cwd)).to.equal(
    " -a -- 'x'\n",
  );
  expect(succeed('npx', ['--no', 'getopt-long', 'a', '-a'], cwd)).to.equal(' -a --\n');
  expect(succeed('node_modules/.bin/getopt-conformance', ['run'], cwd)).to.match(
    /: [1-9]\d* passed, 0 failed/,
  );
  for (const file of ['conformance/adapters/libc.c', 'conformance/adapters/python.py']) {
    expect(existsSync(join(cwd, 'node_modules/getopt-long', file)), file).to.equal(true);
  }
}

describe('the package', function () {
  this.timeout(300000);
  let tarball;
  before(function () {
    needs(this, 'sh');
    const folder = scratch();
    const copy = copyOfSources();
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    tarball = join(
      folder,
      succeed('npm', ['pack', '--silent', '--pack-destination', folder], copy).trim(),
    );
  });

  it("sets up, parses and tests by the README's commands, in a fresh copy", () => {
    const [parse, test] = blocksOf('README.md')
      .filter(isSetUp)
      .map(({ code }) => code.trim());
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
    succeed('node_modules/.bin/publint', ['run', '--strict', tarball]);
    succeed('node_modules/.bin/attw', [tarball]);
  });

  it('works when installed from npm pack', () => expectToWork(install(tarball)));

  it('brings its manual page to a global install', () => {
    const prefix = scratch();
    succeed('npm', ['install', '--global', '--prefer-offline', '--prefix', prefix, tarball]);
    expect(readFileSync(join(prefix, 'share/man/man1/getopt-long.1'), 'utf8')).to.include(
      '.Dt GETOPT-LONG 1',
    );
    expect(succeed(join(prefix, 'bin/getopt'), ['a', '-a'])).to.equal(' -a --\n');
  });

  it('works when installed from a git URL', function () {
    needs(this, 'git');
    const copy = copyOfSources();
    for (const command of [
      'init',
      'add .',
      '-c user.name=test -c user.email=test@example.invalid commit -m test',
    ]) {
      succeed('git', command.split(' '), copy);
    }
    expectToWork(install(`git+file://${copy}`));
  });

  it('loads nothing from its main entry, and only Node from its command', () => {
    const loads = (file) =>
      readFileSync(join(ROOT, 'dist', file), 'utf8').match(
        /(\b(require|import)\(|^import\b).*/gm,
      ) ?? [];
    expect([loads('index.js'), loads('index.mjs')]).to.deep.equal([[], []]);
    expect(loads('getopt.js').filter((line) => !line.includes("'node:"))).to.deep.equal([]);
    expect(readFileSync(join(ROOT, 'dist/index.js'), 'utf8')).not.to.include('defineOptions');
  });
});

// Uses the packed package with other package managers, test runners, bundlers and compilers.
import { expect } from 'chai';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { nodeFolder } from '../support/conda';
import { install, projectWith, succeed, tarball, tool } from '../support/package';
import { ROOT, needs, scratch } from '../support/programs';

// Text that is not ASCII makes option tables load their width data.
const RESULT = `[...getopt(['prog', '-ab'], 'ab'), formatColumns('日\\tx\\nabc\\ty'), defineOptions({ name: 't', summary: 'café' }).help().includes('café')].join(' ')`;
const EXPECTED = 'a b 日   x\nabc  y\n true';
const REQUIRES = `const { getopt } = require('getopt-long'), { defineOptions, formatColumns } = require('getopt-long/options');`;
const IMPORTS = `import { getopt } from 'getopt-long'; import { defineOptions, formatColumns } from 'getopt-long/options';`;
const PROGRAMS = {
  'program.cjs': `${REQUIRES} process.stdout.write(${RESULT});`,
  'program.mjs': `${IMPORTS} process.stdout.write(${RESULT});`,
};

/** `start` runs `node` or one of the package's commands, as this toolchain would. */
function expectToWork(start) {
  for (const name of Object.keys(PROGRAMS)) expect(start('node', name)).to.equal(EXPECTED);
  expect(start('getopt-long', '-o', 'a', '--', 'x', '-a')).to.equal(" -a -- 'x'\n");
  expect(start('getopt-compile', '-o', 'a')).to.include('parse_options() {');
  expect(start('getopt-conformance', 'run', '--topic=short')).to.match(
    /: [1-9]\d* passed, 0 failed/,
  );
}

describe('the packed package', () => {
  let project;
  before(function () {
    needs(this, 'sh', tool('jest'));
    project = install(tarball(), {
      ...PROGRAMS,
      'main.test.js': `${REQUIRES}
        test('parses', () => expect(${RESULT}).toBe(${JSON.stringify(EXPECTED)}));
        test('reports an error', () => {
          const [stderr, exit] = [jest.fn(), jest.fn()];
          defineOptions({ name: 't' }).main({ args: ['-z'], stderr, exit });
          expect({ stderr: stderr.mock.calls.join(), exit: exit.mock.calls }).toEqual({ stderr: expect.stringContaining("-- 'z'"), exit: [[2]] });
        });`,
    });
  });

  const startWith =
    (directory) =>
    (name, ...args) =>
      succeed(name, args, project, {
        PATH: [directory, join(project, 'node_modules/.bin'), process.env.PATH].join(':'),
      });

  it('works with npm', () => expectToWork(startWith(project)));

  it('works on Node 22.11, which cannot require an ES module', function () {
    needs(this, 'micromamba');
    const start = startWith(nodeFolder('22.11.0'));
    expect(start('node', '--version')).to.equal('v22.11.0\n');
    expectToWork(start);
  });

  it('works with pnpm', () => {
    const cwd = projectWith(PROGRAMS);
    succeed(tool('pnpm'), ['add', '--offline', '--store-dir', scratch(), tarball()], cwd);
    expectToWork((...words) => succeed(tool('pnpm'), ['exec', ...words], cwd));
  });

  it("works with Yarn's Plug'n'Play", () => {
    const cwd = projectWith({ ...PROGRAMS, 'yarn.lock': '' });
    const env = {
      YARN_ENABLE_TELEMETRY: '0',
      YARN_ENABLE_NETWORK: '0',
      YARN_PNP_ENABLE_ESM_LOADER: '1',
      YARN_GLOBAL_FOLDER: scratch(),
    };
    const yarn = (...words) => succeed(tool('yarn'), words, cwd, env);
    yarn('add', `getopt-long@file:${tarball()}`);
    expect(readdirSync(cwd)).to.include('.pnp.cjs').and.not.include('node_modules');
    expectToWork(yarn);
  });

  it('works under Jest', () => {
    expect(JSON.parse(succeed(tool('jest'), ['--json'], project)).numPassedTests).to.equal(2);
  });

  for (const [source, format, extension] of [
    ['program.cjs', 'cjs', 'cjs'],
    ['program.mjs', 'cjs', 'cjs'],
    ['program.cjs', 'esm', 'mjs'],
    ['program.mjs', 'esm', 'mjs'],
  ]) {
    it(`works when esbuild bundles ${source} as ${format}`, () => {
      const bundle = join(scratch(), `bundle.${extension}`);
      const flags = ['--bundle', '--platform=node', `--format=${format}`, `--outfile=${bundle}`];
      succeed(join(ROOT, 'node_modules/.bin/esbuild'), [source, ...flags], project);
      expect(succeed(process.execPath, [bundle])).to.equal(EXPECTED);
    });
  }

  it('has the same types in TypeScript 5.3, and declarations can be made from them', () => {
    const directory = join(ROOT, 'spec/types');
    const files = Object.fromEntries(
      readdirSync(directory).map((name) => [name, readFileSync(join(directory, name), 'utf8')]),
    );
    files['exported.mts'] = `${IMPORTS}
      export const g = getopt(['prog'], 'ab:');
      export const cli = defineOptions({ name: 't', commands: { a: { options: { b: { value: 'b', default: 'x' } } } } });`;
    const cwd = install(tarball(), files);
    const flags =
      '--strict --exactOptionalPropertyTypes --declaration --module node16 --target es2022';
    const nodeTypes = [
      '--typeRoots',
      join(ROOT, 'node_modules/@types'),
      '--types',
      'node',
      '--skipLibCheck',
    ];
    expect(succeed(tool('tsc'), ['--version'])).to.match(/^Version 5\.3\./);
    succeed(tool('tsc'), [...flags.split(' '), ...nodeTypes, ...Object.keys(files)], cwd);
    // Without Node's types, so that the package's own declarations can be checked too.
    succeed(tool('tsc'), [...flags.split(' '), 'exported.mts'], cwd);
  });
});

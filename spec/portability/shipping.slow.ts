// Follows each method in docs/shipping.md with the packed package, and checks the page's table.
import { expect } from 'chai';
import { cpSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeFolder } from '../support/conda';
import { blocksOf, textOfPage } from '../support/markdown';
import { install, projectWith, succeed, tarball, tool } from '../support/package';
import { ROOT, example, needs, run, scratch } from '../support/programs';

const PAGE = 'docs/shipping.md';
const PROGRAM = blocksOf(PAGE)[0].code;

/** Returns a command or a setting after checking that the page shows it. */
function documented(text) {
  expect(textOfPage(PAGE)).to.include(`\`${text}\``);
  return text;
}

/** For each example, a command line that works without any input. */
const EXAMPLES = {
  backup: '-r /safe create a',
  'backup-with-commander': '-r /safe create a',
  count: 'LICENSE',
  fetch: '--tries 5 a.txt',
  'flag-pointer': '-b --dagger rest',
  grep: '-c MIT LICENSE',
  head: '-1 LICENSE',
  remote: '-v host ls',
  seq: '-2 2',
  services: 'enable -t ssh',
  'short-and-long-only': '-s --long-only',
  uniq: '-c LICENSE',
};

describe('shipping a program', () => {
  let project;
  let env;
  let node26;

  const shell = (command, cwd = project, path = []) =>
    run('sh', ['-c', command], { cwd, env: { ...env, PATH: [...path, env.PATH].join(':') } });

  function build(command, cwd = project) {
    const { status, stderr } = shell(documented(command), cwd);
    expect(status, `${command}: ${stderr}`).to.equal(0);
  }

  /** Returns what the columns of the page's table describe. */
  function observe(command, cwd = project, path = []) {
    const start = (args) => shell(`${command} ${args}`, cwd, path);
    const { stdout, stderr } = start('file -az');
    expect(stdout.replaceAll('"', "'"), stderr).to.equal("[ 'a', '?' ] [ 'file' ]\n");
    return {
      name: /^(.*): invalid option -- 'z'\n$/.exec(stderr)?.[1] ?? stderr,
      keepsLeadingDashes: start('-- -a').stdout.includes('-a'),
      envFileStatus: start('echo --env-file missing').status,
    };
  }

  before(function () {
    needs(this, 'sh', 'micromamba', ...['tsx', 'postject', 'bun', 'deno'].map(tool));
    node26 = nodeFolder('26.10.0');
    // The setting is removed so that the messages show the default name.
    const source = PROGRAM.replace(", { programName: 'tool' }", '');
    const files = { 'package.json': '{ "type": "module" }', 'tool.ts': source };
    project = realpathSync(install(tarball(), files));
    env = {
      PATH: [join(ROOT, 'node_modules/.bin'), tool(''), process.env.PATH].join(':'),
      DENO_DIR: scratch(),
      DENO_NO_UPDATE_CHECK: '1',
      DO_NOT_TRACK: '1',
      NO_COLOR: '1',
    };
    build('esbuild tool.ts --bundle --platform=node --outfile=tool.cjs');
  });

  const onNode = (name) => ({ name, keepsLeadingDashes: true, envFileStatus: 9 });
  const unchanged = (name) => ({ name, keepsLeadingDashes: true, envFileStatus: 0 });
  const withoutDashes = (name) => ({ name, keepsLeadingDashes: false, envFileStatus: 0 });

  it('as an esbuild bundle', () => {
    expect(observe('./tool.cjs')).to.deep.equal(onNode(join(project, 'tool.cjs')));
  });

  it('with a first line that stops Node from interpreting --env-file', () => {
    const line = documented('#!/usr/bin/env -S node --');
    shell(`sed '1s|.*|${line}|' tool.cjs >guarded.cjs && chmod +x guarded.cjs`);
    expect(observe('./guarded.cjs')).to.deep.equal(unchanged(join(project, 'guarded.cjs')));
  });

  it('with a bin entry, started directly or by deno x', () => {
    const bin = documented('"bin": { "tool": "tool.cjs" }');
    const source = projectWith({
      'package.json': `{ "name": "tool", "version": "1.0.0", ${bin} }`,
    });
    cpSync(join(project, 'tool.cjs'), join(source, 'tool.cjs'));
    succeed('npm', ['pack'], source);
    const user = realpathSync(install(join(source, 'tool-1.0.0.tgz')));
    const links = join(user, 'node_modules/.bin');
    expect(observe('tool', user, [links])).to.deep.equal(onNode(join(links, 'tool')));
    expect(observe('deno x --cached-only tool', user)).to.deep.equal(
      withoutDashes(join(user, 'node_modules/tool/tool.cjs')),
    );
  });

  it("with Node's type stripping", () => {
    const name = join(project, 'tool.ts');
    expect(observe(documented('node tool.ts'), project, [node26])).to.deep.equal(onNode(name));
    expect(observe(documented('node -- tool.ts'), project, [node26])).to.deep.equal(
      unchanged(name),
    );
  });

  it('with type stripping, for every example', () => {
    const directory = join(project, 'examples');
    cpSync(join(project, 'node_modules/getopt-long/examples'), directory, { recursive: true });
    symlinkSync(join(ROOT, 'node_modules/commander'), join(project, 'node_modules/commander'));
    const sources = readdirSync(directory).filter((name) => name.endsWith('.ts'));
    const programs = Object.keys(EXAMPLES).map((name) => `${name}.ts`);
    expect(sources).to.have.members([...programs, 'fetch-numbers.ts']);
    for (const [name, line] of Object.entries(EXAMPLES)) {
      const args = line.split(' ');
      const stripped = run(join(node26, 'node'), [join(directory, `${name}.ts`), ...args]);
      expect(stripped, name).to.deep.equal({ ...example(name, args), status: 0, stderr: '' });
    }
  });

  it('with tsx', () => {
    const name = join(project, 'tool.ts');
    expect(observe(documented('tsx tool.ts'))).to.deep.equal(onNode(name));
    expect(observe(documented('tsx -- tool.ts'))).to.deep.equal(unchanged(name));
  });

  it('as a single executable', () => {
    const cwd = scratch();
    cpSync(join(project, 'tool.cjs'), join(cwd, 'tool.cjs'));
    const config =
      '{ "main": "tool.cjs", "output": "tool.blob", "disableExperimentalSEAWarning": true }';
    writeFileSync(join(cwd, 'sea.json'), documented(config));
    build('node --experimental-sea-config sea.json', cwd);
    build('cp "$(node -p process.execPath)" tool', cwd);
    const fuse = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';
    build(`postject tool NODE_SEA_BLOB tool.blob --sentinel-fuse ${fuse}`, cwd);
    expect(observe('tool', cwd, [cwd])).to.deep.equal(onNode('tool'));
    expect(shell(documented('tool -- echo --env-file x'), cwd, [cwd])).to.include({ status: 0 });
  });

  it('with Bun', () => {
    expect(observe(documented('bun tool.ts'))).to.deep.equal(
      withoutDashes(join(project, 'tool.ts')),
    );
    expect(shell('bun tool.ts -- -- -a').stdout).to.include('-a');
    build('bun build --compile tool.ts --outfile tool');
    expect(observe('./tool')).to.deep.equal(unchanged(documented('/$bunfs/root/tool')));
  });

  it('with Deno', () => {
    expect(observe(documented('deno run tool.ts'))).to.deep.equal(
      unchanged(join(project, 'tool.ts')),
    );
  });
});

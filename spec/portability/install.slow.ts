import { expect } from 'chai';
import { exec } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { blocksOf, isSetUp } from '../support/markdown';
import { nodeFolder } from '../support/conda';
import { copyOfSources, succeed, tool } from '../support/package';
import { ROOT, needs, run, scratch, which } from '../support/programs';

const commandsOf = (page) =>
  blocksOf(page)
    .filter(isSetUp)
    .map(({ code }) => code.trim());

const ignoringScripts = (command) => `export npm_config_ignore_scripts=true; ${command}`;

/** Returns a repository with the sources as they are now, and nothing installed or built. */
function freshClone() {
  const clone = join(scratch(), 'getopt-long');
  renameSync(copyOfSources(), clone);
  const steps =
    'git init -q && git add . && git -c user.name=t -c user.email=t@example.invalid commit -qm t';
  succeed('sh', ['-c', steps], clone);
  return clone;
}

/** Runs a command in the clone, with a global directory of its own and `tools` first on PATH. */
async function runInClone(command, clone, tools: Record<string, string> = {}) {
  const prefix = scratch();
  const bin = join(prefix, 'bin');
  const shims = scratch();
  for (const [name, line] of Object.entries({ pnpm: `'${tool('pnpm')}'`, ...tools })) {
    writeFileSync(join(shims, name), `#!/bin/sh\nexec ${line} "$@"\n`, { mode: 0o755 });
  }
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local|package|lifecycle)/.test(name),
  );
  const env = {
    ...Object.fromEntries(own),
    PATH: [
      bin,
      shims,
      ...process.env.PATH!.split(':').filter((each) => !each.includes('node_modules')),
    ].join(':'),
    PNPM_HOME: bin,
    npm_config_prefix: prefix,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
  const { stdout } = await promisify(exec)(command, { cwd: clone, env });
  return { stdout, bin };
}

function expectMainJob(bin) {
  expect(succeed(join(bin, 'getopt'), ['-o', 'a', '--', 'x', '-a'], scratch())).to.equal(
    " -a -- 'x'\n",
  );
  const env = { NODE_PRESERVE_SYMLINKS_MAIN: '1' };
  expect(run(join(bin, 'getopt'), ['-T'], { env }).status).to.equal(4);
  expect(succeed(join(bin, 'getopt-compile'), ['--embed'], scratch(), env)).to.include(
    'getopt() (',
  );
}

describe('installing, by the commands of the manual', function () {
  this.timeout(0);
  let clone, globalBin;

  before(async function () {
    needs(this, 'sh', 'git', tool('pnpm'));
    clone = freshClone();
    const [first, install] = commandsOf('README.md');
    // The harder setting. The routes from git, and CI itself, use npm's default.
    expect((await runInClone(ignoringScripts(first), clone)).stdout).to.match(/^08,09,10$/m);
    rmSync(join(clone, 'dist'), { recursive: true });
    globalBin = (await runInClone(ignoringScripts(install), clone)).bin;
  });

  it("passes the tests by the README's command", async () => {
    // One test is enough, and this one must not start itself.
    const command = `${commandsOf('README.md').at(-1)} -- --grep 'keeps two scans apart'`;
    rmSync(join(clone, 'dist'), { recursive: true });
    expect((await runInClone(ignoringScripts(command), clone)).stdout).to.include('1 passing');
    expect(readFileSync(join(clone, 'dist/index.cjs'), 'utf8')).to.include('getopt_long');
  });

  it('changes no tracked file when packing fails', async () => {
    const command = 'npm pack --pack-destination no/such/directory || git status --short --branch';
    expect((await runInClone(command, clone)).stdout).to.match(/(^|\n)## \S+\n$/);
  });

  it("serves Debian's scripts and one of 0.2.0, from the README's global install", function () {
    needs(this, 'lsb_release', 'fakeroot', 'util-linux getopt');
    expectMainJob(globalBin);
    expect(readFileSync(join(globalBin, '../share/man/man1/getopt-long.1'), 'utf8')).to.include(
      '.Dt GETOPT-LONG',
    );
    const script = join(scratch(), 'backup.sh');
    copyFileSync(join(ROOT, 'spec/fixtures/released-0.2.0/scripts/backup.sh'), script);
    const lines = `lsb_release -sc --id; fakeroot -u -- id -u; sh ${script} x -vo y`;
    const outputWith = (directory) =>
      succeed('sh', ['-c', lines], scratch(), { PATH: `${directory}:${process.env.PATH}` });
    const before = outputWith(dirname(which('getopt')));
    succeed(join(globalBin, 'getopt-compile'), ['--update', script]);
    expect(outputWith(globalBin)).to.equal(before);
    expect(readFileSync(script, 'utf8')).to.include('_g_getopt');
  });

  it('works by every route of docs/installing.md, under npm 11, npm 12 and pnpm', async function () {
    needs(this, 'micromamba');
    const npm12 = { npm: `'${join(nodeFolder('26.10.0'), 'node')}' '${tool('npm')}'` };
    const [pack, ...routes] = commandsOf('docs/installing.md');
    // The README's install command has run these steps already.
    expect(commandsOf('README.md')[1]).to.include(pack);
    expect(routes).to.have.length(9);
    // Three at a time, since a build from git takes half a minute. Each has a project directory of its own.
    const next = async () => {
      for (let route; (route = routes.pop());) {
        const project = join(scratch(), 'my-project');
        mkdirSync(project);
        const command = route.replaceAll('../my-project', project);
        const { bin } = await runInClone(
          command,
          clone,
          route.includes('--allow-git') ? npm12 : {},
        );
        expectMainJob(route.includes('--global') ? bin : join(project, 'node_modules/.bin'));
      }
    };
    await Promise.all([next(), next(), next()]);
  });

  it('refuses a global install from git that npm would leave dangling', async () => {
    const failure = await runInClone('npm install --global "git+file://$PWD"', clone).catch(
      (error) => error,
    );
    expect(failure.stderr).to.include('Add --install-links');
  });
});

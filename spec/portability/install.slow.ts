import { expect } from 'chai';
import { exec } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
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

/** A repository with the sources as they are now, and nothing installed or built. */
function freshClone() {
  const clone = join(scratch(), 'getopt-long');
  renameSync(copyOfSources(), clone);
  const steps =
    'git init -q && git add . && git -c user.name=t -c user.email=t@example.invalid commit -qm t';
  succeed('sh', ['-c', steps], clone);
  return clone;
}

/** Types a command in the clone, with a global folder of its own and `tools` first on PATH. */
async function type(command, clone, tools: Record<string, string> = {}) {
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
    '\n\tgetopt() (',
  );
}

describe('installing, by the commands of the manual', function () {
  this.timeout(0);
  let clone, globalBin;

  before(async function () {
    needs(this, 'sh', 'git', tool('pnpm'));
    clone = freshClone();
    const [first, install] = commandsOf('README.md');
    expect((await type(first, clone)).stdout).to.match(/^08,09,10$/m);
    globalBin = (await type(install, clone)).bin;
  });

  it("passes the tests by the README's command", async () => {
    // One test is enough, and this one must not start itself.
    const command = `${commandsOf('README.md').at(-1)} -- --grep 'keeps two scans apart'`;
    expect((await type(command, clone)).stdout).to.include('1 passing');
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
    const outputWith = (folder) =>
      succeed('sh', ['-c', lines], scratch(), { PATH: `${folder}:${process.env.PATH}` });
    const before = outputWith(dirname(which('getopt')));
    succeed(join(globalBin, 'getopt-compile'), ['--update', script]);
    expect([
      outputWith(globalBin),
      readFileSync(script, 'utf8').includes('_g_getopt'),
    ]).to.deep.equal([before, true]);
  });

  it('works by every route of docs/installing.md, under npm 11, npm 12 and pnpm', async function () {
    needs(this, 'micromamba');
    const npm12 = { npm: `'${join(nodeFolder('26.10.0'), 'node')}' '${tool('npm')}'` };
    const [pack, ...routes] = commandsOf('docs/installing.md');
    expect([pack, routes.length]).to.deep.equal(['npm ci && npm pack', 9]);
    // Three at a time, since a build from git takes half a minute. Each has a project folder of its own.
    const next = async () => {
      for (let route; (route = routes.pop());) {
        const project = join(scratch(), 'my-project');
        mkdirSync(project);
        const command = route.replaceAll('../my-project', project);
        const { bin } = await type(command, clone, route.includes('--allow-git') ? npm12 : {});
        expectMainJob(route.includes('--global') ? bin : join(project, 'node_modules/.bin'));
      }
    };
    await Promise.all([next(), next(), next()]);
  });

  it('refuses a global install from git that npm would leave dangling', async () => {
    const refusal = await type('npm install --global "git+file://$PWD"', clone).catch(
      (error) => error,
    );
    expect(refusal.stderr).to.include('Add --install-links');
  });
});

import { expect } from 'chai';
import { cpSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, scratch } from './programs';

/** npm needs the user's own certificates, and none of the settings of the npm that runs the tests. */
const NPM_ENV = {
  NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
  npm_config_local_prefix: undefined,
};

/** One of the programs that `npm run test:slow` installs. */
export const tool = (name) => join(ROOT, '.ci/runtimes/node_modules/.bin', name);

export function succeed(program, args, cwd = ROOT, env = {}) {
  const { status, stdout, stderr } = run(program, args, { cwd, env: { ...NPM_ENV, ...env } });
  expect(status, stdout + stderr).to.equal(0);
  return stdout;
}

/** A clean copy, so that building it does not take dist/ away from the other tests. */
export function copyOfSources() {
  const copy = scratch();
  const filter = (path) =>
    !/^(\.git|bin.getopt|dist|build|reports)$|node_modules$/.test(path.slice(ROOT.length + 1));
  cpSync(ROOT, copy, { recursive: true, filter });
  return copy;
}

let packed;

export function tarball() {
  if (packed === undefined) {
    const copy = copyOfSources();
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    const directory = scratch();
    succeed('npm', ['pack', '--pack-destination', directory], copy);
    packed = join(directory, readdirSync(directory)[0]);
  }
  return packed;
}

export function projectWith(files = {}) {
  const project = scratch();
  for (const [name, text] of Object.entries<string>({ 'package.json': '{}', ...files })) {
    writeFileSync(join(project, name), text);
  }
  return project;
}

export function install(source, files = {}) {
  const project = projectWith(files);
  succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], project);
  return project;
}

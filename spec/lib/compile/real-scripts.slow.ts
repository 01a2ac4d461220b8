import { expect } from 'chai';
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { install, tarball } from '../../support/package';
import { needs, run, scratch, which } from '../../support/programs';

describe('a real script after --embed, with a getopt on PATH that only fails', () => {
  let compile;
  before(function () {
    needs(this, 'sh');
    compile = join(install(tarball()), 'node_modules/.bin/getopt-compile');
  });

  for (const [name, ...lines] of [
    ['lsb_release', '-sc --id', '--nope'],
    ['fakeroot', '--version', '-u -- id -u', '--nope'],
    ['ucf', '--help', '--no-action --verbose=0 --three-way /nonexistent /nowhere'],
    ['git-flow', 'init -h', 'version', 'init -d --nope'],
  ]) {
    it(`${name} behaves as before`, function () {
      needs(this, 'util-linux getopt', name);
      const directory = dirname(which(name));
      const cwd = scratch();
      const failing = scratch();
      writeFileSync(join(failing, 'getopt'), '#!/bin/sh\necho no getopt >&2\nexit 9\n', {
        mode: 0o755,
      });
      const isPart = (file) => (name === 'git-flow' ? /^git-?flow/.test(file) : file === name);
      for (const file of readdirSync(directory).filter(isPart)) {
        copyFileSync(join(directory, file), join(cwd, file));
      }
      const behaviour = (first) =>
        lines.map((line) =>
          run(`./${name}`, line.split(' '), {
            cwd,
            env: { PATH: `${first}:${process.env.PATH}` },
          }),
        );

      const before = behaviour(dirname(which('getopt')));
      expect(behaviour(failing)).not.to.deep.equal(before);
      const unserved = () =>
        run(compile, ['--lint', '.'], { cwd }).stdout.match(/\[missing-block\]/g);
      expect(unserved()).not.to.equal(null);
      expect(run(compile, ['--embed', name], { cwd }).status).to.equal(0);
      expect(unserved()).to.equal(null);
      expect(behaviour(failing)).to.deep.equal(before);
      if (name !== 'git-flow') return;
      // It then runs under set -x, and captures getopt's messages with its output.
      const env = { DEBUG: 'yes', PATH: `${failing}:${process.env.PATH}` };
      const { status, stdout, stderr } = run('./git-flow', ['init', '-h'], { cwd, env });
      expect({ status, stdout }).to.deep.equal({
        status: before[0].status,
        stdout: before[0].stdout,
      });
      expect(stderr).to.include('+ getopt').and.include('usage: git flow init');
    });
  }
});

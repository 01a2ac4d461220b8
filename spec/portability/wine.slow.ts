import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { windowsNodeFolder } from '../support/conda';
import { install, tarball, tool } from '../support/package';
import { needs, scratch } from '../support/programs';

const SHOW = `const { getopt } = require('getopt-long');
  const g = getopt(process.argv, 'ao:');
  console.log(JSON.stringify([...g.entries(), g.argv.slice(g.optind)]));`;

describe('under Wine', () => {
  let project, env;

  /** Output goes to files, as Node cannot use the pipes that Wine passes on. */
  function wine(...args) {
    const paths = ['out', 'err'].map((name) => join(scratch(), name));
    const files = [openSync('/dev/null', 'r'), ...paths.map((path) => openSync(path, 'w'))];
    const { status } = spawnSync('wine', args, {
      cwd: project,
      env,
      stdio: files,
      timeout: 200000,
    });
    files.forEach((file) => closeSync(file));
    const [stdout, stderr] = paths.map((path) => readFileSync(path, 'utf8'));
    return { status, stdout, stderr };
  }

  /** Through a batch file, so that the line reaches cmd.exe as it is written. */
  function cmd(line) {
    writeFileSync(join(project, 'line.cmd'), `@${line}\r\n`);
    return wine('cmd', '/c', 'line.cmd');
  }

  before(async function () {
    needs(this, 'wine', 'micromamba', tool('jest'));
    project = install(tarball(), { 'show.js': SHOW });
    env = {
      PATH: process.env.PATH,
      HOME: scratch(),
      LANG: 'C.UTF-8',
      WINEDEBUG: '-all',
      WINEDLLOVERRIDES: 'mscoree,mshtml=',
      WINEPATH: `Z:${windowsNodeFolder('20.20.0').replaceAll('/', '\\')}`,
    };
    expect(wine('winecfg', '-v', 'win10').status).to.equal(0);
    expect(cmd('node -p process.platform').stdout).to.equal('win32\n');

    // What npm itself does on Windows.
    const writeShim = createRequire(tool('../../index.js'))('cmd-shim');
    for (const name of ['getopt-compile', 'getopt-conformance']) {
      await writeShim(join(project, 'node_modules/getopt-long/bin', name), join(project, name));
      // Wine's cmd.exe gives up at the jump with which every such shim spares its user a prompt.
      const shim = join(project, `${name}.cmd`);
      writeFileSync(shim, readFileSync(shim, 'utf8').replace(/endLocal & goto .*%COMSPEC% & /, ''));
    }
  });

  after(() => env && spawnSync('wineserver', ['-k'], { env }));

  for (const [rule, line, expected] of [
    ['double quotes group', '-o "a b" c', [['o', 'a b'], ['c']]],
    ['a backslash escapes a double quote', '-o a\\"b', [['o', 'a"b'], []]],
    ['single quotes are ordinary', "-o 'a b'", [['o', "'a"], ["b'"]]],
    ['wildcards are not expanded', '*.js -a', [['a', null], ['*.js']]],
    ['a slash starts no option', '/a', [['/a']]],
  ]) {
    it(`${rule}`, () =>
      expect(JSON.parse(cmd(`node show.js ${line}`).stdout)).to.deep.equal(expected));
  }

  it('a message names the script', () => {
    expect(cmd('node show.js -z').stderr).to.match(/^Z:\\.*\\show\.js: invalid option -- 'z'\n$/);
  });

  for (const dialect of ['gnu', 'illumos', 'freebsd', 'macos', 'openbsd', 'musl']) {
    it(`the runner starts from npm's shim, and the library passes the ${dialect} suite`, () => {
      const { status, stdout } = cmd(`getopt-conformance.cmd run --timeout 20 -d ${dialect}`);
      expect(stdout).to.match(/: \d{3} passed, 0 failed, 0 errored, \d\d? skipped/);
      expect(status).to.equal(0);
    });
  }

  it("getopt-compile starts from npm's shim, and updates a script", () => {
    const markers = '# >>> getopt-compile -o vo:\n# <<< getopt-compile\n';
    writeFileSync(join(project, 'script.sh'), markers);
    expect(cmd('getopt-compile.cmd --update script.sh').status).to.equal(0);
    expect(readFileSync(join(project, 'script.sh'), 'utf8')).to.include('parse_options() {\n');
    expect(cmd('getopt-compile.cmd --check script.sh').status).to.equal(0);
  });
});

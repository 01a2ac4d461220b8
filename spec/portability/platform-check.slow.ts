import { expect } from 'chai';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyOfSources } from '../support/package';
import { ROOT, needs, node } from '../support/programs';
import { fileWith } from '../support/runner';

const CHECK = [require.resolve('ts-node/dist/bin'), 'scripts/platform-check/main.ts'];

const failuresIn = (output) => output.match(/(?<=^ {2}FAIL )[^:]+/gm) ?? [];

/** Returns a copy of the built package in which each listed file has one piece of text replaced. */
function packageWithFaults(faults: Record<string, [RegExp, string]>) {
  const copy = copyOfSources();
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  for (const built of ['dist', 'build', 'bin']) {
    cpSync(join(ROOT, built), join(copy, built), { recursive: true });
  }
  for (const [file, [pattern, replacement]] of Object.entries(faults)) {
    const text = readFileSync(join(copy, file), 'utf8');
    expect(text, file).to.match(pattern);
    writeFileSync(join(copy, file), text.replace(pattern, replacement));
  }
  return copy;
}

describe('the platform check', () => {
  before(function () {
    needs(this, '/bin/sh', 'glibc', 'GNU cp');
  });

  it('passes here, with nothing skipped', () => {
    const { status, stdout } = node(CHECK);
    expect(stdout).to.match(/\nChecks: \d+ passed, 0 failed, 0 skipped\n$/);
    expect(status).to.equal(0);
  });

  it('fails for a fault in each of its four parts', () => {
    const cwd = packageWithFaults({
      'dist/index.cjs': [/unknown option -- /g, 'strange option -- '],
      'lib/sh/getopt.sh': [/exit 4/, 'exit 5'],
      'dist/compile.js': [
        /if \(!tryToCopyAttributes.*/,
        'require("fs").chmodSync(temporary, 0o755);',
      ],
    });
    const header = fileWith('#define getopt_long_only getopt_long\n', 'fault.h');
    const compiler = fileWith(`exec cc -w -include getopt.h -include ${header} "$@"`, 'cc');
    const { status, stdout } = node(CHECK, { cwd, env: { CC: `sh ${compiler} -D_GNU_SOURCE` } });
    expect(failuresIn(stdout), stdout).to.have.members([
      'openbsd dialect',
      'getopt in C',
      'an embedded script under /bin/sh',
      'file modes',
    ]);
    expect(status).to.equal(1);
  });
});

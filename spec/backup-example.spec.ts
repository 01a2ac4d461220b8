// Runs examples/backup.ts, a whole program that is defined by an option table.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, needs, node } from './support/programs';
import { fileWith } from './support/runner';
import { expectCompletions } from './support/tab';

const built = (name) => join(ROOT, `build/examples/${name}.js`);
const backup = (line, env: object = { BACKUP_REPO: '/safe' }, name = 'backup') =>
  node([built(name), ...line.split(' ')], { env });

describe('the backup example', () => {
  it('behaves like the version that uses commander, in no more lines', () => {
    for (const line of [
      'create a b',
      'create --format zip a --level=9 -r /x',
      '-q restore -n Monday',
    ]) {
      expect(backup(line))
        .to.deep.equal(backup(line, undefined, 'backup-with-commander'))
        .and.include({ status: 0 });
    }
    const linesIn = (name) =>
      readFileSync(join(ROOT, `examples/${name}.ts`), 'utf8')
        .trim()
        .split('\n')
        .filter(Boolean).length;
    expect(linesIn('backup')).to.be.at.most(linesIn('backup-with-commander'));
  });

  it('shows choices, defaults and variables in its help', () => {
    expect(backup('create --help', {}).stdout).to
      .equal(`usage: backup create [-h] [--format <name>] [--help] [--level <n>] <path>...

Makes a snapshot.

  path              a file to back up
  --format <name>   file format (one of: tar, zip; default: tar)
  -h, --help        show this help and exit
  --level <n>       compression level (default: 6)

Global options:
  -n, --dry-run     only show what would happen
  -q, --quiet       print no messages
  -r, --repo <dir>  the repository (required; env: BACKUP_REPO)
  -v, --verbose     print more details
  --version         show the version and exit
`);
  });

  it('reports its errors, and its own', () => {
    const firstLine = ({ status, stderr }) => ({ status, line: stderr.split('\n')[0] });
    expect(firstLine(backup('create a', {}))).to.deep.equal({
      status: 2,
      line: "backup create: missing option '--repo' (or BACKUP_REPO)",
    });
    expect(firstLine(backup('-v create -q a'))).to.deep.equal({
      status: 2,
      line: "backup create: '-v' cannot be used with '-q'",
    });
    expect(firstLine(backup('create --level 10 a'))).to.deep.equal({
      status: 2,
      line: 'backup create: the level is at most 9',
    });
  });

  for (const shell of ['bash', 'zsh', 'fish']) {
    it(`completes at each level in ${shell}`, function () {
      needs(this, shell, 'zsh');
      // The program's own table, with a completion script printed in place of its main.
      const source = readFileSync(built('backup'), 'utf8')
        .replace('"getopt-long/options"', JSON.stringify(join(ROOT, 'dist/options.cjs')))
        .replace(
          /^var .* = cli\.main\(\);[^]*/m,
          `process.stdout.write(cli.completion('${shell}'));`,
        );
      const cli = { completion: () => node([fileWith(source, 'backup.js')]).stdout };
      expectCompletions(shell, { backup: cli }, [
        ['backup -r restore cr', ['-r', 'restore', 'create']],
        ['backup create --format z', ['create', '--format', 'zip']],
        ['backup create no', ['create', 'notes.txt']],
        ['backup restore --dr', ['restore', '--dry-run']],
        ['backup restore --qu', ['restore', '--quiet']],
        ['backup restore --le', ['restore', '--le']],
        ['backup no', ['no']],
      ]);
    });
  }
});

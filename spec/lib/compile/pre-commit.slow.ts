import { expect } from 'chai';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyOfSources, succeed } from '../../support/package';
import { needs, run, scratch } from '../../support/programs';
import { compile, directoryWith } from './support';

function commitAll(directory) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  succeed('git', ['init', '-q'], directory);
  succeed('git', ['add', '-A'], directory);
  succeed('git', [...identity, 'commit', '-qm', 'Test'], directory);
  return succeed('git', ['rev-parse', 'HEAD'], directory).trim();
}

describe('the pre-commit hook', () => {
  it('installs from a clone, fails on a call with no block, and passes once a library has one', function () {
    needs(this, 'git', 'pre-commit');
    this.timeout(0);
    const repo = copyOfSources();
    const config = { repos: [{ repo, rev: commitAll(repo), hooks: [{ id: 'getopt-lint' }] }] };
    const cwd = directoryWith({
      '.pre-commit-config.yaml': JSON.stringify(config),
      'bin/tool': '#!/bin/sh\n. "${0%/*}/../lib/common.sh"\n. "${0%/*}/../lib/parse.sh"\n',
      'lib/common.sh': '',
      'lib/parse.sh': 'options=$(getopt -o v -l verbose -- "$@")\n',
    });
    commitAll(cwd);
    const env = {
      PRE_COMMIT_HOME: scratch(),
      NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
      npm_config_local_prefix: undefined,
      npm_config_prefer_offline: 'true',
      npm_config_audit: 'false',
    };
    const runHook = () => run('pre-commit', ['run', '--files', 'lib/parse.sh'], { cwd, env });

    const before = runHook();
    expect(before.stdout, before.stdout).to.match(/^lib\/parse.sh:1: error: .*\[missing-block\]$/m);
    expect(before.status).to.equal(1);

    writeFileSync(join(cwd, 'lib/common.sh'), compile('--embed').stdout);
    const after = runHook();
    expect(after.status, after.stdout).to.equal(0);
    expect(after.stdout).to.include('Passed');
  });
});

// Runs the examples that have no real program to be compared with.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, example } from './support/programs';
import { typeErrors } from './support/typecheck';

describe("the illumos manual's examples", () => {
  it('store through a flag pointer', () => {
    const stdout = "buffy\nopened LICENSE\ndagger is now 1\noperands: [ 'rest' ]\n";
    expect(
      example('flag-pointer', ['rest', '-b', '--fluoride', 'LICENSE', '--dagger']),
    ).to.deep.equal({ status: 0, stdout, stderr: '' });
  });

  it('have short-only and long-only options', () => {
    const { status, stdout, stderr } = example('short-and-long-only', ['-s', '--long-only', '--s']);
    expect({ status, stdout }).to.deep.equal({
      status: 2,
      stdout: 'found -s\nfound --long-only\n',
    });
    expect(stderr).to.match(/: illegal option -- s\n$/);
  });
});

describe('the example in the manner of', () => {
  it('ssh reads options on both sides of the host, and none of the command', () => {
    const read = (line) => JSON.parse(example('remote', line.split(' ')).stdout);
    expect(read('-v host -p 2222 rm -v x')).to.deep.include({
      host: 'host',
      port: '2222',
      verbosity: 1,
      command: ['rm', '-v', 'x'],
    });
    expect(read('-- host -v').command).to.deep.equal(['-v']);
    expect(example('remote', ['host', '-z']).stderr).to.match(/^remote: unknown option -- z\n/);
  });

  it("svcadm reads each subcommand's own options", () => {
    const services = (line) => example('services', line.split(' '));
    expect(services('-v disable -tc late a').stdout).to.equal(
      'disable a, verbosely, until the next boot, because late\n',
    );
    expect(services('enable -c late a').stderr).to.include(': illegal option -- c\n');
  });

  it('either compiles under the strictest settings, with no cast and no !', () => {
    const files = ['remote', 'services'].map((name) => join(ROOT, `examples/${name}.ts`));
    expect(typeErrors(files, { noUncheckedIndexedAccess: true })).to.deep.equal([]);
    for (const file of files)
      expect(readFileSync(file, 'utf8')).not.to.match(/[\w\])]!|\bas [A-Zsa]/);
  });
});

describe('the example fetch', () => {
  it('reads its configuration in a first pass, and reports each mistake once', () => {
    const line = 'a.txt --no-c -O retries=3,x=1,insecure --tries 5 --config site.conf --proxy';
    expect(example('fetch', line.split(' '))).to.deep.equal({
      status: 0,
      stdout:
        '{"config":"site.conf","cache":false,"retries":"3","insecure":true,"tries":5,"proxy":true} a.txt\n',
      stderr: "fetch: ignoring 'x'\n",
    });
    expect(example('fetch', ['-z'])).to.include({
      status: 2,
      stderr: "fetch: invalid option -- 'z'\n",
    });
  });
});

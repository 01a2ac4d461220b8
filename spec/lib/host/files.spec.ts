import { expect } from 'chai';
import { buildSync } from 'esbuild';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { rewriteFile, writeWhole } from '../../../lib/host/files';
import { ROOT, needs, node, run, scratch } from '../../support/programs';
import { fileWith } from '../../support/runner';

const OLD = 'old\n'.repeat(100);
const NEW = Buffer.from('new');
const WITHOUT_CP = "require('child_process').spawnSync = () => ({ status: 1 })";

const read = (path) => fs.readFileSync(path, 'utf8');
const stateOf = (path) => ({ text: read(path), directory: fs.readdirSync(dirname(path)) });
const only = (text) => ({ text, directory: ['file.json'] });

describe("writing a user's file", () => {
  let bundle;
  before(() => {
    bundle = join(scratch(), 'files.js');
    const entryPoints = [join(ROOT, 'lib/host/files.ts')];
    buildSync({ entryPoints, bundle: true, platform: 'node', outfile: bundle });
  });

  const WRITE = "files.writeWhole(path, 'new')";
  const REWRITE = "files.rewriteFile(path, fs.readFileSync(path), Buffer.from('new'))";

  /** Runs `call` in another process, after `setUp` has changed that process or its module fs. */
  const writeAfter = (setUp, path, call = WRITE) =>
    node([
      '-e',
      `const fs = require('fs'), path = process.argv[1]; ${setUp};
      const files = require(${JSON.stringify(bundle)}); ${call}`,
      path,
    ]);

  /** Set-up code that runs `action` once, when the new text has been written but is not in place. */
  const whileWriting = (action) => `const fsync = fs.fsyncSync; let isDone = false;
    fs.fsyncSync = (file) => { fsync(file); if (!isDone) { isDone = true; ${action} } }`;

  const asUser = () =>
    `require(${JSON.stringify(bundle)}); process.setgroups([]); process.setgid(1234); process.setuid(1234)`;

  /** Runs `test` on a file that user 1234 can reach, which the scratch directory is not. */
  function withSharedFile({ uid, gid, mode, directoryMode }, test) {
    const directory = fs.mkdtempSync(join(tmpdir(), 'getopt-long-spec-'));
    const path = join(directory, 'file.json');
    try {
      fs.writeFileSync(path, OLD);
      fs.chmodSync(directory, directoryMode);
      fs.chownSync(path, uid, gid);
      fs.chmodSync(path, mode);
      test(path);
    } finally {
      fs.rmSync(directory, { recursive: true });
    }
  }

  it('continues after a short write, and keeps the old text if the next one fails', () => {
    const byteByByte = (failsAt) => `const write = fs.writeSync;
      fs.writeSync = (file, bytes, at, _length, position) => {
        if (at === ${failsAt}) throw new Error('ENOSPC: no space left on device');
        return write(file, bytes, at, 1, position);
      }`;
    const path = fileWith(OLD);
    expect(writeAfter(byteByByte(2), path).stderr).to.include(`cannot write ${path}: ENOSPC`);
    expect(stateOf(path)).to.deep.equal(only(OLD));
    writeAfter(byteByByte(-1), path);
    expect(stateOf(path)).to.deep.equal(only('new'));
  });

  for (const signal of ['SIGKILL', 'SIGTERM', 'SIGINT', 'SIGQUIT']) {
    it(`leaves the old text or the new when ${signal} arrives at any step`, function () {
      needs(this, 'GNU cp');
      for (const step of ['open', 'write', 'fsync', 'close', 'rename']) {
        const path = fileWith(OLD);
        const { status } = writeAfter(
          `const step = fs.${step}Sync; fs.${step}Sync = (...args) => {
            const result = step(...args); process.kill(process.pid, '${signal}'); return result;
          }`,
          path,
        );
        expect(status, step).to.equal(null);
        if (signal === 'SIGKILL' && step !== 'rename') expect(read(path), step).to.equal(OLD);
        else expect(stateOf(path), step).to.deep.equal(only('new'));
      }
    });
  }

  it('does not disturb a writer that has the same process id and directory', function () {
    needs(this, 'GNU cp');
    const path = fileWith(OLD);
    const writeAnotherBeforeRenaming = `const rename = fs.renameSync;
      fs.renameSync = (...args) => {
        fs.renameSync = rename; files.writeWhole(path + '.2', 'other'); rename(...args);
      }`;
    const { stderr } = writeAfter(writeAnotherBeforeRenaming, path);
    expect({ stderr, first: read(path), second: read(`${path}.2`) }).to.deep.equal({
      stderr: '',
      first: 'new',
      second: 'other',
    });
  });

  it("deletes no other writer's temporary file, whatever process id its name has", () => {
    const path = fileWith(OLD);
    const names = [process.pid, 4194000, '0123456789abcdef'].map((id) => `.getopt-long-${id}.tmp`);
    for (const name of names) fs.writeFileSync(join(dirname(path), name), 'in use');
    writeWhole(path, 'new');
    expect(fs.readdirSync(dirname(path))).to.have.members([...names, 'file.json']);
  });

  it('embeds two scripts at once from two containers', function () {
    needs(this, 'namespaces');
    const cwd = scratch();
    const script = `for round in 1 2 3; do
        for f in a b; do echo "echo $f" >$f.sh; unshare -pf "$0" --embed $f.sh & done
        wait; sh a.sh; sh b.sh; grep -l 'getopt()' *
      done`;
    expect(run('sh', ['-c', script, join(ROOT, 'bin/getopt-compile')], { cwd })).to.deep.equal({
      status: 0,
      stdout: 'a\nb\na.sh\nb.sh\n'.repeat(3),
      stderr: '',
    });
  });

  for (const [way, setUp] of Object.entries({ replaced: '', 'written in place': WITHOUT_CP })) {
    it(`refuses a file that was saved while it was being ${way}`, () => {
      const path = fileWith(OLD);
      const save = whileWriting("fs.writeFileSync(path, 'edited')");
      expect(writeAfter(`${setUp}; ${save}`, path, REWRITE).stderr).to.include(
        `cannot write ${path}: the file changed after it was read`,
      );
      expect(stateOf(path)).to.deep.equal(only('edited'));
    });
  }

  it('does not bring back a file that was deleted after it was read', () => {
    const path = join(scratch(), 'deleted');
    expect(() => rewriteFile(path, Buffer.from(OLD), NEW)).to.throw('the file was deleted');
    expect(fs.existsSync(path)).to.equal(false);
  });

  it('refuses to rewrite a file descriptor, under any of its names', function () {
    needs(this, '/proc/self/fd');
    const path = fileWith(OLD);
    const descriptor = fs.openSync(path, 'r');
    const link = join(scratch(), 'link');
    fs.symlinkSync(`/dev/fd/${descriptor}`, link);
    const directories = ['/dev/fd', '/dev//fd/.', '/proc/self/fd', `/proc/${process.pid}/fd`];
    for (const name of [link, ...directories.map((directory) => `${directory}/${descriptor}`)]) {
      expect(() => rewriteFile(name, Buffer.from(OLD), NEW), name).to.throw('a file descriptor');
    }
    fs.closeSync(descriptor);
    expect(read(path)).to.equal(OLD);
  });

  it('writes a bind-mounted file in place', function () {
    needs(this, 'namespaces', 'mount');
    const outside = fileWith('echo hello\n', 'outside.sh');
    const inside = fileWith('', 'inside.sh');
    const script = 'mount --bind "$1" "$2" && "$0" --embed "$2"';
    const args = ['-m', 'sh', '-c', script, join(ROOT, 'bin/getopt-compile'), outside, inside];
    expect(run('unshare', args)).to.include({ status: 0, stderr: '' });
    expect(read(outside)).to.include('getopt()').and.include('echo hello\n');
    expect(stateOf(inside)).to.deep.equal({ text: '', directory: ['inside.sh'] });
  });

  it('writes in place if cp cannot copy the attributes, and restores the old text on failure', () => {
    const path = fileWith(OLD);
    const { ino } = fs.statSync(path);
    const failures = {
      fsync: `const sync = fs.fsyncSync; let count = 0;
        fs.fsyncSync = (file) => { if (++count === 2) throw new Error('EDQUOT'); sync(file); }`,
      truncate: "fs.ftruncateSync = () => { throw new Error('EDQUOT'); }",
    };
    for (const [step, failure] of Object.entries(failures)) {
      expect(writeAfter(`${WITHOUT_CP}; ${failure}`, path).stderr, step).to.include('EDQUOT');
      expect(stateOf(path), step).to.deep.equal(only(OLD));
    }
    writeAfter(WITHOUT_CP, path);
    expect({ text: read(path), ino: fs.statSync(path).ino }).to.deep.equal({ text: 'new', ino });
  });

  it("keeps an ACL and extended attributes, and takes none from the directory's default", function () {
    needs(this, 'setfacl', 'setfattr');
    for (const setUp of ['', WITHOUT_CP]) {
      const shared = fileWith(OLD);
      const plain = fileWith(OLD);
      for (const line of [
        `setfacl -m u:1234:rw,g::- ${shared}`,
        `setfattr -n user.origin -v mine ${shared}`,
        `setfacl -d -m u:1234:rw ${dirname(plain)}`,
      ]) {
        if (run('sh', ['-c', line]).status !== 0) needs(this, 'a file system with ACLs');
      }
      const attributes = () => run('getfattr', ['-d', '-m', '-', shared, plain]).stdout;
      const before = attributes();
      expect(before).to.include('user.origin').and.include('posix_acl_access');
      for (const path of [shared, plain]) {
        writeAfter(setUp, path);
        expect(read(path)).to.equal('new');
      }
      expect(attributes()).to.equal(before);
    }
  });

  for (const [what, file] of Object.entries({
    "another user's file": { uid: 4321, gid: 4321, mode: 0o666, directoryMode: 0o777 },
    'a file of another group': { uid: 1234, gid: 4321, mode: 0o666, directoryMode: 0o777 },
    'a file in a closed directory': { uid: 1234, gid: 1234, mode: 0o666, directoryMode: 0o755 },
    'a set-user-ID file': { uid: 1234, gid: 1234, mode: 0o4755, directoryMode: 0o777 },
    'a set-group-ID file': { uid: 1234, gid: 1234, mode: 0o2775, directoryMode: 0o777 },
  })) {
    it(`keeps the owner, group and mode of ${what}, with and without GNU cp`, function () {
      needs(this, 'root');
      for (const setUp of ['', WITHOUT_CP]) {
        withSharedFile(file, (path) => {
          expect(writeAfter(`${setUp}; ${asUser()}`, path).stderr).to.equal('');
          const { uid, gid, mode } = fs.statSync(path);
          expect(file, setUp).to.include({ uid, gid, mode: mode & 0o7777 });
          expect(stateOf(path), setUp).to.deep.equal(only('new'));
        });
      }
    });
  }

  it('refuses a file whose set-id bit this user could not set again', function () {
    needs(this, 'root');
    for (const file of [
      { uid: 4321, gid: 1234, mode: 0o4775, directoryMode: 0o777 },
      { uid: 1234, gid: 4321, mode: 0o2775, directoryMode: 0o777 },
    ]) {
      withSharedFile(file, (path) => {
        expect(writeAfter(asUser(), path).stderr).to.include('would clear its set-user-ID or');
        expect(fs.statSync(path).mode & 0o7777).to.equal(file.mode);
        expect(stateOf(path)).to.deep.equal(only(OLD));
      });
    }
  });

  it('refuses a read-only file', () => {
    const path = fileWith(OLD);
    fs.chmodSync(path, 0o444);
    expect(() => writeWhole(path, 'new')).to.throw('it is read-only');
    expect(read(path)).to.equal(OLD);
  });

  it('refuses a file that has a second hard link', () => {
    const path = fileWith(OLD);
    fs.linkSync(path, `${path}.2`);
    expect(() => writeWhole(path, 'new')).to.throw('another hard link');
    expect(read(path)).to.equal(OLD);
  });

  it('names the file and the cause, and no other path', () => {
    const missing = join(scratch(), 'no/file');
    expect(() => writeWhole(missing, 'new')).to.throw(
      /^cannot write \S+file: ENOENT: no such file or directory$/,
    );
    const loop = join(scratch(), 'loop');
    fs.symlinkSync('loop', loop);
    expect(() => writeWhole(loop, 'new')).to.throw(/^cannot write \S+loop: ELOOP: [a-z ]+$/);
  });

  it('names a loop of links that passes through a missing directory', () => {
    const link = join(scratch(), 'link');
    fs.symlinkSync('missing/../link', link);
    expect(() => writeWhole(link, 'new')).to.throw('too many levels of symbolic links');
  });

  it('writes through a link to a file that does not exist yet', () => {
    const link = join(scratch(), 'link');
    fs.symlinkSync('target', link);
    writeWhole(link, 'new');
    expect(read(join(link, '../target'))).to.equal('new');
    expect(fs.readlinkSync(link)).to.equal('target');
  });

  const SCRIPT = `${'# a comment\n'.repeat(200)}# >>> getopt-compile -o v\n# <<< getopt-compile\nend\n`;
  const SIZES = [0, 1, 4, 5, 8, 16, 26, 64];
  const MINIMIST = 'getopt-conformance run -a minimist --topic short';
  for (const [command, before, sizes] of [
    ['getopt-compile --update file', SCRIPT, SIZES],
    [`${MINIMIST} -o file`, OLD, [1, 999]],
    [`${MINIMIST} --write-known-failures file`, '{ "formatVersion": 1 }', [0, 999]],
    ['getopt-conformance fuzz -a minimist --count 9 --save file', OLD, [0, 999]],
  ] as const) {
    it(`${command} writes all or nothing under a limit on size`, function () {
      needs(this, 'sh');
      const attempt = (blocks) => {
        const path = fileWith(before, 'file');
        const line = `ulimit -f ${blocks}; exec "$0"/${command}`;
        const { status, stderr } = run('sh', ['-c', line, join(ROOT, 'bin')], {
          cwd: dirname(path),
        });
        expect(fs.readdirSync(dirname(path))).to.deep.equal(['file']);
        if (status === 2) expect(stderr).to.include('cannot write file: EFBIG');
        return { failed: status === 2, text: read(path) };
      };
      const results = sizes.map(attempt);
      const whole = attempt('unlimited').text;
      expect(whole).not.to.equal(before);
      for (const { failed, text } of results) expect(text).to.equal(failed ? before : whole);
      expect(results[0].failed, 'fails under the smallest limit').to.equal(true);
      expect(results.at(-1)!.failed, 'fails under the largest limit').to.equal(false);
    });
  }

  it('leaves no partial export, and notices a short write to standard output', function () {
    needs(this, 'sh');
    const cwd = scratch();
    const limited = (line) =>
      run('sh', ['-c', `ulimit -f 9; "$0" ${line}`, join(ROOT, 'bin/getopt-conformance')], { cwd });
    expect(limited('export a/b')).to.include({ status: 2 });
    expect(fs.readdirSync(cwd)).to.deep.equal([]);
    expect(limited('list >list')).to.include({ status: 2 });
  });
});

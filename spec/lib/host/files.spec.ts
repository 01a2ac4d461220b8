import { expect } from 'chai';
import { buildSync } from 'esbuild';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { writeWhole } from '../../../lib/host/files';
import { ROOT, needs, node, run, scratch } from '../../support/programs';
import { fileWith } from '../../support/runner';

const OLD = 'old\n'.repeat(100);
const read = (path) => fs.readFileSync(path, 'utf8');
const neighbours = (path) => fs.readdirSync(dirname(path));

describe("writing a user's file", () => {
  let writer;
  before(() => {
    writer = join(scratch(), 'files.js');
    const entryPoints = [join(ROOT, 'lib/host/files.ts')];
    buildSync({ entryPoints, bundle: true, platform: 'node', outfile: writer });
  });

  /** Writes 'new' in a process in which `sabotage` has changed the module fs. */
  const writeAfter = (sabotage, path) =>
    node([
      '-e',
      `const fs = require('fs'); ${sabotage};
      require(${JSON.stringify(writer)}).writeWhole(process.argv[1], 'new')`,
      path,
    ]);

  it('goes on after a short write, and keeps the old text if the next one fails', () => {
    const byteByByte = (failsAt) => `const write = fs.writeSync;
      fs.writeSync = (file, bytes, at, _length, position) => {
        if (at === ${failsAt}) throw new Error('ENOSPC: no space left on device');
        return write(file, bytes, at, 1, position);
      }`;
    const path = fileWith(OLD);
    expect(writeAfter(byteByByte(2), path).stderr).to.include(`cannot write ${path}: ENOSPC`);
    expect([read(path), neighbours(path)]).to.deep.equal([OLD, ['file.json']]);
    writeAfter(byteByByte(-1), path);
    expect(read(path)).to.equal('new');
  });

  for (const signal of ['SIGKILL', 'SIGTERM', 'SIGINT', 'SIGQUIT']) {
    it(`leaves the old text or the new when ${signal} comes at any step`, function () {
      needs(this, 'GNU cp');
      const texts = ['open', 'write', 'fsync', 'close', 'rename'].map((step) => {
        const path = fileWith(OLD);
        const { status } = writeAfter(
          `const step = fs.${step}Sync; fs.${step}Sync = (...args) => {
            const result = step(...args); process.kill(process.pid, '${signal}'); return result;
          }`,
          path,
        );
        expect(status, step).to.equal(null);
        const text = read(path);
        if (signal === 'SIGKILL') writeAfter('', path);
        expect(neighbours(path), step).to.deep.equal(['file.json']);
        return text;
      });
      expect(texts).to.deep.equal([...Array(4).fill(signal === 'SIGKILL' ? OLD : 'new'), 'new']);
    });
  }

  const WITHOUT_CP = "require('child_process').spawnSync = () => ({ status: 1 })";

  it('writes in place where cp cannot copy the attributes, and puts the old text back on failure', () => {
    const path = fileWith(OLD);
    const { ino } = fs.statSync(path);
    const failing = `const sync = fs.fsyncSync; let count = 0;
      fs.fsyncSync = (file) => { if (++count === 2) throw new Error('EDQUOT'); sync(file); }`;
    expect(writeAfter(`${WITHOUT_CP}; ${failing}`, path).stderr).to.include('EDQUOT');
    expect([read(path), neighbours(path)]).to.deep.equal([OLD, ['file.json']]);
    writeAfter(WITHOUT_CP, path);
    expect([read(path), fs.statSync(path).ino]).to.deep.equal(['new', ino]);
  });

  it("keeps an ACL and extended attributes, and takes none from the folder's default", function () {
    needs(this, 'setfacl', 'setfattr');
    for (const sabotage of ['', WITHOUT_CP]) {
      const [shared, plain] = [fileWith(OLD), fileWith(OLD)];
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
      for (const path of [shared, plain]) writeAfter(sabotage, path);
      expect([read(shared), read(plain), attributes()]).to.deep.equal(['new', 'new', before]);
    }
  });

  it("writes another's file, one of a foreign group, and one in a closed folder", function () {
    needs(this, 'root');
    for (const [owner, group, folderMode] of [
      [4321, 4321, 0o777],
      [1234, 4321, 0o777],
      [1234, 1234, 0o755],
    ]) {
      const folder = fs.mkdtempSync(join(tmpdir(), 'getopt-long-spec-'));
      const path = join(folder, 'file');
      fs.writeFileSync(path, OLD);
      fs.chmodSync(folder, folderMode);
      fs.chmodSync(path, 0o666);
      fs.chownSync(path, owner, group);
      const asUser = `require(${JSON.stringify(writer)}); process.setgroups([]); process.setgid(1234); process.setuid(1234)`;
      const { stderr } = writeAfter(asUser, path);
      const { uid, gid } = fs.statSync(path);
      const result = [stderr, read(path), uid, gid, neighbours(path)];
      fs.rmSync(folder, { recursive: true });
      expect(result).to.deep.equal(['', 'new', owner, group, ['file']]);
    }
  });

  it('refuses a read-only file, and one with two names', () => {
    const [readOnly, linked] = [fileWith(OLD), fileWith(OLD)];
    fs.chmodSync(readOnly, 0o444);
    fs.linkSync(linked, `${linked}.2`);
    expect(() => writeWhole(readOnly, 'new')).to.throw('it is read-only');
    expect(() => writeWhole(linked, 'new')).to.throw('another hard link');
    expect([read(readOnly), read(linked)]).to.deep.equal([OLD, OLD]);
  });

  it('writes through a link to a file that is yet to be made', () => {
    const link = join(scratch(), 'link');
    fs.symlinkSync('target', link);
    writeWhole(link, 'new');
    expect([read(join(link, '../target')), fs.readlinkSync(link)]).to.deep.equal(['new', 'target']);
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
        expect(neighbours(path)).to.deep.equal(['file']);
        if (status === 2) expect(stderr).to.include('cannot write file: EFBIG');
        return [status === 2, read(path)];
      };
      const results = sizes.map(attempt);
      const [, whole] = attempt('unlimited');
      expect(whole).not.to.equal(before);
      for (const [failed, text] of results) expect(text).to.equal(failed ? before : whole);
      expect([results[0][0], results.at(-1)![0]]).to.deep.equal([true, false]);
    });
  }

  it('leaves no half of an export, and notices a short write to standard output', function () {
    needs(this, 'sh');
    const cwd = scratch();
    const limited = (line) =>
      run('sh', ['-c', `ulimit -f 9; "$0" ${line}`, join(ROOT, 'bin/getopt-conformance')], { cwd });
    expect([limited('export a/b').status, fs.readdirSync(cwd)]).to.deep.equal([2, []]);
    expect(limited('list >list')).to.include({ status: 2 });
  });
});

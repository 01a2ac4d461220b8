// The two ways to give a file new contents: replacing it, which is atomic, and writing in place.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFully } from './write';

export const FOR_OWNER_ONLY = 0o600;
const SET_USER_ID = 0o4000;
const SET_GROUP_ID = 0o2000;
const PERMISSIONS = 0o7777;

/** Passes the descriptor of an open file to `work`, and always closes it. */
export function withOpenFile(descriptor: number, work: (descriptor: number) => void): void {
  try {
    work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Writes the bytes to a new file beside `target`, passes its path to `use`, and deletes it unless
 * `use` has renamed it.
 *
 * The name is random, because processes in different containers can share a directory and a process
 * id. For the same reason, no process can prove that another's temporary file is abandoned, so each
 * deletes only its own.
 */
function withTemporaryFile<Result>(
  target: string,
  bytes: Uint8Array,
  mode: number,
  use: (temporary: string) => Result,
): Result {
  const temporary = join(dirname(target), `.getopt-long-${randomBytes(8).toString('hex')}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', mode);
  try {
    withOpenFile(descriptor, () => {
      writeFully(fs.writeSync, descriptor, bytes);
      fs.fsyncSync(descriptor);
    });
    return use(temporary);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Creates a file that appears with all of its contents at once. */
export function createFile(target: string, bytes: Uint8Array, mode: number): void {
  withTemporaryFile(target, bytes, mode, (temporary) => fs.renameSync(temporary, target));
}

/** Node cannot read an ACL or extended attributes. GNU cp copies them, and fails if it cannot. */
function tryToCopyAttributes(from: string, to: string): boolean {
  const { uid, gid, mode } = fs.statSync(from);
  try {
    fs.chownSync(to, uid, gid);
  } catch {
    return false;
  }
  const flags = ['--attributes-only', '--preserve=mode,xattr', '--'];
  const { status } = spawnSync('/bin/cp', [...flags, from, to], { stdio: 'ignore' });
  return status === 0 && fs.statSync(to).mode === mode;
}

function isWritable(directory: string): boolean {
  try {
    fs.accessSync(directory, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Replaces an existing file in one step, with a new file that has the same attributes. Returns false
 * and changes nothing if that is not possible. `lastCheck` runs just before the step, and may throw.
 */
export function tryToReplace(target: string, bytes: Uint8Array, lastCheck: () => void): boolean {
  if (!isWritable(dirname(target))) return false;
  return withTemporaryFile(target, bytes, FOR_OWNER_ONLY, (temporary) => {
    if (!tryToCopyAttributes(target, temporary)) return false;
    lastCheck();
    try {
      fs.renameSync(temporary, target);
      return true;
    } catch (error) {
      // A bind-mounted file, as with `docker run -v file:file`, cannot be replaced.
      if ((error as NodeJS.ErrnoException).code === 'EBUSY') return false;
      throw error;
    }
  });
}

/** A write clears the set-user-ID and set-group-ID bits, and not every user may set them again. */
export function canKeepSetIdBits({ mode, uid, gid }: fs.Stats): boolean {
  const user = process.geteuid?.();
  if ((mode & (SET_USER_ID | SET_GROUP_ID)) === 0 || user === 0) return true;
  const isInGroup = process.getgroups?.().includes(gid) === true;
  return user === uid && ((mode & SET_GROUP_ID) === 0 || isInGroup);
}

/** Writes over the old contents, which keeps every attribute. A failure restores the old contents. */
export function writeInPlace(target: string, bytes: Uint8Array): void {
  const oldBytes = fs.readFileSync(target);
  withOpenFile(fs.openSync(target, 'r+'), (descriptor) => {
    const { mode } = fs.fstatSync(descriptor);
    // Only these bytes are restored, because a limit on file size may forbid writing further.
    let changedLength = 0;
    const writeAtOffset = (_: number, source: Uint8Array, offset: number): number => {
      const count = fs.writeSync(descriptor, source, offset, source.length - offset, offset);
      changedLength = offset + count;
      return count;
    };
    try {
      writeFully(writeAtOffset, descriptor, bytes);
      fs.fsyncSync(descriptor);
      fs.ftruncateSync(descriptor, bytes.length);
    } catch (error) {
      writeFully(writeAtOffset, descriptor, oldBytes.subarray(0, changedLength));
      if (fs.fstatSync(descriptor).size > oldBytes.length) {
        fs.ftruncateSync(descriptor, oldBytes.length);
      }
      throw error;
    } finally {
      if (fs.fstatSync(descriptor).mode !== mode) fs.fchmodSync(descriptor, mode & PERMISSIONS);
    }
  });
}

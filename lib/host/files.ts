// Every file of a user's is written through this module: completely, or not at all.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { messageOf } from './message-of';
import { writeFully } from './write';
import {
  canKeepSetIdBits,
  createFile,
  tryToReplace,
  withOpenFile,
  writeInPlace,
} from './write-strategies';

export { FOR_OWNER_ONLY } from './write-strategies';

/** A write failed or was refused. The file is unchanged, and the message names it and the cause. */
export class WriteError extends Error {}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const DESCRIPTOR_PATH = /^\/(dev\/std(in|out|err)|(dev|proc\/.+)\/fd\/\d+)$/;
const MAXIMUM_LINKS = 40;
const FOR_EVERYONE = 0o666;
const WRITE_PERMISSIONS = 0o222;

/**
 * Follows symbolic links, even to a file that does not exist yet. It stops at the name of an open
 * file descriptor, such as `/dev/fd/3`.
 */
function targetOf(path: string, linksLeft = MAXIMUM_LINKS): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  // `stat` rejects most loops first, but not a link to `missing/../link`.
  if (linksLeft === 0) throw new Error('too many levels of symbolic links');
  const link = join(fs.realpathSync(dirname(path)), basename(path));
  if (DESCRIPTOR_PATH.test(link)) return link;
  return targetOf(resolve(dirname(link), fs.readlinkSync(link)), linksLeft - 1);
}

/** Whether the path is an open descriptor, a pipe or a device, which can only be appended to. */
export function isStream(path: string): boolean {
  if (fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false) return true;
  return DESCRIPTOR_PATH.test(targetOf(path));
}

/** Whether two paths name one file, which need not exist yet. */
export function isSameFile(one: string, other: string): boolean {
  const identityOf = (path: string): string => {
    const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats ? `${stats.dev}:${stats.ino}` : resolve(targetOf(path));
  };
  return identityOf(one) === identityOf(other);
}

/** Throws if the file cannot be written, or cannot be written without losing something. */
function assertWritable(target: string): void {
  const stats = fs.statSync(target, { throwIfNoEntry: false });
  if (stats === undefined) return fs.accessSync(dirname(target), fs.constants.W_OK);
  // The mode is tested directly, so that a read-only file is protected from root too.
  if ((stats.mode & WRITE_PERMISSIONS) === 0) throw new Error('it is read-only');
  if (stats.nlink > 1) throw new Error('it has another hard link, which would keep the old text');
  fs.accessSync(target, fs.constants.R_OK | fs.constants.W_OK);
  if (!canKeepSetIdBits(stats)) {
    throw new Error('writing it as this user would clear its set-user-ID or set-group-ID bit');
  }
}

function assertUnchanged(target: string, original: Uint8Array): void {
  if (!fs.existsSync(target)) throw new Error('the file was deleted after it was read');
  if (!fs.readFileSync(target).equals(original)) {
    throw new Error('the file changed after it was read; run the command again');
  }
}

function assertNotStream(path: string): void {
  if (isStream(path)) {
    throw new Error('it is a file descriptor, pipe or device; give the name of a regular file');
  }
}

/** A signal that has a listener waits for the event loop, so it cannot interrupt a synchronous write. */
function postponeSignals(): void {
  for (const signal of SIGNALS.filter((each) => process.listenerCount(each) === 0)) {
    const raise = (): boolean => process.kill(process.pid, signal);
    process.once(signal, raise);
    setImmediate(() => setImmediate(() => process.off(signal, raise)));
  }
}

function writeExistingFile(target: string, bytes: Uint8Array, lastCheck: () => void): void {
  if (tryToReplace(target, bytes, lastCheck)) return;
  lastCheck();
  writeInPlace(target, bytes);
}

/** Runs `work`, and turns whatever it throws into a WriteError for the path. */
function withWriteError(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    // Node ends its message with the system call and its path, which may be our temporary file's.
    const { syscall } = error as NodeJS.ErrnoException;
    const cause = syscall ? messageOf(error).split(`, ${syscall}`)[0] : messageOf(error);
    throw new WriteError(`cannot write ${path}: ${cause}`);
  }
}

/** Throws the WriteError that `writeWhole` would, as far as that can be known without writing. */
export function checkWritable(path: string): void {
  withWriteError(path, () => {
    if (!isStream(path)) assertWritable(targetOf(path));
    else if (fs.statSync(path).isDirectory()) throw new Error('it is a directory');
  });
}

/** Throws the WriteError that `rewriteFile` would, as far as that can be known without writing. */
export function checkRewritable(path: string, original: Uint8Array): void {
  withWriteError(path, () => {
    assertNotStream(path);
    assertUnchanged(path, original);
    assertWritable(targetOf(path));
  });
}

/**
 * Writes an output file, or appends to a stream. An existing file keeps all its attributes, and a
 * new one gets `newMode`. Throws a WriteError.
 */
export function writeWhole(
  path: string,
  content: string | Uint8Array,
  newMode = FOR_EVERYONE,
): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  checkWritable(path);
  withWriteError(path, () => {
    if (isStream(path)) {
      withOpenFile(fs.openSync(path, 'a'), (stream) => writeFully(fs.writeSync, stream, bytes));
      return;
    }
    const target = targetOf(path);
    postponeSignals();
    if (fs.existsSync(target)) writeExistingFile(target, bytes, () => {});
    else createFile(target, bytes, newMode);
  });
}

/**
 * Gives new contents to a regular file that was read earlier, and keeps all its attributes. Throws a
 * WriteError, also if the file no longer holds `original`.
 */
export function rewriteFile(path: string, original: Uint8Array, content: Uint8Array): void {
  checkRewritable(path, original);
  withWriteError(path, () => {
    const target = targetOf(path);
    postponeSignals();
    writeExistingFile(target, content, () => assertUnchanged(target, original));
  });
}

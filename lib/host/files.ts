// The one way in which a user's file is written: whole, or not at all.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf } from './message-of';
import { writeFully } from './write';

/** The file is as it was. The message names it and the cause. */
export class WriteError extends Error {}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const DRAFT = /^\.getopt-long-(\d+)\.tmp$/;
const MOST_LINKS = 40;
const FOR_ALL = 0o666;
export const FOR_OWNER_ONLY = 0o600;

/** Follows symbolic links, even to a file that is yet to be made. */
function targetOf(path: string, linksLeft = MOST_LINKS): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  if (linksLeft === 0) throw new Error('too many levels of symbolic links');
  return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)), linksLeft - 1);
}

/** `/dev/stdout`, a pipe or a device, which has no old text to keep. */
export function isStream(path: string): boolean {
  const isDescriptor = /^\/(dev\/(std(out|err)|fd\/\d+)|proc\/self\/fd\/\d+)$/.test(path);
  return isDescriptor || fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false;
}

/** Under any of its names, and even if it is yet to be made. */
export function isSameFile(one: string, other: string): boolean {
  const identityOf = (path: string): string => {
    const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats ? `${stats.dev}:${stats.ino}` : resolve(targetOf(path));
  };
  return identityOf(one) === identityOf(other);
}

/** Returns whether the file exists. */
function inspect(target: string): boolean {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old === undefined) {
    fs.accessSync(dirname(target), fs.constants.W_OK);
    return false;
  }
  // By its mode, so that it holds for root too.
  if ((old.mode & 0o222) === 0) throw new Error('it is read-only');
  if (old.nlink > 1) throw new Error('it has another hard link, which would keep the old text');
  fs.accessSync(target, fs.constants.R_OK | fs.constants.W_OK);
  return true;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** SIGKILL leaves no time to clean up, so the next writer in the folder does. */
function removeDeadDrafts(folder: string): void {
  try {
    for (const name of fs.readdirSync(folder)) {
      const pid = Number(DRAFT.exec(name)?.[1]);
      if (pid === process.pid || (pid > 0 && !isRunning(pid))) fs.rmSync(join(folder, name));
    }
  } catch {
    // They may be another user's.
  }
}

/** A signal with a listener waits for the event loop, and so for the writing to end. */
function postponeSignals(): void {
  for (const signal of SIGNALS.filter((each) => process.listenerCount(each) === 0)) {
    const raise = (): boolean => process.kill(process.pid, signal);
    process.once(signal, raise);
    setImmediate(() => setImmediate(() => process.off(signal, raise)));
  }
}

function using(descriptor: number, work: (descriptor: number) => void): void {
  try {
    work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Node cannot see an ACL or extended attributes. GNU cp copies them, and fails if it cannot. */
function copyAttributes(from: string, to: string): boolean {
  const { uid, gid } = fs.statSync(from);
  try {
    fs.chownSync(to, uid, gid);
  } catch {
    return false;
  }
  const flags = ['--attributes-only', '--preserve=mode,xattr', '--'];
  return spawnSync('/bin/cp', [...flags, from, to], { stdio: 'ignore' }).status === 0;
}

/** Puts a new file in the target's place, unless `prepare` returns false for it. */
function replace(
  target: string,
  bytes: Uint8Array,
  mode: number,
  prepare: (draft: string) => boolean,
): boolean {
  const draft = join(dirname(target), `.getopt-long-${process.pid}.tmp`);
  removeDeadDrafts(dirname(target));
  try {
    using(fs.openSync(draft, 'wx', mode), (file) => {
      writeFully(fs.writeSync, file, bytes);
      fs.fsyncSync(file);
    });
    if (!prepare(draft)) return false;
    fs.renameSync(draft, target);
    return true;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** As the shell's `>` would, which keeps all that the file has. A failure puts the old text back. */
function overwrite(target: string, bytes: Uint8Array): void {
  const old = fs.readFileSync(target);
  using(fs.openSync(target, 'r+'), (file) => {
    let reached = 0;
    const writeAt = (_: number, text: Uint8Array, at: number): number => {
      const count = fs.writeSync(file, text, at, text.length - at, at);
      reached = at + count;
      return count;
    };
    try {
      writeFully(writeAt, file, bytes);
      fs.fsyncSync(file);
    } catch (error) {
      fs.ftruncateSync(file, old.length);
      writeFully(writeAt, file, old.subarray(0, reached));
      throw error;
    }
    fs.ftruncateSync(file, bytes.length);
  });
}

function canAddTo(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function writeFile(target: string, bytes: Uint8Array, newMode: number): void {
  const exists = inspect(target);
  postponeSignals();
  if (!exists) return void replace(target, bytes, newMode, () => true);
  const isReplaced =
    canAddTo(dirname(target)) &&
    replace(target, bytes, FOR_OWNER_ONLY, (draft) => copyAttributes(target, draft));
  if (!isReplaced) overwrite(target, bytes);
}

function naming(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new WriteError(`cannot write ${path}: ${messageOf(error)}`);
  }
}

/** Throws the refusals of `writeWhole` that can be known before any work is done. */
export function checkWritable(path: string): void {
  naming(path, () => {
    if (!isStream(path)) inspect(targetOf(path));
    else if (fs.statSync(path).isDirectory()) throw new Error('it is a folder');
  });
}

/** Gives the file its new text and changes nothing else about it, or throws a WriteError. */
export function writeWhole(path: string, content: string | Uint8Array, newMode = FOR_ALL): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  naming(path, () => {
    if (isStream(path))
      using(fs.openSync(path, 'a'), (file) => writeFully(fs.writeSync, file, bytes));
    else writeFile(targetOf(path), bytes, newMode);
  });
}

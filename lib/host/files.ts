// The one way in which a user's file is written: whole, or not at all.
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf } from './message-of';
import { writeFully } from './write';

/** The file is as it was. The message names it and the cause. */
export class WriteError extends Error {}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const DRAFT = /^\.getopt-long-(\d+)\.tmp$/;
const MOST_LINKS = 40;

/** Follows symbolic links, even to a file that is yet to be made. */
function targetOf(path: string, linksLeft = MOST_LINKS): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  if (linksLeft === 0) throw new Error('too many levels of symbolic links');
  return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)), linksLeft - 1);
}

/** `/dev/stdout`, a pipe or a device, which has no old text to keep. */
function isStream(path: string): boolean {
  const isDescriptor = /^\/(dev\/(std(out|err)|fd\/\d+)|proc\/self\/fd\/\d+)$/.test(path);
  return isDescriptor || fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false;
}

/** Returns what the file is now, if there is one. */
function inspect(target: string): fs.Stats | undefined {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old !== undefined) {
    // By its mode, so that it holds for root too.
    if ((old.mode & 0o222) === 0) throw new Error('it is read-only');
    if (old.nlink > 1) throw new Error('it has another hard link, which would keep the old text');
    fs.accessSync(target, fs.constants.W_OK);
  }
  fs.accessSync(dirname(target), fs.constants.W_OK);
  return old;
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

function replace(target: string, bytes: Uint8Array): void {
  const old = inspect(target);
  const draft = join(dirname(target), `.getopt-long-${process.pid}.tmp`);
  postponeSignals();
  removeDeadDrafts(dirname(target));
  try {
    using(fs.openSync(draft, 'wx', old ? 0o600 : 0o666), (file) => {
      writeFully(fs.writeSync, file, bytes);
      const { uid, gid } = fs.fstatSync(file);
      if (old && (old.uid !== uid || old.gid !== gid)) fs.fchownSync(file, old.uid, old.gid);
      if (old) fs.fchmodSync(file, old.mode);
      fs.fsyncSync(file);
    });
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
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

/** Replaces the file in one step, keeping its mode and owner, or throws a WriteError. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  naming(path, () => {
    if (isStream(path))
      using(fs.openSync(path, 'a'), (file) => writeFully(fs.writeSync, file, bytes));
    else replace(targetOf(path), bytes);
  });
}

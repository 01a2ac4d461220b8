// Writes the command's result, and reports a failed write as util-linux does.
import { writeSync } from 'node:fs';
import { writeFully } from '../host/write';
import { encode } from './bytes';
import { STATUS } from './result';
import type { Result } from './result';

/** util-linux knows why a write failed only if its output fitted in stdio's buffer. */
const STDIO_BUFFER_SIZE = 4096;

const REASONS: Readonly<Record<string, string>> = {
  ENOSPC: 'No space left on device',
  EDQUOT: 'Disk quota exceeded',
  EFBIG: 'File too large',
  EIO: 'Input/output error',
};

/** Node ignores SIGPIPE; removing the last listener brings back its default action. */
function raiseSigpipe(): void {
  process.on('SIGPIPE', () => {});
  process.removeAllListeners('SIGPIPE');
  process.kill(process.pid, 'SIGPIPE');
}

/** Returns null if the write succeeded, or else the code of the error, such as ENOSPC. */
function tryToWrite(descriptor: number, bytes: Buffer): string | null {
  try {
    writeFully(writeSync, descriptor, bytes);
    return null;
  } catch (error) {
    const { code = 'EIO' } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE' && process.platform !== 'win32') raiseSigpipe();
    return code;
  }
}

/** Writes the messages and then the output. Returns the exit status. */
export function writeResult(program: string, result: Result, errorDescriptor: number): number {
  const wroteMessages = tryToWrite(errorDescriptor, encode(result.stderr)) === null;
  const status = wroteMessages ? result.status : STATUS.internal;
  const output = encode(result.stdout);
  const code = tryToWrite(1, output);
  const wasBuffered = output.length <= STDIO_BUFFER_SIZE;
  if (code === null || (code === 'EBADF' && wasBuffered)) return status;
  const reason = wasBuffered ? `: ${REASONS[code] ?? code}` : '';
  tryToWrite(errorDescriptor, encode(`${program}: write error${reason}\n`));
  return STATUS.internal;
}

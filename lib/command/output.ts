// Writes the result, and fails as a C program would.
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
function dieOfSigpipe(): void {
  process.on('SIGPIPE', () => {}).removeAllListeners('SIGPIPE');
  process.kill(process.pid, 'SIGPIPE');
}

/** Returns the error's code, or null. */
function tryToWrite(descriptor: number, bytes: Buffer): string | null {
  try {
    writeFully(writeSync, descriptor, bytes);
    return null;
  } catch (error) {
    const { code = 'EIO' } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE' && process.platform !== 'win32') dieOfSigpipe();
    return code;
  }
}

/** Returns the exit status. */
export function deliver(program: string, result: Result): number {
  const status = tryToWrite(2, encode(result.stderr)) === null ? result.status : STATUS.internal;
  const output = encode(result.stdout);
  const code = tryToWrite(1, output);
  const wasBuffered = output.length <= STDIO_BUFFER_SIZE;
  if (code === null || (code === 'EBADF' && wasBuffered)) return status;
  const reason = wasBuffered ? `: ${REASONS[code] ?? code}` : '';
  tryToWrite(2, encode(`${program}: write error${reason}\n`));
  return STATUS.internal;
}

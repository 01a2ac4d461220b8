// Writes synchronously to standard output and standard error.
import { host } from './process';

type WriteSync = (descriptor: number, bytes: Uint8Array, offset: number) => number;

/** Writes every byte before returning, even to a full pipe that is in non-blocking mode. */
export function writeFully(writeSync: WriteSync, descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as { code?: string }).code !== 'EAGAIN') throw error;
      sleepOneMillisecond();
    }
  }
}

function sleepOneMillisecond(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/** Bypasses Node's streams, which can lose buffered text when `process.exit` is called. */
export function writeNow(descriptor: 1 | 2, text: string): void {
  const fs = host?.getBuiltinModule?.('node:fs');
  if (fs !== undefined) writeFully(fs.writeSync, descriptor, new TextEncoder().encode(text));
  else console[descriptor === 1 ? 'log' : 'error']('%s', text.replace(/\n$/, ''));
}

export function writeToStderr(text: string): void {
  try {
    writeNow(2, text);
  } catch {
    // As in C, a broken standard error does not stop the scan.
  }
}

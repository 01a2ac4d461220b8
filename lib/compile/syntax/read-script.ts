// Reads a script file as a byte string.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { encode } from '../../command/bytes';

export const MAX_SCRIPT_BYTES = 100e6;

/** Reads at most `maxBytes` from the start of a regular file, whose name may not be UTF-8. */
export function readScript(path: string, maxBytes = MAX_SCRIPT_BYTES): string {
  const file = openSync(encode(path), 'r');
  try {
    const bytes = Buffer.allocUnsafe(Math.min(fstatSync(file).size, maxBytes));
    let length = 0;
    while (length < bytes.length) {
      const count = readSync(file, bytes, length, bytes.length - length, length);
      if (count === 0) break;
      length += count;
    }
    return bytes.toString('latin1', 0, length);
  } finally {
    closeSync(file);
  }
}

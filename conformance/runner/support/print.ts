import { writeNow } from '../../../lib/host/write';

/**
 * Writes to standard output. This avoids `process.stdout`, which ignores a short write to a file.
 * A closed pipe is not an error, since `head` closes its input early.
 */
export function print(text: string): void {
  try {
    writeNow(1, text);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

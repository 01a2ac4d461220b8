import { writeNow } from '../../../lib/host/write';

/** Not `process.stdout`, which ignores a short write to a file. A reader that has left is no error. */
export function print(text: string): void {
  try {
    writeNow(1, text);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

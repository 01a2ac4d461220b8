type WriteSync = (descriptor: number, bytes: Uint8Array, offset: number) => number;

/** Writes every byte before it returns, even to a full pipe that someone made non-blocking. */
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

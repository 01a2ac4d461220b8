import { dirname, join } from 'node:path';

/** A path inside this package, the same from the sources and from the build. */
export function packageFile(...parts: string[]): string {
  return join(dirname(require.resolve('getopt-long/package.json')), ...parts);
}

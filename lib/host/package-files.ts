import { dirname, join } from 'node:path';

/** Returns the absolute path of a file in this package, both from the sources and from the build. */
export function packageFile(...parts: string[]): string {
  return join(dirname(require.resolve('getopt-long/package.json')), ...parts);
}

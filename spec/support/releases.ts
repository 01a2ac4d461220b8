// The released versions whose declarations and programs are kept in spec/fixtures.
import { join } from 'node:path';
import { ROOT } from './programs';

/** For each version, the path of the declarations of 'getopt-long/options', without `.d.ts`. */
export const RELEASES = {
  '0.1.0': 'options/index',
  '0.2.0': 'options',
  '0.3.0': 'options',
  '0.4.0': 'options',
};

export const releasedFile = (version, ...path) =>
  join(ROOT, `spec/fixtures/released-${version}`, ...path);

// Helpers for the tests of getopt-compile. Script text is a byte string, as in the command itself.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, node, scratch } from '../../support/programs';

export const COMPILE = join(ROOT, 'bin/getopt-compile');

export const compile = (...args) => node([COMPILE, ...args]);

export const bytesOf = (path) => readFileSync(path, 'latin1');

/** Creates a directory with the given files, by their relative paths. */
export function directoryWith(files: Record<string, string>) {
  const root = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text, 'latin1');
  }
  return root;
}

export const scriptWith = (text, name = 'script') => join(directoryWith({ [name]: text }), name);

export const releasedScript = (version, name) =>
  bytesOf(join(ROOT, `spec/fixtures/released-${version}/scripts`, name));

/** Splits a table that has one case on each line. */
export const casesIn = (text) => text.trim().split(/\n\s*/);

/**
 * A copy of the version in package.json, so that the `getopt` command need not read that file.
 * `npm run set-version` writes it, and a test checks it.
 */
export const VERSION = '0.5.0';

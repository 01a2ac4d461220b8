/** Kept in step with package.json by a test, so that the command need not read that file. */
export const VERSION = '0.4.0';

import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { bashOf } from './conda';
import { needs, scratch, which } from './programs';

/** The oldest on conda-forge, and so the nearest to macOS's 3.2. */
const OLD_BASH = 'bash-4.4';

export const SHELLS = [
  'dash',
  'bash',
  'bash --posix',
  OLD_BASH,
  'zsh',
  'ksh',
  'mksh',
  'busybox ash',
];

/** Skips unless the shell is on PATH or can be put there. */
export function needsShell(context: Mocha.Context, shell) {
  const [name] = shell.split(' ');
  if (name !== OLD_BASH || which(name)) return needs(context, name);
  needs(context, 'micromamba');
  const folder = scratch();
  symlinkSync(bashOf('4.4'), join(folder, name));
  process.env.PATH += delimiter + folder;
}

// Wraps the sh implementation in executables, because the conformance runner tests only those.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryDirectory } from '../conformance/runner/running/toolchain';
import { bodyFor, standaloneProgram } from '../lib/compile/body';
import { systemProgram } from './system-program';

function saveAsGetopt(text: string): string {
  const path = join(temporaryDirectory(), 'getopt');
  writeFileSync(path, text, { mode: 0o755 });
  return path;
}

export const standalone = (): string => saveAsGetopt(standaloneProgram());

/** Returns a script that calls the function. `shell` may include one flag, as in `bash --posix`. */
export function functionIn(shell: string): string {
  const [name, flag = ''] = shell.split(' ');
  return saveAsGetopt(
    [`#!${systemProgram(name)} ${flag}`, ...bodyFor(null), 'getopt "$@"', ''].join('\n'),
  );
}

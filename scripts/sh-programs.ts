// Programs that put the sh engine before the conformance runner, which tests only executables.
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

/** A script for `shell`, which may have one flag, that calls the function. */
export function functionIn(shell: string): string {
  const [name, flag = ''] = shell.split(' ');
  return saveAsGetopt(
    [`#!${systemProgram(name)} ${flag}`, ...bodyFor(null), 'getopt "$@"', ''].join('\n'),
  );
}

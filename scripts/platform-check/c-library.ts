// Part 2 of the platform check: this system's own C library, against the cases of its dialect.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCases } from '../../conformance/runner/cases/load';
import { compilerFor } from '../../conformance/runner/running/toolchain';
import type { DialectName } from '../../lib';
import { execute, runCases } from './check';
import type { Check, Outcome } from './check';

const DIALECT_BY_PLATFORM: Partial<Record<NodeJS.Platform, DialectName>> = {
  darwin: 'macos',
  freebsd: 'freebsd',
  openbsd: 'openbsd',
  sunos: 'illumos',
};

const [COMPILER, ...COMPILER_FLAGS] = compilerFor('c');

/** Returns the first line of the C compiler's version, or null if there is no compiler. */
export function compilerVersion(): string | null {
  const { status, stdout } = execute(COMPILER, [...COMPILER_FLAGS, '--version']);
  return status === 0 ? stdout.split('\n')[0] : null;
}

/** Asks the compiler, because it may use another C library than Node does. musl defines no macro. */
function linuxDialect(directory: string): DialectName {
  const source = join(directory, 'probe.c');
  writeFileSync(source, '#include <stdio.h>\n#ifdef __GLIBC__\nthis_is_glibc\n#endif\n');
  const { stdout } = execute(COMPILER, [...COMPILER_FLAGS, '-E', source]);
  return stdout.includes('this_is_glibc') ? 'gnu' : 'musl';
}

function checkCLibrary(directory: string): Outcome {
  if (compilerVersion() === null) {
    return { status: 'skipped', summary: `there is no C compiler named ${COMPILER}` };
  }
  const { platform } = process;
  const dialect = platform === 'linux' ? linuxDialect(directory) : DIALECT_BY_PLATFORM[platform];
  if (dialect === undefined) {
    return { status: 'skipped', summary: `no dialect describes the C library of ${platform}` };
  }
  // In these cases a C library contradicts its own manual, and the expectation follows the manual.
  const documentedDifferences = loadCases()
    .filter((each) => 'library' in each)
    .map(({ id }) => id);
  const outcome = runCases(['--adapter=libc', `--dialect=${dialect}`], documentedDifferences);
  return { ...outcome, summary: `compared with the ${dialect} dialect, ${outcome.summary}` };
}

export const C_LIBRARY_CHECKS: readonly Check[] = [{ title: 'getopt in C', run: checkCLibrary }];

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { UsageError } from '../errors';

/** Compiles one C file to a program that is removed on exit. `compiler` may carry flags. */
export function compileC(source: string, compiler: string = process.env.CC || 'cc'): string {
  const directory = mkdtempSync(join(tmpdir(), 'getopt-long-'));
  process.once('exit', () => rmSync(directory, { recursive: true, force: true }));
  const program = join(directory, basename(source, '.c'));
  const [command, ...flags] = compiler.trim().split(/\s+/);
  const { status, error, stderr } = spawnSync(command, [...flags, '-O2', '-o', program, source], {
    encoding: 'utf8',
  });
  if (status === 0) return program;
  throw new UsageError(
    `cannot compile ${basename(source)} with '${compiler}' (set CC to choose a C compiler): ` +
      (error?.message ?? stderr),
  );
}

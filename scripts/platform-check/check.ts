// What the four parts of the platform check have in common: their result, and running our commands.
import { spawnSync } from 'node:child_process';
import type { SpawnSyncReturns } from 'node:child_process';
import { neutralEnvironment } from '../../conformance/runner/running/process/child-process';
import { packageFile } from '../../lib/host/package-files';

export const SYSTEM_SHELL = '/bin/sh';

export interface Outcome {
  readonly status: 'passed' | 'failed' | 'skipped';
  readonly summary: string;
  /** Further lines for a bug report. */
  readonly details?: readonly string[];
}

export interface Check {
  readonly title: string;
  /** `directory` is empty, and is removed afterwards. A check that throws has failed. */
  run(directory: string): Outcome;
}

interface CaseResult {
  readonly id: string;
  readonly status: 'passed' | 'failed' | 'errored' | 'skipped';
  readonly reason?: string;
  readonly differences?: readonly { field: string; expected: unknown; actual: unknown }[];
}

const MAXIMUM_DETAILS = 10;

/** Runs a program without the variables that change how options are parsed. */
export function execute(program: string, args: readonly string[]): SpawnSyncReturns<string> {
  const env = neutralEnvironment();
  return spawnSync(program, args, { encoding: 'utf8', env, maxBuffer: Infinity });
}

/** Runs one of the package's Node programs, given by its path in the package. */
export function runOurs(path: string, args: readonly string[]): SpawnSyncReturns<string> {
  return execute(process.execPath, ['--', packageFile(path), ...args]);
}

function describeFailure({ id, reason, differences }: CaseResult): string {
  if (differences === undefined) return `${id}: ${reason}`;
  const [{ field, expected, actual }] = differences;
  return `${id}: expected ${field} ${JSON.stringify(expected)}, but got ${JSON.stringify(actual)}`;
}

/** Runs conformance cases. The cases in `allowedToDiffer` may fail, but must not crash. */
export function runCases(
  args: readonly string[],
  allowedToDiffer: readonly string[] = [],
): Outcome {
  const flags = ['run', '--format=json', '--timeout=20', ...args];
  const { stdout, stderr } = runOurs('bin/getopt-conformance', flags);
  if (stdout === '') throw new Error(stderr);
  const { results } = (JSON.parse(stdout) as { runs: { results: CaseResult[] }[] }).runs[0];
  const passed = results.filter(({ status }) => status === 'passed');
  const skipped = results.filter(({ status }) => status === 'skipped');
  const different = results.filter(({ status }) => status === 'failed' || status === 'errored');
  const failed = different.filter(
    ({ id, status }) => status === 'errored' || !allowedToDiffer.includes(id),
  );
  const documented = different.length - failed.length;
  return {
    status: failed.length === 0 && passed.length > 0 ? 'passed' : 'failed',
    summary:
      `${passed.length} cases passed, ${failed.length} failed, ${skipped.length} did not apply` +
      (documented > 0 ? `, ${documented} showed a documented difference` : ''),
    details: failed.slice(0, MAXIMUM_DETAILS).map(describeFailure),
  };
}

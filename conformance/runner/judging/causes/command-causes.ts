// Describes a difference in the output or the exit status of getopt(1).
import type { Mismatch } from '../compare';
import type { Diagnosis } from '../results';
import { causeInMessage } from './call-causes';

/** Returns whether `part` is what remains of `whole` after some characters are removed. */
function isSubsequence(part: string, whole: string): boolean {
  let matched = 0;
  for (let index = 0; index < whole.length; index++) {
    if (whole[index] === part[matched]) matched++;
  }
  return matched >= part.length;
}

function withoutQuoting(text: unknown): string {
  return String(text).replace(/\\n|['"\\\s]/g, '');
}

function causeInOutput(stdout: Mismatch): string {
  const expected = withoutQuoting(stdout.expected);
  const actual = withoutQuoting(stdout.actual);
  if (expected === actual) return 'The command quotes or spaces its output differently.';
  if (stdout.member !== 'stdout' || isSubsequence(actual, expected)) {
    return 'The command omits part of the expected output.';
  }
  if (isSubsequence(expected, actual)) return 'The command prints more than the expected output.';
  return 'The command prints different arguments, or prints them in a different order.';
}

export function diagnoseCommand(mismatches: readonly Mismatch[]): Diagnosis {
  const status = mismatches.find(({ member }) => member === 'status');
  if (status) {
    const cause = `The command exits with status ${String(status.actual)} instead of ${String(status.expected)}.`;
    return { class: 'bug', cause };
  }
  const stdout = mismatches.find(({ member }) => member.endsWith('stdout'));
  if (stdout) return { class: 'bug', cause: causeInOutput(stdout) };
  const [stderr] = mismatches;
  return {
    class: stderr.expected && stderr.actual ? 'wording' : 'bug',
    cause: causeInMessage(stderr),
  };
}

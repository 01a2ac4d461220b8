// Why a case failed, in plain words. Failures with one cause are shown, and shrunk, as one.
import type { NoAnswerKind, CallingPattern, Request, TracedCall } from '../../../protocol';
import type { Difference, Verdict } from '../results';
import { causeInOutcome } from './outcome-causes';
import type { Comparison } from './outcome-causes';

const BY_FIELD: Record<string, string> = {
  ret: 'It returns another value',
  optind: 'It leaves another optind',
  optarg: 'It leaves another optarg',
  optopt: 'It leaves another optopt',
  longindex: 'It writes longindex differently',
  flag: 'It stores flags differently',
  errno: 'It sets errno differently',
  argv: 'It leaves argv in another order',
  calls: 'It takes another number of calls',
};

const BY_BREAKDOWN: Record<NoAnswerKind, string> = {
  crash: 'It crashes',
  hang: 'It hangs',
  endless: 'It never returns -1',
  exception: 'It throws an exception',
  'no-answer': 'It gives no answer',
};

const BY_HABIT: Partial<Record<CallingPattern, string>> = {
  'first-values': 'It does not start with optind at 1 and opterr on, or changes opterr itself',
  'kept-optarg': 'It points optarg at a copy, and not into argv',
  'own-flags': "It stores through another row's flag",
  'spare-words': 'It changes argv beyond argc',
  'own-stdout': 'It prints on standard output',
};

function causeInMessage({ expected, actual }: Difference): string {
  if (!expected) return 'It prints a message where getopt prints none';
  return actual
    ? 'It words its messages differently'
    : 'It prints no message where getopt prints one';
}

function momentOf({ ret, longindex, stderr }: TracedCall, { optstring }: Request): string {
  if (longindex !== undefined) return 'for a long option';
  if (ret === -1) return 'at the end of the options';
  if (ret === 1) return 'for an operand';
  if (ret === '?' && !stderr && optstring.includes('?')) return 'when ? is returned';
  return ret === '?' || ret === ':' ? 'for an error' : 'for a letter';
}

export function causeInScan(comparison: Comparison): string {
  const { expected, actual, differences } = comparison;
  const [habit] = actual.letDown ?? [];
  if (habit) return BY_HABIT[habit] ?? `It lets down a caller with the habit ${habit}`;
  if (/^(options|operands|errors)$/.test(differences[0].field)) return causeInOutcome(comparison);
  // A parser with messages of its own would otherwise show nothing else.
  const first = differences.find(({ field }) => !field.endsWith('stderr'));
  if (first === undefined) return causeInMessage(differences[0]);
  const words = first.field.split(' ');
  const cause = BY_FIELD[words.at(-1)!];
  if (words[0] !== 'call') return cause;
  return `${cause} ${momentOf(expected.trace!.calls[Number(words[1]) - 1], comparison.request)}`;
}

export function causeInCommand(differences: readonly Difference[]): string {
  const [stdout, status] = ['stdout', 'status'].map((name) =>
    differences.find(({ field }) => field.endsWith(name)),
  );
  if (status)
    return `It exits with status ${String(status.actual)} where getopt exits with ${String(status.expected)}`;
  if (!stdout) return causeInMessage(differences[0]);
  const [wanted, found] = [stdout.expected, stdout.actual].map((text) =>
    String(text).replace(/\\n|['"\\\s]/g, ''),
  );
  if (wanted === found) return 'It quotes or spaces its output differently';
  if (stdout.field !== 'stdout' || isWithin(found, wanted))
    return 'It leaves something out of its output';
  if (isWithin(wanted, found)) return 'It adds something to its output';
  return 'It prints other words, or the same in another order';
}

/** Whether `part` is what remains of `whole` with some characters left out. */
function isWithin(part: string, whole: string): boolean {
  let at = 0;
  for (let index = 0; index < whole.length; index++) if (whole[index] === part[at]) at++;
  return at >= part.length;
}

/** Null for a case that passed or was skipped. */
export function causeOf(verdict: Verdict): string | null {
  if (verdict.status === 'failed') return verdict.cause;
  return verdict.status === 'errored' ? BY_BREAKDOWN[verdict.kind] : null;
}

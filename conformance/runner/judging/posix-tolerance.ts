// Lets a parser do anything that POSIX.1-2017 leaves unspecified.
import type { ScanResult, TracedCall, TracedResult } from '../../protocol';
import { INFORMATIVE_MESSAGE } from '../cases/posix';

/**
 * Returns a sentence that says why a message fails to identify the program, the option or the
 * error, or null if it identifies all three. The arguments are the calls of one scan.
 */
export function findMessageProblem(
  expected: TracedResult,
  actualCalls: readonly TracedCall[],
  index: number,
): string | null {
  const { calls, argv } = expected.trace;
  const message = actualCalls[index].stderr ?? '';
  const program = argv[0].replace(/.*\//, '');
  const character = `${calls[index].optopt}`;
  if (!message.includes(program)) {
    return 'An error message does not name the program; POSIX requires argv[0] or its last component.';
  }
  if (!message.replace(program, '').includes(character)) {
    return 'An error message does not name the option character; POSIX requires it.';
  }
  // A missing argument can only be the last error, so all earlier messages are for unknown options.
  const isMissingArgument =
    expected.outcome.errors.at(-1) === 'missing-argument' && index === calls.length - 2;
  const isRepeated = calls.slice(0, index).some(({ stderr, optopt }, earlier) => {
    const withoutOptions = (text = ''): string =>
      text.replaceAll(character, '').replaceAll(`${optopt}`, '');
    return stderr && withoutOptions(actualCalls[earlier].stderr) === withoutOptions(message);
  });
  return isMissingArgument && isRepeated
    ? 'An unknown option and a missing argument get the same message; POSIX requires the message to identify the error.'
    : null;
}

function tolerantCalls(expected: TracedResult, actualCalls: readonly TracedCall[]): TracedCall[] {
  const { calls, argv } = expected.trace;
  const endsWithMissingArgument = expected.outcome.errors.at(-1) === 'missing-argument';
  return actualCalls.map((call, index) => {
    const { ret, optind, optarg, optopt, stderr } = calls[index] ?? call;
    const isInsideGroup = ret !== -1 && optind === (calls[index - 1]?.optind ?? 1);
    // After a missing argument POSIX gives optind as argc + 1, but most libraries leave argc.
    const isPastEnd =
      endsWithMissingArgument && index >= calls.length - 2 && call.optind === argv.length + 1;
    const isMessageAccepted =
      stderr !== undefined &&
      (stderr !== INFORMATIVE_MESSAGE || !findMessageProblem(expected, actualCalls, index));
    return {
      ret: call.ret,
      optind: isInsideGroup || isPastEnd ? optind : call.optind,
      optarg: optarg === null ? null : call.optarg,
      optopt: optopt === 0 ? 0 : call.optopt,
      ...(call.stderr && { stderr: isMessageAccepted ? stderr : call.stderr }),
    };
  });
}

/** Returns whether the scan reads an argument such as `--a`, which may be a long option. */
function readsDoubleDashOption({ trace }: TracedResult): boolean {
  const starts = [1, ...trace.calls.map(({ optind }) => optind)];
  return trace.calls.some(
    ({ optopt }, index) => optopt === '-' && trace.argv[starts[index]].startsWith('--'),
  );
}

/** Returns the parser's result with the expected value wherever POSIX does not specify one. */
export function withUnspecifiedValuesFrom(expected: ScanResult, actual: ScanResult): ScanResult {
  if (!expected.trace) return actual;
  const traced = expected as TracedResult;
  const errors = actual.outcome.errors.map(() => 'error' as const);
  if (readsDoubleDashOption(traced)) {
    // POSIX only requires that such an argument does not end the options.
    const { operands } = actual.outcome;
    const endsEarly = operands.some(
      (word) => word.startsWith('-') && !expected.outcome.operands.includes(word),
    );
    return endsEarly ? { outcome: { ...actual.outcome, errors } } : expected;
  }
  if (!actual.trace) return actual;
  // The calls show every option argument, and distinguish the errors as far as POSIX does.
  const options = actual.outcome.options.map((found, index) =>
    expected.outcome.options[index]?.value === null ? { ...found, value: null } : found,
  );
  return {
    ...actual,
    outcome: { ...actual.outcome, options, errors },
    trace: { ...actual.trace, calls: tolerantCalls(traced, actual.trace.calls) },
  };
}

// What POSIX.1-2017 requires of getopt, and nothing else.
import type { Outcome, ScanInput, ScanResult, TracedCall, TracedResult } from '../../protocol';

/** Any text on standard error will do for it. */
const A_MESSAGE = '(a message)\n';

type Reading = [call: TracedCall, outcome: Partial<Outcome>];

/** One call's result for `-abc`, whose `letter` is followed by `rest`, in the word at `index`. */
function readLetter(
  { optstring, argv, opterr }: ScanInput,
  index: number,
  letter: string,
  rest: string,
): Reading {
  const optind = rest === '' ? index + 1 : index;
  const message = opterr !== 0 && !optstring.startsWith(':') && { stderr: A_MESSAGE };
  const fault = { ret: '?', optind, optarg: null, optopt: letter, ...message };
  const found = (optarg: string | null, after: number): Reading => [
    { ret: letter, optind: after, optarg, optopt: 0 },
    { options: [{ option: `-${letter}`, value: optarg }] },
  ];
  if (!optstring.includes(letter)) return [fault, { errors: ['unknown-option'] }];
  if (!optstring.includes(`${letter}:`)) return found(null, optind);
  if (rest !== '') return found(rest, index + 1);
  if (optind < argv.length) return found(argv[optind], optind + 1);
  return [
    { ...fault, ret: optstring.startsWith(':') ? ':' : '?' },
    { errors: ['missing-argument'] },
  ];
}

/** Null where POSIX does not say what happens. */
export function posixResult(input: ScanInput): TracedResult | null {
  const { argv, optstring } = input;
  const letters = optstring.replaceAll(':', '');
  const isPortable =
    /^:?([A-VX-Za-z\d]:?)*$/.test(optstring) && new Set(letters).size === letters.length;
  const isOneScan = !input.moves?.length && !input.second && argv.length > 0;
  if (input.function !== 'getopt' || !input.posixlyCorrect || !isPortable || !isOneScan)
    return null;

  const readings: Reading[] = [];
  let optind = 1;
  while (/^-./s.test(argv[optind] ?? '') && argv[optind] !== '--') {
    const [index, word] = [optind, argv[optind]];
    for (let position = 1; optind === index; position++) {
      if (!/[A-Za-z\d]/.test(word[position])) return null;
      readings.push(readLetter(input, index, word[position], word.slice(position + 1)));
      optind = readings.at(-1)![0].optind;
    }
  }
  if (argv[optind] === '--') optind++;
  const calls = [...readings.map(([call]) => call), { ret: -1, optind, optarg: null, optopt: 0 }];
  const outcome = {
    options: readings.flatMap(([, { options = [] }]) => options),
    operands: argv.slice(optind),
    errors: readings.flatMap(([, { errors = [] }]) => errors),
  };
  return { outcome, trace: { calls, argv } };
}

export const isPosix = (input: ScanInput): boolean => posixResult(input) !== null;

/** The parser's answer, with the expected value wherever POSIX leaves its own open. */
export function forgiveWhatIsOpen(expected: ScanResult, actual: ScanResult): ScanResult {
  if (!expected.trace || !actual.trace) return actual;
  const { calls: wanted, argv } = expected.trace;
  const endsShort = expected.outcome.errors.at(-1) === 'missing-argument';
  const calls = actual.trace.calls.map((call, nth): TracedCall => {
    const { ret, optind, optarg, optopt, stderr } = wanted[nth] ?? call;
    const isInsideWord = ret !== -1 && optind === (wanted[nth - 1]?.optind ?? 1);
    const isPastEnd = endsShort && nth >= wanted.length - 2 && call.optind === argv.length + 1;
    return {
      ret: call.ret,
      optind: isInsideWord || isPastEnd ? optind : call.optind,
      optarg: optarg === null ? null : call.optarg,
      optopt: optopt === 0 ? 0 : call.optopt,
      ...(call.stderr && { stderr: stderr ?? call.stderr }),
    };
  });
  // The calls tell the kinds of error apart as far as POSIX does, and show every argument.
  const errors = actual.outcome.errors.map(() => 'error' as const);
  const options = actual.outcome.options.map((found, nth) =>
    expected.outcome.options[nth]?.value === null ? { ...found, value: null } : found,
  );
  return {
    ...actual,
    outcome: { ...actual.outcome, options, errors },
    trace: { ...actual.trace, calls },
  };
}

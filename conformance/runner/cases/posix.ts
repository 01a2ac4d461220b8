// Computes what POSIX.1-2017 requires of getopt for an input.
import type { Outcome, ScanInput, TracedCall, TracedResult } from '../../protocol';

/**
 * An expected `stderr` with this text accepts any message that identifies the program, the option
 * character and the kind of error. With any other text, every message is accepted: the cases of
 * 0.4.0 use "(a message)", and must not become stricter under users' lists of known failures.
 */
export const INFORMATIVE_MESSAGE = '(a message that names the program, the option and the error)\n';

interface Step {
  call: TracedCall;
  found: Partial<Outcome>;
}

/** Computes the call that reads `character`, which is followed by `rest` in `argv[index]`. */
function readOption(input: ScanInput, index: number, character: string, rest: string): Step {
  const { optstring, argv, opterr } = input;
  const optind = rest === '' ? index + 1 : index;
  const hasLeadingColon = optstring.startsWith(':');
  const message = opterr !== 0 && !hasLeadingColon && { stderr: INFORMATIVE_MESSAGE };
  const failedCall = { ret: '?', optind, optarg: null, optopt: character, ...message };
  const success = (optarg: string | null, nextIndex: number): Step => ({
    call: { ret: character, optind: nextIndex, optarg, optopt: 0 },
    found: { options: [{ option: `-${character}`, value: optarg }] },
  });

  if (character === ':' || !optstring.includes(character)) {
    return { call: failedCall, found: { errors: ['unknown-option'] } };
  }
  if (!optstring.includes(`${character}:`)) return success(null, optind);
  if (rest !== '') return success(rest, index + 1);
  if (optind < argv.length) return success(argv[optind], optind + 1);
  return {
    call: { ...failedCall, ret: hasLeadingColon ? ':' : '?' },
    found: { errors: ['missing-argument'] },
  };
}

function isPosixCall(input: ScanInput): boolean {
  const { optstring, argv, moves = [], changes = [] } = input;
  const characters = optstring.replaceAll(':', '');
  const isPortableOptstring =
    /^:?([A-VX-Za-z\d]:?)*$/.test(optstring) && new Set(characters).size === characters.length;
  const isOneScan = moves.length === 0 && changes.length === 0 && !input.second && argv.length > 0;
  return input.function === 'getopt' && !!input.posixlyCorrect && isPortableOptstring && isOneScan;
}

/** Returns null if POSIX does not specify the result. */
export function posixResult(input: ScanInput): TracedResult | null {
  if (!isPosixCall(input)) return null;
  const { argv } = input;
  const steps: Step[] = [];
  let optind = 1;
  while (/^-./s.test(argv[optind] ?? '') && argv[optind] !== '--') {
    const index = optind;
    const word = argv[index];
    for (let position = 1; optind === index; position++) {
      // How a character outside ASCII is read depends on the locale.
      if (!/[ -~]/.test(word[position])) return null;
      const step = readOption(input, index, word[position], word.slice(position + 1));
      steps.push(step);
      optind = step.call.optind;
    }
  }
  if (argv[optind] === '--') optind++;

  const lastCall = { ret: -1, optind, optarg: null, optopt: 0 };
  const outcome = {
    options: steps.flatMap(({ found }) => found.options ?? []),
    operands: argv.slice(optind),
    errors: steps.flatMap(({ found }) => found.errors ?? []),
  };
  return { outcome, trace: { calls: [...steps.map(({ call }) => call), lastCall], argv } };
}

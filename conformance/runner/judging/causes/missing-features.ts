// Explains a wrong outcome by a feature that the parser lacks. Each explanation is verified: this
// library, with the feature removed, must produce exactly the parser's outcome.
import { DIALECT_NAMES } from '../../../../lib/dialects/names';
import type { Outcome, Request } from '../../../protocol';
import { scannerResult } from '../../cases/reference';
import { outcomeWithout } from '../../cases/traits';
import { agreesWith } from '../compare';
import type { Comparison } from '../compare';

export const SEPARATE_OPTIONAL_ARGUMENT =
  'The parser looks for an optional argument in the next argument; it must be attached, as in -ovalue.';

export const NO_W_OPTION =
  'The parser does not read -W name as --name, although optstring contains "W;".';

interface Explanation {
  cause: string;
  /** Returns the outcomes that a parser without the feature could have. */
  outcomes(request: Request): Outcome[];
}

function outcomeWith(request: Request, edit: Partial<Request>): Outcome {
  return scannerResult({ ...request, ...edit }).outcome;
}

function replacingInOptstring(pattern: RegExp, ...replacements: string[]): Explanation['outcomes'] {
  return (request) =>
    request.optstring.match(pattern)
      ? replacements.map((text) =>
          outcomeWith(request, { optstring: request.optstring.replace(pattern, text) }),
        )
      : [];
}

/** The parser may skip the argument as if it were `--`, or leave it as the first operand. */
function stoppingAtDoubleDash(request: Request): Outcome[] {
  const { argv } = request;
  if (request.function !== 'getopt') return [];
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  return argv
    .slice(0, end)
    .flatMap((word, index) =>
      /^--./.test(word) ? [argv.with(index, '--'), argv.toSpliced(index, 0, '--')] : [],
    )
    .map((edited) => outcomeWith(request, { argv: edited }));
}

const withRequiredArguments = replacingInOptstring(/::/g, ':');

/** Synonyms come first, because a parser that has no abbreviations at all gives the same error. */
const EXPLANATIONS_OF_LOST_OPTIONS: Explanation[] = [
  {
    cause: 'The parser rejects an abbreviation that matches only equivalent long options.',
    outcomes: (request) => [outcomeWithout('synonyms', request)],
  },
  {
    cause: 'The parser does not accept an abbreviated long option.',
    outcomes: (request) => [outcomeWithout('abbreviations', request)],
  },
  {
    cause: 'The parser stops at the first operand instead of looking for more options.',
    outcomes: (request) => [outcomeWithout('permutation', request)],
  },
];

const OTHER_EXPLANATIONS: Explanation[] = [
  {
    cause: 'The parser stops at an argument such as --name; only "--" itself ends the options.',
    outcomes: stoppingAtDoubleDash,
  },
  { cause: SEPARATE_OPTIONAL_ARGUMENT, outcomes: withRequiredArguments },
  {
    cause: 'The parser behaves as if POSIXLY_CORRECT were not set.',
    outcomes: (request) => [outcomeWith(request, { posixlyCorrect: false })],
  },
  {
    cause: 'The parser ignores a leading + in optstring.',
    outcomes: replacingInOptstring(/^\+/, ''),
  },
  {
    cause: 'The parser ignores a leading - in optstring.',
    outcomes: replacingInOptstring(/^-/, '', '+'),
  },
  {
    cause: NO_W_OPTION,
    outcomes: replacingInOptstring(/W;/, 'W', 'W:'),
  },
  {
    cause: 'The parser looks for options after an operand instead of stopping there.',
    outcomes: (request) =>
      request.order === 'stop' && /^\w/.test(request.optstring)
        ? [outcomeWith(request, { dialect: 'gnu', posixlyCorrect: false })].filter(
            ({ operands }) => operands.length < scannerResult(request).outcome.operands.length,
          )
        : [],
  },
];

/**
 * Returns whether the parser reads `::` as `:` in plain getopt, as only illumos does, and otherwise
 * behaves like some C library.
 */
export function ignoresOptionalArguments(comparison: Comparison): boolean {
  const { request } = comparison;
  if (request.function !== 'getopt') return false;
  const outcomes = DIALECT_NAMES.flatMap((dialect) =>
    withRequiredArguments({ ...request, dialect }),
  );
  return outcomes.some((outcome) => agreesWith(outcome, comparison));
}

export function findMissingFeature(
  comparison: Comparison,
  losesOption: boolean,
): string | undefined {
  const { request } = comparison;
  // A user's own case may expect something other than what this library does.
  if (agreesWith(scannerResult(request).outcome, comparison)) return undefined;
  const explanations = [
    ...(losesOption ? EXPLANATIONS_OF_LOST_OPTIONS : []),
    ...OTHER_EXPLANATIONS,
  ];
  return explanations.find((explanation) =>
    explanation.outcomes(request).some((outcome) => agreesWith(outcome, comparison)),
  )?.cause;
}

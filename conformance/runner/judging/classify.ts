// Decides whether a wrong answer is a bug, a portability difference, state or wording.
import { isDeepStrictEqual } from 'node:util';
import type { DialectName } from '../../../lib';
import { DIALECT_NAMES } from '../../../lib/dialects/names';
import type { ScanResult, Trace } from '../../protocol';
import { expectedIn } from '../cases/case';
import type { ScanCase, Suite } from '../cases/case';
import { referenceResult } from '../cases/reference';
import { toRequest } from '../cases/request';
import {
  causeInMessage,
  causeInPosixMessage,
  causeInReturnValue,
  diagnosePattern,
  diagnoseState,
} from './causes/call-causes';
import { SEPARATE_OPTIONAL_ARGUMENT, ignoresOptionalArguments } from './causes/missing-features';
import { causeInOutcome } from './causes/outcome-causes';
import { compare, onlySpecified } from './compare';
import type { Comparison, Mismatch } from './compare';
import type { Diagnosis } from './results';

/** A diagnosis, with the mismatch that it describes. */
export type Classification = Diagnosis & { mismatch: Mismatch };

interface Aspect {
  includes: (mismatch: Mismatch) => boolean;
  describe: (mismatch: Mismatch, comparison: Comparison) => string;
}

/** The aspects of a parser's behaviour, the most important first. The rest is state or wording. */
const BEHAVIOUR: Aspect[] = [
  {
    includes: ({ member }) => /^(options|operands|errors)$/.test(member),
    describe: (_, comparison) => causeInOutcome(comparison),
  },
  {
    includes: ({ member }) => /^(ret|flag|number of calls)$/.test(member),
    describe: causeInReturnValue,
  },
  {
    includes: ({ member, expected, actual }) => member === 'stderr' && !(expected && actual),
    describe: causeInMessage,
  },
];

/** If several variables differ, the case is reported under the first of these. */
const VARIABLES = ['optind', 'argv', 'optarg', 'longindex', 'errno', 'optopt'];

export function affectsBehaviour(mismatch: Mismatch): boolean {
  return BEHAVIOUR.some(({ includes }) => includes(mismatch));
}

/** Returns a library's answer for the case's input, or null if that library does not define one. */
function answerOf(dialect: DialectName, testCase: ScanCase): ScanResult | null {
  if (testCase.dialects.includes(dialect)) return expectedIn(testCase, dialect);
  // The scanner has no answer for single bytes, and only illumos has getopt_long_clip.
  if (testCase.needs?.includes('byte-letters')) return null;
  if (testCase.input.function === 'getopt_long_clip') return null;
  return referenceResult(toRequest(testCase.input, dialect, 'messages', 0));
}

/** Returns the library whose real behaviour the parser copies, where that contradicts its manual. */
function contradictingLibrary(testCase: ScanCase, { actual }: Comparison): DialectName[] {
  if (!testCase.library || !actual.trace) return [];
  const behaviourIn = ({ calls }: Trace): unknown =>
    calls.map(({ ret, optarg }) => [ret, ret === -1 ? null : optarg]);
  if (!isDeepStrictEqual(behaviourIn(testCase.library), behaviourIn(actual.trace))) return [];
  const fromManuals = DIALECT_NAMES.filter((name) => testCase.source?.[name] === 'manual-rules');
  return fromManuals.includes('illumos') ? ['illumos'] : fromManuals;
}

function librariesThatAgree(
  testCase: ScanCase,
  comparison: Comparison,
  aspects: readonly Aspect[],
): DialectName[] {
  const agreeing = DIALECT_NAMES.filter((dialect) => {
    const expected = answerOf(dialect, testCase);
    if (expected === null) return false;
    const mismatches = compare({ ...comparison, expected });
    return !aspects.some(({ includes }) => mismatches.some(includes));
  });
  return agreeing.length > 0 ? agreeing : contradictingLibrary(testCase, comparison);
}

function usesIllumosAliases({ input }: ScanCase, suite: Suite): boolean {
  return suite === 'illumos' && input.function === 'getopt' && /\(.*\)/.test(input.optstring);
}

function classifyBehaviour(
  testCase: ScanCase,
  suite: Suite,
  comparison: Comparison,
  mismatches: readonly Mismatch[],
): Classification {
  const index = BEHAVIOUR.findIndex(({ includes }) => mismatches.some(includes));
  const mismatch = mismatches.find(BEHAVIOUR[index].includes)!;
  // Only the aspects up to the first wrong one count, so that an unrelated bug in a lesser aspect
  // does not turn a portability difference into a bug.
  const aspects = BEHAVIOUR.slice(0, index + 1);
  const matches = suite === 'posix' ? [] : librariesThatAgree(testCase, comparison, aspects);
  if (index === 0 && usesIllumosAliases(testCase, suite)) {
    const cause = 'The parser does not read long aliases such as a(all), an extension of illumos.';
    return { class: 'portability', cause, matches, mismatch };
  }
  const cause = BEHAVIOUR[index].describe(mismatch, comparison);
  // Many inputs with `::` also use something else in which illumos differs or is undefined. They
  // must not make that one choice look like a bug.
  if (matches.length === 0 && index === 0 && ignoresOptionalArguments(comparison)) {
    return {
      class: 'portability',
      cause: SEPARATE_OPTIONAL_ARGUMENT,
      matches: ['illumos'],
      mismatch,
    };
  }
  if (matches.length === 0) return { class: 'bug', cause, mismatch };
  return { class: 'portability', cause, matches, mismatch };
}

export function classify(
  testCase: ScanCase,
  suite: Suite,
  comparison: Comparison,
  mismatches: readonly Mismatch[],
): Classification {
  if (mismatches[0].member === 'letDown') {
    return { ...diagnosePattern(comparison), mismatch: mismatches[0] };
  }
  if (mismatches.some(affectsBehaviour)) {
    return classifyBehaviour(testCase, suite, comparison, mismatches);
  }
  const inState = VARIABLES.flatMap((name) => mismatches.filter(({ member }) => member === name));
  if (inState.length > 0) {
    const [specified] = onlySpecified(inState, comparison);
    const mismatch = specified ?? inState[0];
    return { ...diagnoseState(mismatch, comparison, suite, specified !== undefined), mismatch };
  }
  const [mismatch] = mismatches;
  const describe = suite === 'posix' ? causeInPosixMessage : causeInMessage;
  return { class: 'wording', cause: describe(mismatch, comparison), mismatch };
}

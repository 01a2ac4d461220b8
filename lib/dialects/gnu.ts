// The rules of glibc, the GNU C library.
import {
  isMissingArgument,
  isUnknownOption,
  recordArgument,
  offendingValue,
} from '../scanner/bookkeeping';
import { NOT_FOUND, SEMICOLON, utf16Length } from '../scanner/characters';
import { findAbbreviated, findWithSynonyms } from '../scanner/longopts';
import { SHORT_ONLY, isDoubleDash } from '../scanner/matching';
import {
  lookUpLetter,
  containsCharacter,
  needsArgument,
  splitPrefix,
  withoutW,
} from '../scanner/optstring';
import { GlibcOrder } from '../scanner/orders/glibc-order';
import { prefixOverridesEnvironment } from '../scanner/orders/policies';
import type { CallResult, Dialect, ScanError, Globals, Rules } from '../scanner/rules';

function hasArgOf(letters: string, letter: number): number {
  return letter === SEMICOLON ? NOT_FOUND : lookUpLetter(letters, letter);
}

/** Whether the word is just `-f`, where `f` is in the optstring. */
function isLoneShortOption(letter: number, word: string, letters: string): boolean {
  return word.length === 1 + utf16Length(letter) && containsCharacter(letters, letter);
}

/** Every call writes `optopt`, with the value from the most recent error. */
function record(g: Globals, call: CallResult): void {
  recordArgument(g, call);
  if (call.error !== null) call.dialectState = offendingValue(call.error);
  g.optopt = call.dialectState ?? 0;
}

function describe(error: ScanError): string {
  const { dashes, name, typed, longOption, candidates = [] } = error;
  if (dashes === undefined) {
    const problem = isMissingArgument(error) ? 'option requires an argument' : 'invalid option';
    return `${problem} -- '${name}'`;
  }
  if (longOption !== undefined) {
    const problem = isMissingArgument(error) ? 'requires' : "doesn't allow";
    return `option '${dashes}${longOption.name}' ${problem} an argument`;
  }
  if (isUnknownOption(error)) return `unrecognized option '${dashes}${typed}'`;
  const possibilities = candidates.map((candidate) => `'${dashes}${candidate}'`).join(' ');
  return `option '${dashes}${typed}' is ambiguous; possibilities: ${possibilities}`;
}

/** The most common rules are built at load time, and without object spread, which is slow. */
export const GNU_LONG: Rules = {
  syntax: { split: splitPrefix, hasArgOf, needsArgument },
  operands: { policy: prefixOverridesEnvironment, Order: GlibcOrder },
  matching: {
    triesLong: isDoubleDash,
    find: findWithSynonyms,
  },
  bookkeeping: { record },
  wording: { describe },
};

export function gnu(): Dialect {
  return {
    getopt: {
      ...GNU_LONG,
      syntax: withoutW(GNU_LONG.syntax),
      matching: SHORT_ONLY,
      withLongOptions: GNU_LONG,
    },
    getopt_long: GNU_LONG,
    getopt_long_only: {
      ...GNU_LONG,
      matching: {
        triesLong: (letter, position, word, letters) =>
          position === 1 && !isLoneShortOption(letter, word, letters),
        find: ({ longopts }, name, dashes) => findAbbreviated(longopts, name, dashes === '-W '),
        fallsBackToShort: containsCharacter,
      },
    },
  };
}

// glibc
import { isMissingArgument, isUnknown, recordArgument, valueAtFault } from '../scanner/bookkeeping';
import { NOT_FOUND, SEMICOLON, lengthOf } from '../scanner/characters';
import { findAbbreviated, findWithSynonyms } from '../scanner/longopts';
import { SHORT_ONLY, isDoubleDash } from '../scanner/matching';
import { lookUpLetter, mentions, needsArgument, splitPrefix, withoutW } from '../scanner/optstring';
import { GlibcOrder } from '../scanner/orders/glibc-order';
import { prefixWins } from '../scanner/orders/policies';
import type { CallResult, Dialect, Fault, Globals, Rules } from '../scanner/rules';

function takes(letters: string, letter: number): number {
  return letter === SEMICOLON ? NOT_FOUND : lookUpLetter(letters, letter);
}

/** `-f`, where `f` is in the optstring. */
function isLoneShortOption(letter: number, word: string, letters: string): boolean {
  return word.length === 1 + lengthOf(letter) && mentions(letters, letter);
}

/** `optopt` is written by every call, with the latest error's value. */
function record(g: Globals, call: CallResult): void {
  recordArgument(g, call);
  if (call.fault !== null) call.note = valueAtFault(call.fault);
  g.optopt = call.note ?? 0;
}

function describe(fault: Fault): string {
  const { dashes, name, typed, row, candidates = [] } = fault;
  if (dashes === undefined) {
    const problem = isMissingArgument(fault) ? 'option requires an argument' : 'invalid option';
    return `${problem} -- '${name}'`;
  }
  if (row !== undefined) {
    const problem = isMissingArgument(fault) ? 'requires' : "doesn't allow";
    return `option '${dashes}${row.name}' ${problem} an argument`;
  }
  if (isUnknown(fault)) return `unrecognized option '${dashes}${typed}'`;
  const possibilities = candidates.map((candidate) => `'${dashes}${candidate}'`).join(' ');
  return `option '${dashes}${typed}' is ambiguous; possibilities: ${possibilities}`;
}

/** The commonest rules are ready when the module is loaded, and made with no spread, which is slow. */
export const GNU_LONG: Rules = {
  syntax: { split: splitPrefix, takes, needsArgument },
  operands: { policy: prefixWins, Order: GlibcOrder },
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
        fallsBackToShort: mentions,
      },
    },
  };
}

// glibc
import { isMissingArgument, recordArgument, valueAtFault } from '../scanner/bookkeeping';
import { NOT_FOUND, SEMICOLON, lengthOf } from '../scanner/characters';
import { findAbbreviated } from '../scanner/longopts';
import { SHORT_ONLY, isDoubleDash } from '../scanner/matching';
import { LONG_SYNTAX, lookUpLetter, lookUpPlainLetter, mentions } from '../scanner/optstring';
import { GlibcOrder } from '../scanner/orders/glibc';
import { prefixWins } from '../scanner/orders/order';
import type { Call, Dialect, Fault, Globals, Rules, Syntax } from '../scanner/rules';

function exceptSemicolon(lookUp: Syntax['takes']): Syntax {
  return {
    ...LONG_SYNTAX,
    takes: (letters, letter) => (letter === SEMICOLON ? NOT_FOUND : lookUp(letters, letter)),
  };
}

/** `-f`, where `f` is in the optstring. */
function isLoneShortOption(letter: number, word: string, letters: string): boolean {
  return word.length === 1 + lengthOf(letter) && mentions(letters, letter);
}

/** `optopt` is written by every call, with the latest error's value. */
function record(g: Globals, call: Call): void {
  recordArgument(g, call);
  if (call.fault !== null) call.note = valueAtFault(call.fault);
  g.optopt = call.note ?? 0;
}

function describe({ kind, dashes, name, typed, row, candidates = [] }: Fault): string {
  if (dashes === undefined) {
    const problem = kind === 'missing-argument' ? 'option requires an argument' : 'invalid option';
    return `${problem} -- '${name}'`;
  }
  if (row !== undefined) {
    const problem = kind === 'missing-argument' ? 'requires' : "doesn't allow";
    return `option '${dashes}${row.name}' ${problem} an argument`;
  }
  if (kind === 'unknown-option') return `unrecognized option '${dashes}${typed}'`;
  const possibilities = candidates.map((candidate) => `'${dashes}${candidate}'`).join(' ');
  return `option '${dashes}${typed}' is ambiguous; possibilities: ${possibilities}`;
}

const getopt_long: Rules = {
  syntax: exceptSemicolon(lookUpLetter),
  operands: { policy: prefixWins, Order: GlibcOrder, restartAt: Math.max },
  matching: {
    triesLong: isDoubleDash,
    find: ({ longopts }, name) => findAbbreviated(longopts, name, true),
    fallsBackToShort: mentions,
  },
  bookkeeping: { firstOptopt: 0, record },
  wording: { programName: (current) => current, describe, returnsColon: isMissingArgument },
};

const getopt_long_only: Rules = {
  ...getopt_long,
  matching: {
    triesLong: (letter, position, word, letters) =>
      position === 1 && !isLoneShortOption(letter, word, letters),
    find: ({ longopts }, name, dashes) => findAbbreviated(longopts, name, dashes === '-W '),
    fallsBackToShort: mentions,
  },
};

const getopt: Rules = {
  ...getopt_long,
  syntax: exceptSemicolon(lookUpPlainLetter),
  matching: SHORT_ONLY,
  withLongOptions: getopt_long,
};

export const gnu: Dialect = { getopt, getopt_long, getopt_long_only };

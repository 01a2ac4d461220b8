// The rules of musl, the C library of Alpine Linux.
import { no_argument } from '../has-arg';
import {
  isMissingArgument,
  isUnknownOption,
  recordArgument,
  offendingValue,
} from '../scanner/bookkeeping';
import { NOT_FOUND, codeOf } from '../scanner/characters';
import { findAbbreviated } from '../scanner/longopts';
import { SHORT_ONLY, isDoubleDash } from '../scanner/matching';
import { LONG_SYNTAX, containsCharacter, withoutW } from '../scanner/optstring';
import { ImmediateOrder } from '../scanner/orders/immediate-order';
import { neverPermutes, prefixOverridesEnvironment } from '../scanner/orders/policies';
import { nameAt } from '../scanner/longopts-entries';
import type {
  CallResult,
  Dashes,
  Dialect,
  ScanError,
  Globals,
  Match,
  Rules,
  Tables,
} from '../scanner/rules';

/** After one dash, a single declared letter is a short option, and so is an ambiguous name. */
function findLongOnly({ longopts, optstring }: Tables, name: string, dashes: Dashes): Match {
  const match = findAbbreviated(longopts, name, false);
  if (dashes === '-') {
    return typeof match !== 'number' || containsCharacter(optstring, codeOf(name))
      ? NOT_FOUND
      : match;
  }
  // In `--=x`, musl takes the second dash for a short option if the optstring contains a dash.
  const isLetter = name === '' && optstring.includes('-');
  return isLetter && typeof match === 'number' && match !== NOT_FOUND
    ? [nameAt(longopts, match)!]
    : match;
}

/** When a short option lacks its argument, musl still advances `optind`, past the end of argv. */
function recordError(g: Globals, { error }: CallResult): void {
  if (error === null) return;
  g.optopt = offendingValue(error);
  if (isMissingArgument(error) && error.dashes === undefined) g.optind++;
}

function recordLong(g: Globals, call: CallResult): void {
  if (call.found !== 'exhausted') recordArgument(g, call);
  recordError(g, call);
}

function recordPlain(g: Globals, call: CallResult): void {
  const letter = codeOf(call.error?.name ?? call.result);
  const mayHaveArgument =
    call.found === 'options' &&
    call.tables.rules.syntax.hasArgOf(call.tables.letters, letter) > no_argument;
  if (mayHaveArgument || call.found === 'operand') recordArgument(g, call);
  recordError(g, call);
}

function describe(error: ScanError): string {
  const { name, typed, longOption } = error;
  if (isUnknownOption(error)) return `unrecognized option: ${typed}`;
  if (error.candidates) return `option is ambiguous: ${typed}`;
  const problem = isMissingArgument(error) ? 'requires' : 'does not take';
  return `option ${problem} an argument: ${longOption?.name ?? name}`;
}

export function musl(): Dialect {
  const getopt_long: Rules = {
    syntax: withoutW(LONG_SYNTAX),
    operands: {
      policy: (prefix) => prefixOverridesEnvironment(prefix, false),
      Order: ImmediateOrder,
      restartAt: (_optind, firstWord) => firstWord,
    },
    matching: {
      triesLong: isDoubleDash,
      find: ({ longopts }, name) => findAbbreviated(longopts, name, false),
      fallsBackToShort: () => true,
    },
    bookkeeping: { record: recordLong },
    wording: { describe },
  };
  const { operands, matching } = getopt_long;
  return {
    getopt_long,
    getopt_long_only: {
      ...getopt_long,
      matching: {
        ...matching,
        triesLong: (_letter, position) => position === 1,
        find: findLongOnly,
      },
    },
    getopt: {
      ...getopt_long,
      operands: { ...operands, policy: neverPermutes },
      matching: SHORT_ONLY,
      bookkeeping: { record: recordPlain },
      withLongOptions: getopt_long,
    },
  };
}

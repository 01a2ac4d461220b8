// The rules of FreeBSD, macOS and OpenBSD, whose long functions have a common ancestor.
import {
  isArgumentError,
  isMissingArgument,
  isUnknownOption,
  recordArgument,
  offendingResult,
} from '../scanner/bookkeeping';
import { DASH, NOT_FOUND, codeOf } from '../scanner/characters';
import { findAbbreviated, findName, findWithSynonyms } from '../scanner/longopts';
import { SHORT_ONLY } from '../scanner/matching';
import { LONG_SYNTAX, isLetterOf, lookUpLetter, withoutW } from '../scanner/optstring';
import { LateOrder } from '../scanner/orders/late-order';
import {
  alwaysStops,
  environmentOverridesPrefix,
  neverPermutes,
  prefixOverridesEnvironment,
  restartAtIndexZero,
} from '../scanner/orders/policies';
import type {
  CallResult,
  Dashes,
  Dialect,
  ScanError,
  Globals,
  Match,
  Matching,
  Rules,
  Scan,
  Tables,
} from '../scanner/rules';

/** The BSDs print the base name of the process, which does not change when argv is replaced. */
function processName(original: string): string {
  return original.slice(original.lastIndexOf('/') + 1);
}

/** After one dash, a name that is also a short option must match exactly. */
function findLongOnly({ longopts, letters }: Tables, name: string, dashes: Dashes): Match {
  const isLetter = dashes === '-' && isLetterOf(letters, codeOf(name));
  return isLetter ? findName(longopts, name) : findAbbreviated(longopts, name, false);
}

/**
 * Builds both long functions. `startsLong` says whether the `-` at a position starts a long name.
 */
function longFunctions(
  rules: Omit<Rules, 'matching'>,
  startsLong: (position: number, word: string) => boolean,
): Omit<Dialect, 'getopt'> {
  const matching = (find: Matching['find'], triesLetters: boolean): Matching => ({
    triesLong: (letter, position, word) =>
      letter === DASH ? startsLong(position, word) : triesLetters,
    find,
  });
  return {
    getopt_long: { ...rules, matching: matching(findWithSynonyms, false) },
    getopt_long_only: { ...rules, matching: matching(findLongOnly, true) },
  };
}

function recordLong(g: Globals, call: CallResult): void {
  recordArgument(g, call);
  if (call.error !== null) g.optopt = offendingResult(call.error);
}

// FreeBSD and macOS

/** Detects `-a-`, for which the long functions return an error but do not record or print it. */
function isTrailingDash(error: ScanError): boolean {
  return isUnknownOption(error) && error.dashes === undefined && error.name === '-';
}

function describeLetter(error: ScanError): string {
  return `${isMissingArgument(error) ? 'option requires an argument' : 'illegal option'} -- ${error.name}`;
}

function describeInFreebsd(error: ScanError, scan: Scan): string {
  const { dashes, name, typed } = error;
  if (dashes === undefined) {
    const isInvalid = isUnknownOption(error) && !scan.isPosixlyCorrect();
    return isInvalid ? `invalid option -- ${name}` : describeLetter(error);
  }
  if (isUnknownOption(error)) return `unrecognized option \`${dashes}${typed}'`;
  if (error.candidates) return `option \`${dashes}${name}' is ambiguous`;
  const problem = isMissingArgument(error) ? 'requires' : "doesn't allow";
  return `option \`${dashes}${name}' ${problem} an argument`;
}

/** `optopt` is the last character that was read, and only a successful call writes `optarg`. */
function recordPlain(g: Globals, call: CallResult): void {
  if (call.error !== null) {
    g.optopt = call.error.name;
  } else if (call.found === 'options') {
    g.optopt = call.result;
    recordArgument(g, call);
  } else if (call.found === 'terminator') {
    g.optopt = '-';
  } else if (g.argv[g.optind] === '-') {
    g.optopt = 0;
  }
}

function recordLongInFreebsd(g: Globals, call: CallResult): void {
  if (call.error !== null && isTrailingDash(call.error)) recordArgument(g, call);
  else recordLong(g, call);
}

export function freebsd(): Dialect {
  const wording = {
    programName: processName,
    describe: describeInFreebsd,
  };
  const { getopt_long, getopt_long_only } = longFunctions(
    {
      syntax: {
        ...LONG_SYNTAX,
        hasArgOf: (letters, letter) =>
          letter === DASH ? NOT_FOUND : lookUpLetter(letters, letter),
      },
      operands: { policy: environmentOverridesPrefix, Order: LateOrder },
      bookkeeping: { record: recordLongInFreebsd },
      wording: {
        ...wording,
        returnsColon: (error) => isMissingArgument(error) || isTrailingDash(error),
        isSilent: isTrailingDash,
      },
      // With null for `longopts`, a dash is reported like any other unknown option.
      withNullLongopts: { bookkeeping: { record: recordLong }, wording },
    },
    (position, word) => position < word.length - 1,
  );
  const getopt: Rules = {
    syntax: {
      ...withoutW(LONG_SYNTAX),
      split: (letters) => ({ prefix: '', letters, aliases: null }),
    },
    operands: { policy: alwaysStops, Order: LateOrder, restartAt: restartAtIndexZero },
    matching: SHORT_ONLY,
    bookkeeping: { record: recordPlain },
    wording: {
      programName: processName,
      describe: describeLetter,
    },
    withLongOptions: getopt_long,
  };
  return { getopt, getopt_long, getopt_long_only };
}

/**
 * When an option lacks its argument, plain `getopt` still advances `optind`, past the end of argv.
 */
function recordInMacos(g: Globals, call: CallResult): void {
  recordPlain(g, call);
  if (call.error === null || !isMissingArgument(call.error)) return;
  recordArgument(g, call);
  g.optind++;
}

export function macos(): Dialect {
  const { getopt, ...long } = freebsd();
  return {
    ...long,
    getopt: {
      ...getopt,
      bookkeeping: { record: recordInMacos },
      wording: { describe: describeLetter },
    },
  };
}

// OpenBSD

function describeInOpenbsd(error: ScanError): string {
  if (isUnknownOption(error)) return `unknown option -- ${error.typed}`;
  if (error.candidates) return `ambiguous option -- ${error.name}`;
  return `option ${isMissingArgument(error) ? 'requires' : "doesn't take"} an argument -- ${error.name}`;
}

export function openbsd(): Dialect {
  const { getopt_long, getopt_long_only } = longFunctions(
    {
      syntax: LONG_SYNTAX,
      operands: { policy: prefixOverridesEnvironment, Order: LateOrder },
      bookkeeping: { firstOptopt: '?', record: recordLong },
      wording: {
        programName: processName,
        describe: describeInOpenbsd,
        returnsColon: isArgumentError,
      },
    },
    () => true,
  );
  const getopt: Rules = {
    ...getopt_long,
    syntax: withoutW(LONG_SYNTAX),
    operands: { ...getopt_long.operands, policy: neverPermutes },
    matching: SHORT_ONLY,
    withLongOptions: getopt_long,
  };
  return { getopt, getopt_long, getopt_long_only };
}

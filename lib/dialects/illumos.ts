// The rules of illumos, the open-source descendant of Solaris.
import { no_argument } from '../has-arg';
import { isArgumentError, recordArgument, offendingResult } from '../scanner/bookkeeping';
import { DASH, NOT_FOUND, codeOf, isSameValue } from '../scanner/characters';
import { findName, findPrefix } from '../scanner/longopts';
import { isDoubleDash } from '../scanner/matching';
import { LONG_SYNTAX, isLetterOf, withoutW } from '../scanner/optstring';
import { EarlyOrder } from '../scanner/orders/early-order';
import {
  alwaysStops,
  environmentOverridesPrefix,
  restartAtIndexZero,
} from '../scanner/orders/policies';
import { longOptionsOf } from '../scanner/longopts-entries';
import type {
  CallResult,
  Dashes,
  Dialect,
  ScanError,
  Globals,
  Match,
  OptstringParts,
  Rules,
  Tables,
} from '../scanner/rules';
import type { ErrorKind, LongOption } from '../types';

const PROBLEMS: Readonly<Record<ErrorKind, string>> = {
  'unknown-option': 'illegal option',
  'ambiguous-option': 'ambiguous option',
  'missing-argument': 'option requires an argument',
  'unexpected-argument': "option doesn't take an argument",
  'missing-long-equivalent': 'equivalent long option required',
  'missing-short-equivalent': 'equivalent short option required',
};

/**
 * The order of `longopts` matters: two prefix matches are ambiguous even if an exact one follows.
 */
function findInOrder({ longopts, letters }: Tables, name: string, dashes: Dashes): Match {
  const exact = findName(longopts, name);
  if (dashes === '-' && isLetterOf(letters, codeOf(name))) return exact;

  const first = findPrefix(longopts, name, 0);
  if (first === exact) return exact;
  const second = findPrefix(longopts, name, first + 1);
  if (second === NOT_FOUND) return first;
  if (second === exact) return exact;
  return longOptionsOf(longopts)
    .map((longOption) => longOption.name)
    .filter((candidate) => candidate.startsWith(name));
}

function findExactly({ longopts }: Tables, name: string): Match {
  return findName(longopts, name);
}

/** `::` means the same as `:`. */
function needsAnyArgument(hasArg: number): boolean {
  return hasArg !== no_argument;
}

/** CLIP requires every option to have both a short and a long form. */
function findMissingEquivalent({ letters, longopts }: Tables): ScanError | null {
  const longOptions = longOptionsOf(longopts);
  const shorts = [...letters.replace(/W;|:/g, '')];
  const letter = shorts.find(
    (short) => !longOptions.some((longOption) => isSameValue(longOption.val, short)),
  );
  if (letter !== undefined) return { kind: 'missing-long-equivalent', name: letter, typed: letter };
  const longOption = longOptions.find(
    ({ val }) => !shorts.some((short) => isSameValue(val, short)),
  );
  if (longOption === undefined) return null;
  return {
    kind: 'missing-short-equivalent',
    dashes: '--',
    name: longOption.name,
    typed: longOption.name,
  };
}

/** Splits `a(all)f:(file)(input)` into the letters `af:` and three long options. */
function splitAliases(optstring: string): OptstringParts {
  const aliases: LongOption[] = [];
  let letters = '';
  let owner = '';
  for (const [part, name] of optstring.matchAll(/\(([^)]*)\)?|./gsu)) {
    if (name === undefined) {
      letters += part;
      if (part !== ':') owner = part;
    } else if (owner !== '') {
      aliases.push({
        name,
        has_arg: withoutW(LONG_SYNTAX).hasArgOf(letters, codeOf(owner)),
        val: owner,
      });
    }
  }
  return { prefix: '', letters, aliases };
}

/** Every option sets `optopt`. After `-W name` without an argument, `optarg` holds the name. */
function recordLong(g: Globals, call: CallResult): void {
  recordArgument(g, call);
  if (typeof call.dialectState === 'string') {
    g.optarg = call.dialectState;
    g.attached = g.argv[g.optind - 1] !== call.dialectState;
    call.dialectState = null;
  }
  if (call.error !== null) g.optopt = offendingResult(call.error);
  else g.optopt = call.found === 'options' && call.result !== -1 ? call.result : 0;
}

function recordPlain(g: Globals, call: CallResult): void {
  if (call.found !== 'options') return;
  recordArgument(g, call);
  if (call.error === null) g.optopt = call.result;
  else g.optopt = call.error.dashes === undefined ? call.error.name : '-';
}

export function illumos(): Dialect & { readonly getopt_long_clip: Rules } {
  const permuting = {
    policy: environmentOverridesPrefix,
    Order: EarlyOrder,
  };
  const endsAt = (word: string): boolean => word.startsWith('--');
  const getopt_long: Rules = {
    syntax: LONG_SYNTAX,
    operands: permuting,
    withNullLongopts: { operands: { ...permuting, endsAt } },
    matching: {
      triesLong: (letter) => letter === DASH,
      find: findInOrder,
    },
    bookkeeping: {
      record: recordLong,
      saveNameAfterW: (call, name) => {
        call.dialectState = name;
      },
    },
    wording: {
      describe: ({ kind, name, typed }) =>
        `${PROBLEMS[kind]} -- ${kind === 'unknown-option' ? typed : name}`,
      returnsColon: isArgumentError,
    },
  };
  const { syntax, matching } = getopt_long;
  const operands = { ...permuting, policy: alwaysStops };
  return {
    getopt_long,
    getopt_long_only: { ...getopt_long, matching: { ...matching, triesLong: () => true } },
    getopt_long_clip: {
      ...getopt_long,
      syntax: { ...syntax, needsArgument: needsAnyArgument, findTableError: findMissingEquivalent },
      operands,
      withNullLongopts: { operands: { ...operands, endsAt } },
      matching: { ...matching, find: findExactly },
    },
    getopt: {
      syntax: { ...withoutW(syntax), split: splitAliases, needsArgument: needsAnyArgument },
      operands: { ...operands, restartAt: restartAtIndexZero },
      matching: { ...matching, triesLong: isDoubleDash, find: findExactly },
      bookkeeping: { record: recordPlain },
      wording: {
        describe: ({ kind, typed }) => `${PROBLEMS[kind]} -- ${typed}`,
      },
      withLongOptions: getopt_long,
    },
  };
}

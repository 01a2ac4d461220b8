// Describes a case's input as plain text: the command line, and how getopt is called.
import type { Change, LongoptsEntry, Move, ScanInput, SecondScan } from '../../protocol';
import type { CaseInput } from '../cases/case';
import { PATTERN_CONDITIONS } from '../judging/causes/triggers';
import { abridge, shellWord } from '../support/phrasing';

function shellWords(words: readonly string[]): string {
  return words.map(shellWord).join(' ');
}

export function commandLine(input: CaseInput): string {
  if (!('args' in input)) {
    const environment = input.posixlyCorrect ? 'POSIXLY_CORRECT=1 ' : '';
    return environment + (shellWords(input.argv) || '(argc is 0)');
  }
  const variables = Object.entries(input.env ?? {}).map(
    ([name, value]) => `${name}=${shellWord(value)}`,
  );
  const redirection = input.fullDisk ? ['>/dev/full'] : [];
  return [...variables, 'getopt', ...input.args.map(shellWord), ...redirection].join(' ');
}

function describeLongopts(longopts: readonly LongoptsEntry[] | null): string {
  const entries = longopts?.map(
    ({ name, has_arg }) => `--${name}${['', '=ARG', '[=ARG]'][has_arg]}`,
  );
  return `longopts ${entries ? entries.join(' ') || '(empty)' : 'NULL'}`;
}

function describeValues(values: Partial<Change & SecondScan>): string {
  const { optind, argv, optstring, longopts, append, opterr, posixlyCorrect } = values;
  const parts = [
    optind !== undefined && `optind = ${optind}`,
    argv && `argv ${shellWords(argv)}`,
    optstring !== undefined && `optstring ${JSON.stringify(optstring)}`,
    longopts && describeLongopts(longopts),
    append && `argv gains ${shellWords(append)}`,
    opterr !== undefined && `opterr = ${opterr}`,
    posixlyCorrect !== undefined && `POSIXLY_CORRECT is ${posixlyCorrect ? 'set' : 'unset'}`,
  ];
  return parts.filter(Boolean).join(', ');
}

function describeMove(move: Move): string {
  if ('reset' in move) return 'optreset = 1';
  return 'to' in move ? `optind = ${move.to}` : `optind += ${move.by}`;
}

function describeCaller(input: ScanInput): string {
  const {
    optstring,
    longopts = [],
    opterr = 1,
    moves = [],
    changes = [],
    habits = [],
    second,
  } = input;
  const longPart = input.function === 'getopt' ? '' : ` and ${describeLongopts(longopts)}`;
  return [
    `${input.function} with optstring ${JSON.stringify(optstring)}${longPart}`,
    ...(opterr === 1 ? [] : [`opterr = ${opterr}`]),
    ...habits.map((pattern) => PATTERN_CONDITIONS[pattern]),
    ...changes.map((change) => `after call ${change.after}, ${describeValues(change)}`),
    ...moves.map((move) => `after call ${move.after}, ${describeMove(move)}`),
    ...(second ? [`then a second scan with ${describeValues(second)}`] : []),
  ].join('; ');
}

/** Returns the command line and, for the C functions, a second line about the caller. */
export function describeInput(input: CaseInput): string[] {
  const caller = 'args' in input ? [] : [`(${describeCaller(input)})`];
  return [`$ ${commandLine(input)}`, ...caller].map(abridge);
}

// The wording that every format shares. All of it is plain text, for each format to escape.
import { quoteForSh } from '../../../../lib/sh/quote';
import type { FoundOption, ScanInput } from '../../../protocol';
import type { CommandInput } from '../../corpus/case';
import { BEFORE_STDERR, STATUSES } from '../report';
import type { CaseResult, Difference, Run, StaleEntry, Summary } from '../report';
import { RULES } from '../../corpus/rules';

export const FAIRNESS =
  'Most parsers never set out to be getopt. A failure here is a difference from getopt, ' +
  'not necessarily a fault; a case that a parser cannot express is skipped.';

export const NO_DIFFERENCE = 'No case that was run shows a difference.';

/** Spells out what would act on a terminal, break a line or be illegal in XML. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function parserName({ name, version }: Run): string {
  return version === null ? name : `${name} ${version}`;
}

export function runName(run: Run): string {
  const seed = run.seed === undefined ? '' : `, seed ${run.seed}`;
  return `${parserName(run)} (${run.suite}, ${run.level} level${seed})`;
}

export function counts(summary: Summary): string {
  return STATUSES.map((status) => `${summary[status]} ${status}`).join(', ');
}

/** A heading, then a row for each run. */
export function summaryRows(runs: readonly Run[]): (string | number)[][] {
  return [
    ['parser', 'suite', 'level', ...STATUSES],
    ...runs.map((run) => [
      parserName(run),
      run.suite,
      run.level,
      ...STATUSES.map((status) => run.summary[status]),
    ]),
  ];
}

/** `nearest dialect: openbsd 100, freebsd 93.5, ...`, or nothing if the user chose one. */
export function describeScores({ scores }: Run): string[] {
  if (scores === undefined) return [];
  return [
    `nearest dialects, out of 100: ${scores.map(({ dialect, score }) => `${dialect} ${score}`).join(', ')}`,
  ];
}

export function describeStale({ id, reason }: StaleEntry): string {
  return `stale known failure ${id}: ${reason}`;
}

export function shellWord(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return printable(word) === word
    ? quoteForSh(word)
    : `$'${printable(word.replace(/[\\']/g, '\\$&'))}'`;
}

export function commandLine(input: ScanInput | CommandInput): string {
  if (!('args' in input)) {
    const words = input.argv.map(shellWord).join(' ') || '(argc is 0)';
    return (input.posixlyCorrect ? 'POSIXLY_CORRECT= ' : '') + words;
  }
  const variables = Object.entries(input.env ?? {}).map(
    ([name, value]) => `${name}=${shellWord(value)}`,
  );
  return [
    ...variables,
    'getopt',
    ...input.args.map(shellWord),
    ...(input.fullDisk ? ['>/dev/full'] : []),
  ].join(' ');
}

function tables({ function: name, optstring, longopts, opterr, moves = [] }: ScanInput): string {
  const rows =
    longopts === null
      ? ['NULL']
      : (longopts ?? []).map((row) => `--${row.name}${['', '=ARG', '[=ARG]'][row.has_arg]}`);
  const steps = moves.map(
    (move) =>
      `; after call ${move.after}, ${'reset' in move ? 'optreset = 1' : 'to' in move ? `optind = ${move.to}` : `optind += ${move.by}`}`,
  );
  return (
    [name, JSON.stringify(optstring), ...rows].join(' ') +
    (opterr === 0 ? '; opterr = 0' : '') +
    steps.join('')
  );
}

function show(field: string, value: unknown): string {
  if (value === undefined) return '(none)';
  if (field !== 'options') return JSON.stringify(value);
  const found = (value as FoundOption[]).map((each) =>
    each.value === null ? each.option : `${each.option} ${JSON.stringify(each.value)}`,
  );
  return `[${found.join(', ')}]`;
}

function sideBySide({ field, expected, actual }: Difference): string[] {
  return [`${field}:`, `  expected ${show(field, expected)}`, `  actual   ${show(field, actual)}`];
}

/** The command line and, for the C functions, the tables. */
export function describeInput(input: ScanInput | CommandInput): string[] {
  return [`$ ${commandLine(input)}`, ...('args' in input ? [] : [`with ${tables(input)}`])];
}

/** What a program wrote to standard error keeps its lines. */
function reasonLines(reason: string): string[] {
  const start = reason.indexOf(BEFORE_STDERR);
  if (start < 0) return [reason];
  const end = start + BEFORE_STDERR.length;
  const stderr = reason
    .slice(end + 1)
    .replaceAll('\t', '    ')
    .split(/\r?\n/);
  return [reason.slice(0, end), ...stderr.map((line) => `  ${line}`)];
}

/** The command line, what went wrong and the rules, a line each. */
export function explain(result: CaseResult): string[] {
  return [
    ...describeInput(result.input),
    ...('differences' in result ? result.differences.flatMap(sideBySide) : []),
    ...('reason' in result ? reasonLines(result.reason) : []),
    ...result.rules.map((id) => `rule ${id}: ${RULES.get(id)!.text}`),
    ...(result.program
      ? ['to repeat it:', ...result.program.split('\n').map((line) => `  ${line}`)]
      : []),
  ].map(printable);
}

/** Why a failure does not count against the parser. */
export function excuseFor(result: CaseResult): string | null {
  return result.known ? 'known failure' : result.new ? 'new case' : null;
}

export function heading(result: CaseResult): string {
  const note = result.known ? ' (known)' : result.new ? ' (new)' : '';
  return `${result.status.toUpperCase()}${note} ${result.id}: ${result.title}`;
}

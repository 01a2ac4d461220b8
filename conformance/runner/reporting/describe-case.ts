// The wording that every format shares. All of it is plain text, for each format to escape.
import { quoteForSh } from '../../../lib/sh/quote';
import type { FoundOption, CallingPattern, LongoptsEntry, ScanInput } from '../../protocol';
import type { CommandInput } from '../cases/case';
import { STATUSES } from '../judging/results';
import type { CaseResult, Difference, Run, StaleEntry, Summary } from '../judging/results';
import { RULES } from '../cases/rule-catalog';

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

/** With fewer of its cases passed, a parser was probably not written to be like any one library. */
const GOOD_FIT = 0.9;

/** `nearest dialects: openbsd 100, freebsd 93.5, ...`, or nothing if the user chose one. */
export function describeScores({ scores, summary }: Run): string[] {
  if (scores === undefined) return [];
  const fits = ({ passed, failed, errored }: Summary): boolean =>
    passed >= GOOD_FIT * (passed + failed + errored);
  return [
    `nearest dialects, out of 100: ${scores.map(({ dialect, score }) => `${dialect} ${score}`).join(', ')}`,
    ...(!fits(summary) && !fits(scores[0].summary)
      ? ['it fits no library well; --dialect posix asks only what POSIX requires']
      : []),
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

/** `xxx...(9,000 times)`, for a long run of one character; and no more than a few lines' worth. */
function abridged(text: string): string {
  const short = text.replace(
    /(.)\1{39,}/g,
    (run, one: string) => `${one.repeat(3)}...(${run.length} times)`,
  );
  return short.length > 400 ? `${short.slice(0, 300)} ... ${short.slice(-80)}` : short;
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

const HABITS_IN_WORDS: Record<CallingPattern, string> = {
  'null-longindex': 'longindex is NULL',
  'first-values': 'opterr is never set',
  constants: 'the strings and the table are read-only',
  'kept-optarg': 'optarg is kept',
  'cleared-optarg': 'optarg is cleared before each call',
  'own-flags': 'each row has its own flag',
  'spare-words': 'argv goes on after argc, with -z spare',
  'own-stdout': 'standard output is read',
};

function describeTables(optstring: string, longopts: LongoptsEntry[] | null = []): string {
  const rows = longopts?.map((row) => `--${row.name}${['', '=ARG', '[=ARG]'][row.has_arg]}`);
  return [JSON.stringify(optstring), ...(rows ?? ['NULL'])].join(' ');
}

function tables(input: ScanInput): string {
  const { opterr = 1, moves = [], habits = [], second } = input;
  return [
    `${input.function} ${describeTables(input.optstring, input.longopts)}`,
    ...(opterr === 1 ? [] : [`opterr = ${opterr}`]),
    ...habits.map((habit) => HABITS_IN_WORDS[habit]),
    ...moves.map(
      (move) =>
        `after call ${move.after}, ${'reset' in move ? 'optreset = 1' : 'to' in move ? `optind = ${move.to}` : `optind += ${move.by}`}`,
    ),
    ...(second
      ? [
          `then optind = ${second.optind}${second.opterr === undefined ? '' : `, opterr = ${second.opterr}`}, and ${second.argv.map(shellWord).join(' ')} with ${describeTables(second.optstring, second.longopts)}`,
        ]
      : []),
  ].join('; ');
}

function show(field: string, value: unknown): string {
  if (value === undefined) return '(none)';
  if (field !== 'options') return JSON.stringify(value);
  const found = (value as FoundOption[]).map((each) =>
    each.value === null ? each.option : `${each.option} ${JSON.stringify(each.value)}`,
  );
  return `[${found.join(', ')}]`;
}

export function sideBySide({ field, expected, actual }: Difference): string[] {
  return [
    field === 'letDown' ? 'the habits that it lets down:' : `${field}:`,
    `  expected ${show(field, expected)}`,
    `  actual   ${show(field, actual)}`,
  ].map(abridged);
}

/** The command line and, for the C functions, the tables. */
export function describeInput(input: ScanInput | CommandInput): string[] {
  return [`$ ${commandLine(input)}`, ...('args' in input ? [] : [`with ${tables(input)}`])].map(
    abridged,
  );
}

/** What a program wrote to standard error keeps its lines. */
export function reasonLines(reason: string): string[] {
  return reason
    .replaceAll('\t', '    ')
    .split(/\r?\n/)
    .map((line, nth) => (nth === 0 ? line : `  ${line}`));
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

// Describes a run as a whole: its verdicts, its totals and its notes.
import type { Feature } from '../../protocol';
import { PATTERN_CONDITIONS } from '../judging/causes/triggers';
import { LIBRARY_NAMES } from '../judging/causes/vocabulary';
import { STATUSES, skippedEverything } from '../judging/results';
import type { Run, StaleEntry, Summary } from '../judging/results';
import { groupBy } from '../support/group-by';
import { countOf } from '../support/phrasing';

export const INTRODUCTION =
  "This report compares option parsers with C's getopt. For a parser that does not aim to match " +
  'getopt, a difference may be intentional. Cases that a parser cannot express are skipped.';

export const NO_DIFFERENCE = 'No case that was run shows a difference.';
export const ALL_SKIPPED = 'every case was skipped, so nothing was tested';

const FEATURE_MEANINGS: Record<Feature, string> = {
  'optional-argument': 'an option has an optional argument',
  'stop-order': 'the scan stops at the first operand',
  'return-order': 'operands are returned in place',
  'w-option': '-W name means --name',
  moves: 'the caller sets optind',
  sequence: 'options are reported in order',
  recovery: 'the scan continues after an error',
  optreset: 'the caller sets optreset',
  'null-longopts': 'longopts is NULL',
  'empty-argv': 'argc is 0',
  'byte-letters': 'each byte of a character is an option',
  'long-input': 'the input is very long',
  'second-scan': 'the caller starts a second scan',
  changes: 'the arguments of getopt change between calls',
  ...PATTERN_CONDITIONS,
};

const MAX_POSIX_CAUSES = 3;
/** A parser that scores less than this was probably not modelled on any one library. */
const GOOD_SCORE = 80;

/** A sentence, and the points that support it. */
export interface Statement {
  text: string;
  points: string[];
}

export function parserName({ name, version }: Run): string {
  return version === null ? name : `${name} ${version}`;
}

export function runName(run: Run): string {
  const seed = run.seed === undefined ? '' : `, seed ${run.seed}`;
  return `${parserName(run)} (${run.suite}, ${run.level} level${seed})`;
}

export function describeCounts(summary: Summary): string {
  return STATUSES.map((status) => `${summary[status]} ${status}`).join(', ');
}

/** Returns a heading row, and then one row for each run. */
export function summaryRows(runs: readonly Run[]): (string | number)[][] {
  const rows = runs.map((run) => [
    parserName(run),
    run.suite,
    run.level,
    ...STATUSES.map((status) => run.summary[status]),
  ]);
  return [['parser', 'suite', 'level', ...STATUSES], ...rows];
}

function posixStatement({ posix, suite }: Run): Statement[] {
  if (posix === undefined) return [];
  const { conforms, causes, level, summary } = posix;
  if (conforms) {
    const limit = level === 'messages' ? '' : `, at the ${level} level`;
    const text = `POSIX: getopt conforms in all ${countOf(summary.passed, 'case')} that apply${limit}.`;
    return [{ text, points: [] }];
  }
  // A report on the POSIX suite lists the causes itself, except for missing variables.
  if (suite === 'posix') {
    const points = causes.filter((cause) => cause.includes('has no variable'));
    return [{ text: 'POSIX: getopt does not conform.', points }];
  }
  const points = causes.slice(0, MAX_POSIX_CAUSES);
  const more = causes.length - points.length;
  if (more > 0) points.push(`(${countOf(more, 'more cause')})`);
  return [{ text: 'POSIX: getopt does not conform. For details, add --dialect posix.', points }];
}

function closestLibraryStatements({ scores, reasons = [], suite }: Run): Statement[] {
  if (scores === undefined) return [];
  const [{ dialect, score }] = scores;
  const name = LIBRARY_NAMES[dialect];
  const text = `Closest C library: ${name}, with the same result for ${score}% of a sample of inputs.`;
  const remarks = [
    score < GOOD_SCORE &&
      'The parser is not close to any library. To check only what POSIX requires, add --dialect posix.',
    suite !== dialect &&
      `The comparison below is with ${LIBRARY_NAMES[suite]}, for which the list of known failures was written.`,
  ];
  return [
    { text, points: reasons },
    ...remarks.flatMap((remark) => (remark ? [{ text: remark, points: [] }] : [])),
  ];
}

/** Returns the statements that open a report: POSIX conformance, and the closest library. */
export function openingStatements(run: Run): Statement[] {
  return [...posixStatement(run), ...closestLibraryStatements(run)];
}

export function describeStale({ id, reason }: StaleEntry): string {
  return `the list of known failures is out of date for ${id}: ${reason}`;
}

/** Adds what a feature means to a reason such as `needs the feature moves`. */
function explainSkip(reason: string): string {
  const feature = /^needs the feature (\S+)$/.exec(reason)?.[1];
  const meaning = Object.entries(FEATURE_MEANINGS).find(([name]) => name === feature)?.[1];
  return meaning ? `${reason} (${meaning})` : reason;
}

/** Returns the notes that follow the totals. */
export function runNotes(run: Run, maxStaleEntries = Infinity): string[] {
  const { results, stale } = run;
  const knownCount = results.filter((result) => result.known).length;
  const newCount = results.filter((result) => result.new).length;
  const skipReasons = results.flatMap((result) =>
    result.status === 'skipped' ? result.reason : [],
  );
  const hiddenCount = stale.length - maxStaleEntries;
  const notes = [
    knownCount > 0 && `known failures: ${knownCount}`,
    newCount > 0 &&
      `failures in new cases: ${newCount}; --write-known-failures adds them to the list`,
    ...groupBy(skipReasons, String).map(
      (same) => `${same.length} skipped: ${explainSkip(same[0])}`,
    ),
    ...stale.slice(0, maxStaleEntries).map(describeStale),
    hiddenCount > 0 && `and for ${hiddenCount} more; --all lists them`,
    skippedEverything(run) && ALL_SKIPPED,
  ];
  return notes.filter((note) => note !== false);
}

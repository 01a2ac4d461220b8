import { SHOWS_NOTHING, isFailure, showsNothing } from '../../judging/results';
import type { CaseResult, Report, Run } from '../../judging/results';
import { byCause, describeCause, exampleOf } from '../findings';
import type { CauseGroup } from '../findings';
import {
  counts,
  describeScores,
  describeStale,
  explain,
  heading,
  parserName,
  printable,
  reasonLines,
  runName,
  sideBySide,
} from '../describe-case';

const indent = (line: string): string => `  ${line}`;

/** Those that the user has not listed as known. */
function newsOf({ results }: Run): CaseResult[] {
  return results.filter((result) => isFailure(result) && !result.known);
}

export function causeLines(run: Run): string[] {
  const lines = byCause(newsOf(run)).flatMap((group) => [
    describeCause(group),
    indent(exampleOf(group)),
  ]);
  return lines.length === 0 ? [] : [`How ${parserName(run)} differs:`, ...lines.map(indent)];
}

function summaryLines(run: Run, mostStale = Infinity): string[] {
  const skips = new Map<string, number>();
  for (const result of run.results) {
    if (result.status === 'skipped') skips.set(result.reason, (skips.get(result.reason) ?? 0) + 1);
  }
  const known = run.results.filter((result) => result.known).length;
  const added = run.results.filter((result) => result.new).length;
  const notes = [
    ...describeScores(run),
    known > 0 && `known failures: ${known}`,
    added > 0 && `failures in new cases: ${added}; --write-known-failures adds them to the list`,
    ...[...skips].map(([reason, count]) => `${count} skipped: ${reason}`),
    ...run.stale.slice(0, mostStale).map(describeStale),
    run.stale.length > mostStale && `and ${run.stale.length - mostStale} more stale entries`,
    showsNothing(run) && SHOWS_NOTHING,
  ];
  return [
    `${runName(run)}: ${counts(run.summary)}`,
    ...notes.filter((note) => note !== false).map(indent),
  ];
}

const joined = (blocks: readonly string[][]): string =>
  blocks
    .filter(({ length }) => length > 0)
    .map((block) => block.map((line) => `${printable(line)}\n`).join(''))
    .join('\n');

const [MOST_CAUSES, MOST_STALE] = [13, 8];

/** The cause, its most ordinary case, and the difference in it that the cause speaks of. */
function briefly(group: CauseGroup): string[] {
  const [example] = group.failures;
  const shown =
    example.status === 'errored'
      ? reasonLines(example.reason).slice(0, 3)
      : sideBySide(
          example.differences.find(({ field }) => !field.endsWith('stderr')) ??
            example.differences[0],
        );
  return [describeCause(group), ...[`as in ${example.id}`, exampleOf(group), ...shown].map(indent)];
}

/** Two or three screens: what a maintainer needs from a first run. */
export function toBriefText({ runs }: Report): string {
  const blocks = runs.flatMap((run) => {
    const groups = byCause(newsOf(run));
    const more = groups.length - MOST_CAUSES;
    const advice =
      run.seed === undefined
        ? 'To see one case, with C that repeats it, add --id ID. To see all, add --all.'
        : 'To see all, with C that repeats each, add --all.';
    const ending = [...(more > 0 ? [`There are ${more} more causes, of less harm.`] : []), advice];
    return [
      summaryLines(run, MOST_STALE),
      ...groups.slice(0, MOST_CAUSES).map(briefly),
      groups.length > 0 ? ending : [],
    ];
  });
  return joined(blocks);
}

export function toText({ runs }: Report): string {
  const failuresOf = (run: Run): string[][] => {
    const blocks = byCause(newsOf(run))
      .flatMap(({ failures }) => failures)
      .map((result) => [heading(result), ...explain(result).map(indent)]);
    return runs.length > 1 && blocks.length > 0 ? [[`== ${runName(run)}`], ...blocks] : blocks;
  };
  const totals = runs.flatMap((run) => summaryLines(run));
  const details = [...runs.map(causeLines), ...runs.flatMap(failuresOf)].filter(
    ({ length }) => length > 0,
  );
  // At the end too, where a terminal and `tail` show them.
  return joined(details.length > 0 ? [totals, ...details, totals] : [totals]);
}

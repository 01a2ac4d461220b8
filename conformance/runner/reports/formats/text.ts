import { SHOWS_NOTHING, isFailure, showsNothing } from '../report';
import type { CaseResult, Report, Run } from '../report';
import { byCause, describeCause, exampleOf } from './by-cause';
import {
  counts,
  describeScores,
  describeStale,
  explain,
  heading,
  parserName,
  printable,
  runName,
} from './phrases';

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

function summaryLines(run: Run): string[] {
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
    ...run.stale.map(describeStale),
    showsNothing(run) && SHOWS_NOTHING,
  ];
  return [
    `${runName(run)}: ${counts(run.summary)}`,
    ...notes.filter((note) => note !== false).map(indent),
  ];
}

export function toText({ runs }: Report): string {
  const failuresOf = (run: Run): string[][] => {
    const blocks = byCause(newsOf(run))
      .flatMap(({ failures }) => failures)
      .map((result) => [heading(result), ...explain(result).map(indent)]);
    return runs.length > 1 && blocks.length > 0 ? [[`== ${runName(run)}`], ...blocks] : blocks;
  };
  const totals = runs.flatMap(summaryLines);
  const details = [...runs.map(causeLines), ...runs.flatMap(failuresOf)].filter(
    ({ length }) => length > 0,
  );
  // At the end too, where a terminal and `tail` show them.
  return (details.length > 0 ? [totals, ...details, totals] : [totals])
    .map((block) => block.map((line) => `${printable(line)}\n`).join(''))
    .join('\n');
}

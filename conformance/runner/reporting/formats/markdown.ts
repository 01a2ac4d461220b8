import { isFailure } from '../../judging/results';
import type { Report, Run } from '../../judging/results';
import { byCause, describeCause, exampleOf } from '../findings';
import { byRule } from '../rule-scores';
import {
  FAIRNESS,
  NO_DIFFERENCE,
  describeScores,
  describeStale,
  explain,
  heading,
  parserName,
  printable,
  runName,
  summaryRows,
} from '../describe-case';

function escape(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|&#~$@!]|:(?=\/\/)|(?<=www)\./g, '\\$&');
}

/** The first row is the heading. */
export function markdownTable(rows: readonly (readonly (string | number)[])[]): string {
  const [head, ...body] = rows.map((row) => row.map((cell) => escape(String(cell))));
  return [head, head.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function summaryTable(runs: readonly Run[]): string {
  return markdownTable(summaryRows(runs));
}

/** Indented code has no closing fence that the text could imitate. */
function code(lines: readonly string[]): string {
  return lines.map((line) => `    ${printable(line)}`).join('\n');
}

function causeBlocks(run: Run): string[] {
  const causes = byCause(run.results).flatMap((group) => [
    `${escape(describeCause(group))}:`,
    code([exampleOf(group)]),
  ]);
  return [
    `## How ${escape(runName(run))} differs`,
    ...(causes.length > 0 ? causes : [NO_DIFFERENCE]),
  ];
}

function ruleBlocks(runs: readonly Run[]): string[] {
  const rows = byRule(runs).map(({ id, cells }) => [id, ...cells.map(({ score }) => score)]);
  if (rows.length === 0) return [];
  const table = markdownTable([['rule', ...runs.map(parserName)], ...rows]);
  return ['## By rule', 'Passed, of the cases that were run.', table];
}

function problemBlocks(run: Run): string[] {
  const blocks = [
    ...run.stale.map((entry) => `- ${escape(describeStale(entry))}`),
    ...run.results
      .filter(isFailure)
      .flatMap((result) => [`### ${escape(heading(result))}`, code(explain(result))]),
  ];
  return blocks.length === 0 ? [] : [`## ${escape(runName(run))}`, ...blocks];
}

export function toMarkdown({ runs }: Report): string {
  const blocks = [
    '# getopt conformance',
    FAIRNESS,
    '## Totals',
    summaryTable(runs),
    ...runs.flatMap(describeScores),
    ...runs.flatMap(causeBlocks),
    ...ruleBlocks(runs),
    ...runs.flatMap(problemBlocks),
  ];
  return `${blocks.join('\n\n')}\n`;
}

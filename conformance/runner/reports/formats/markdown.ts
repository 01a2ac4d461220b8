import { isFailure, summarize } from '../report';
import type { Report, Run } from '../report';
import { byRule } from './by-rule';
import {
  FAIRNESS,
  describeStale,
  explain,
  heading,
  parserName,
  printable,
  runName,
  score,
  summaryRows,
} from './phrases';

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

function problemBlocks(run: Run): string[] {
  const blocks = [
    ...run.stale.map((entry) => `- ${escape(describeStale(entry))}`),
    // Indented code has no closing fence that the text could imitate.
    ...run.results.filter(isFailure).flatMap((result) => [
      `### ${escape(heading(result))}`,
      explain(result)
        .map((line) => `    ${line}`)
        .join('\n'),
    ]),
  ];
  return blocks.length === 0 ? [] : [`## ${escape(runName(run))}`, ...blocks];
}

export function toMarkdown({ runs }: Report): string {
  const rows = byRule(runs).map(({ id, results }) => [
    id,
    ...results.map((each) => score(summarize(each))),
  ]);
  const blocks = [
    '# getopt conformance',
    FAIRNESS,
    summaryTable(runs),
    '## By rule',
    'Passed, of the cases that were run.',
    markdownTable([['rule', ...runs.map(parserName)], ...rows]),
    ...runs.flatMap(problemBlocks),
  ];
  return `${blocks.join('\n\n')}\n`;
}

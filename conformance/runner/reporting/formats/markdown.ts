import { isFailure } from '../../judging/results';
import type { Report, Run } from '../../judging/results';
import { printable } from '../../support/phrasing';
import { caseDetails, caseHeading } from '../describe-case';
import {
  INTRODUCTION,
  NO_DIFFERENCE,
  describeStale,
  openingStatements,
  parserName,
  runName,
  summaryRows,
} from '../describe-run';
import { sectionsOf } from '../findings';
import type { Section } from '../findings';
import { SCORE_EXPLANATION, ruleRows } from '../rule-scores';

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

/** Indented code is used because it has no closing fence that the text could imitate. */
function code(lines: readonly string[]): string {
  return lines.map((line) => `    ${printable(line)}`).join('\n');
}

function bulletList(items: readonly string[]): string {
  return items.map((item) => `- ${escape(item)}`).join('\n');
}

function sectionBlocks({ title, findings, advice = '' }: Section): string[] {
  const hasExamples = findings.some(({ example }) => example.length > 0);
  const body = hasExamples
    ? findings.flatMap(({ summary, example }) => [escape(summary), code(example)])
    : [bulletList(findings.map(({ summary }) => summary))];
  return [`### ${escape(title)}`, ...body, escape(advice)];
}

function findingBlocks(run: Run): string[] {
  const sections = sectionsOf(run.results, run.suite);
  return [
    `## ${escape(runName(run))}`,
    ...openingStatements(run).flatMap(({ text, points }) => [escape(text), bulletList(points)]),
    ...(sections.length > 0 ? sections.flatMap(sectionBlocks) : [NO_DIFFERENCE]),
    ...(run.stale.length > 0
      ? ['### Known failures', bulletList(run.stale.map(describeStale))]
      : []),
  ];
}

function ruleBlocks(runs: readonly Run[]): string[] {
  const rows = ruleRows(runs).map(({ id, text, scores }) => [
    id,
    ...scores.map(({ label }) => label),
    text,
  ]);
  if (rows.length === 0) return [];
  const table = markdownTable([['rule', ...runs.map(parserName), 'description'], ...rows]);
  return ['## Scores by rule', SCORE_EXPLANATION, table];
}

function failureBlocks(run: Run): string[] {
  const blocks = run.results
    .filter(isFailure)
    .flatMap((result) => [
      `### ${escape(caseHeading(result))}`,
      code(caseDetails(result, run.suite)),
    ]);
  return blocks.length === 0 ? [] : [`## All failures of ${escape(runName(run))}`, ...blocks];
}

export function toMarkdown({ runs }: Report): string {
  const totals = ['## Totals', summaryTable(runs)];
  const findings = runs.flatMap(findingBlocks);
  const blocks = [
    '# getopt conformance',
    INTRODUCTION,
    // A comparison of several parsers starts with its table, and a single run with its verdicts.
    ...(runs.length > 1 ? [...totals, ...findings] : [...findings, ...totals]),
    ...ruleBlocks(runs),
    ...runs.flatMap(failureBlocks),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

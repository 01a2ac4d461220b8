// Writes one self-contained page. It needs no script, because <details> elements expand by themselves.
import type { CaseResult, Report, Run } from '../../judging/results';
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
import type { Statement } from '../describe-run';
import { sectionsOf } from '../findings';
import type { Finding, Section } from '../findings';
import { SCORE_EXPLANATION, ruleRows } from '../rule-scores';
import type { RuleRow, RuleScore } from '../rule-scores';
import { STYLE } from './html-style';
import { escapeMarkup } from './markup';

/** With more parsers than this, the names above the rule scores are written vertically. */
const MAX_WIDE_COLUMNS = 4;

function element(tag: string, text: string | number): string {
  return `<${tag}>${escapeMarkup(String(text))}</${tag}>`;
}

function totals(runs: readonly Run[]): string {
  const row = (tag: string, cells: (string | number)[]): string =>
    `<tr>${cells.map((cell) => element(tag, cell)).join('')}</tr>`;
  const [head, ...body] = summaryRows(runs);
  const rows = [row('th', head), ...body.map((cells) => row('td', cells))];
  return `<h2>Totals</h2>\n<table>${rows.join('\n')}</table>`;
}

function failureBoxes(failures: readonly CaseResult[], { suite }: Run): string {
  const box = (failure: CaseResult): string => {
    const lines = caseDetails(failure, suite).map(escapeMarkup);
    return `<pre>${element('b', caseHeading(failure))}\n${lines.join('\n')}</pre>`;
  };
  return failures.map(box).join('\n');
}

function statement({ text, points }: Statement): string {
  const items = points.map((point) => element('li', point)).join('');
  return `<p class="verdict">${escapeMarkup(text)}</p>${items && `<ul>${items}</ul>`}`;
}

function finding({ summary, example, failures }: Finding, run: Run): string {
  const label = element('span', summary) + example.map((line) => element('code', line)).join('');
  return `<details><summary class="finding">${label}</summary>${failureBoxes(failures, run)}</details>`;
}

function section({ class: name, title, findings, advice }: Section, run: Run): string {
  const parts = [element('h3', title), ...findings.map((each) => finding(each, run))];
  if (advice) parts.push(element('p', advice));
  return `<section class="${name}">${parts.join('\n')}</section>`;
}

function findingsOf(run: Run): string {
  const sections = sectionsOf(run.results, run.suite).map((each) => section(each, run));
  return [
    element('h2', runName(run)),
    ...openingStatements(run).map(statement),
    ...(sections.length > 0 ? sections : [element('p', NO_DIFFERENCE)]),
    ...run.stale.map((entry) => element('p', describeStale(entry))),
  ].join('\n');
}

function scoreCell({ label, description, share }: RuleScore): string {
  return `<span class="${share}" title="${escapeMarkup(description)}">${label}</span>`;
}

function scoreDetails({ description, violations }: RuleScore, run: Run): string {
  if (description === '') return '';
  return element('div', `${parserName(run)}: ${description}`) + failureBoxes(violations, run);
}

function ruleDetails({ id, text, scores }: RuleRow, runs: readonly Run[]): string {
  const label = `<span>${element('b', id)} ${escapeMarkup(text)}</span>`;
  const details = runs.map((run, index) => scoreDetails(scores[index], run));
  return `<details id="${id}"><summary class="row">${label}${scores.map(scoreCell).join('')}</summary>
<div class="cases">${details.join('\n')}</div></details>`;
}

function ruleMatrix(runs: readonly Run[]): string {
  const rows = ruleRows(runs).map((row) => ruleDetails(row, runs));
  if (rows.length === 0) return '';
  const isCrowded = runs.length > MAX_WIDE_COLUMNS;
  const nameLength = Math.max(9, ...runs.map(({ name }) => name.length + 2));
  const columnWidth = isCrowded ? 3.5 : nameLength * 0.55;
  return `<h2>Scores by rule</h2>
${element('p', `${SCORE_EXPLANATION} Click a rule to see its failures.`)}
<div class="matrix${isCrowded ? ' crowded' : ''}" style="--runs: ${runs.length}; --width: ${columnWidth}rem">
<div class="row head"><span>rule</span>${runs.map(({ name }) => element('span', name)).join('')}</div>
${rows.join('\n')}
</div>`;
}

export function toHtml({ runs }: Report): string {
  const findings = runs.map(findingsOf);
  // A comparison of several parsers starts with its table, and a single run with its verdicts.
  const body = runs.length > 1 ? [totals(runs), ...findings] : [...findings, totals(runs)];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>getopt conformance</title>
<style>${STYLE}</style>
<h1>getopt conformance</h1>
${element('p', `${INTRODUCTION} Click a finding to see its cases.`)}
${body.join('\n')}
${ruleMatrix(runs)}
</html>
`;
}

// One page with no script and no outside file: <details> does the opening.
import { isFailure, summarize } from '../../judging/results';
import type { CaseResult, Report, Run } from '../../judging/results';
import { byCause, describeCause } from '../findings';
import type { CauseGroup } from '../findings';
import { byRule } from '../rule-scores';
import type { Cell, RuleRow } from '../rule-scores';
import { STYLE } from './html-style';
import {
  FAIRNESS,
  NO_DIFFERENCE,
  counts,
  describeInput,
  describeScores,
  describeStale,
  escapeMarkup,
  explain,
  heading,
  parserName,
  runName,
  summaryRows,
} from '../describe-case';

function element(tag: string, text: string | number): string {
  return `<${tag}>${escapeMarkup(String(text))}</${tag}>`;
}

function summaryTable(runs: readonly Run[]): string {
  const row = (tag: string, cells: (string | number)[]): string =>
    `<tr>${cells.map((cell) => element(tag, cell)).join('')}</tr>`;
  const [head, ...body] = summaryRows(runs);
  return `<table>${row('th', head)}${body.map((cells) => row('td', cells)).join('\n')}</table>`;
}

function failure(result: CaseResult): string {
  const lines = explain(result).map(escapeMarkup).join('\n');
  return `<pre>${element('b', heading(result))}\n${lines}</pre>`;
}

function causeDetails(group: CauseGroup): string {
  const [line, tables = ''] = describeInput(group.failures[0].input);
  const label = `${element('span', describeCause(group))}<span>${element('code', line)} ${element('small', tables)}</span>`;
  return `<details><summary class="cause">${label}</summary>${group.failures.map(failure).join('\n')}</details>`;
}

function differences(run: Run): string {
  const causes = byCause(run.results).map(causeDetails);
  return [
    element('h3', runName(run)),
    element('p', `${counts(run.summary)}.${causes.length > 0 ? '' : ` ${NO_DIFFERENCE}`}`),
    ...describeScores(run).map((line) => element('p', line)),
    ...causes,
    ...run.stale.map((entry) => element('p', describeStale(entry))),
  ].join('\n');
}

function scoreCell({ results, score, passed }: Cell): string {
  return `<span class="${passed ?? 'unrun'}" title="${counts(summarize(results))}">${score}</span>`;
}

function parserDetails(run: Run, { results }: Cell): string {
  if (results.length === 0) return '';
  const line = element('div', `${parserName(run)}: ${counts(summarize(results))}`);
  return line + results.filter(isFailure).map(failure).join('\n');
}

function ruleDetails({ id, text, cells }: RuleRow, runs: readonly Run[]): string {
  const label = `<span>${element('b', id)} ${escapeMarkup(text)}</span>`;
  const parsers = runs.map((run, index) => parserDetails(run, cells[index]));
  return `<details id="${id}"><summary class="row">${label}${cells.map(scoreCell).join('')}</summary>
<div class="cases">${parsers.join('\n')}</div></details>`;
}

function matrix(runs: readonly Run[]): string {
  const rows = byRule(runs).map((row) => ruleDetails(row, runs));
  if (rows.length === 0) return '';
  // Names stay whole: a few get columns as wide as they are, and many are set on end.
  const isCrowded = runs.length > 4;
  const width = Math.max(9, ...runs.map(({ name }) => (isCrowded ? 0 : name.length + 2)));
  return `<h2>By rule</h2>
<p>Passed, of the cases that were run. Open a rule for its failures.</p>
<div class="matrix${isCrowded ? ' crowded' : ''}" style="--runs: ${runs.length}; --width: ${isCrowded ? 3.5 : width * 0.55}rem">
<div class="row head"><span>rule</span>${runs.map(({ name }) => element('span', name)).join('')}</div>
${rows.join('\n')}
</div>`;
}

export function toHtml({ runs }: Report): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>getopt conformance</title>
<style>${STYLE}</style>
<h1>getopt conformance</h1>
${element('p', FAIRNESS)}
<h2>Totals</h2>
${summaryTable(runs)}
<h2>How ${runs.length > 1 ? 'each parser' : 'the parser'} differs</h2>
${runs.map(differences).join('\n')}
${matrix(runs)}
</html>
`;
}

// One page with no script and no outside file: <details> does the opening.
import { isFailure, summarize } from '../report';
import type { CaseResult, Report, Run } from '../report';
import { byRule } from './by-rule';
import type { RuleRow } from './by-rule';
import { STYLE } from './html-style';
import {
  FAIRNESS,
  counts,
  describeStale,
  escapeMarkup,
  explain,
  heading,
  parserName,
  score,
  summaryRows,
} from './phrases';

function element(tag: string, text: string | number): string {
  return `<${tag}>${escapeMarkup(String(text))}</${tag}>`;
}

function summaryTable(runs: readonly Run[]): string {
  const row = (tag: string, cells: (string | number)[]): string =>
    `<tr>${cells.map((cell) => element(tag, cell)).join('')}</tr>`;
  const [head, ...body] = summaryRows(runs);
  return `<table>${row('th', head)}${body.map((cells) => row('td', cells)).join('\n')}</table>`;
}

function scoreCell(results: readonly CaseResult[]): string {
  const summary = summarize(results);
  const failures = summary.failed + summary.errored;
  const shade =
    summary.passed === 0 ? (failures === 0 ? '' : 'none') : failures === 0 ? 'all' : 'some';
  return `<span class="${shade}" title="${counts(summary)}">${score(summary)}</span>`;
}

function failure(result: CaseResult): string {
  const lines = explain(result).map(escapeMarkup).join('\n');
  return `<details>${element('summary', heading(result))}<pre>${lines}</pre></details>`;
}

function parserDetails(run: Run, results: readonly CaseResult[]): string {
  if (results.length === 0) return '';
  const line = `${parserName(run)}: ${counts(summarize(results))}`;
  const failures = results.filter(isFailure).map(failure);
  if (failures.length === 0) return element('div', line);
  return `<details>${element('summary', line)}${failures.join('\n')}</details>`;
}

function ruleDetails({ id, text, results }: RuleRow, runs: readonly Run[]): string {
  const label = `<span>${element('b', id)} ${escapeMarkup(text)}</span>`;
  const parsers = runs.map((run, index) => parserDetails(run, results[index]));
  return `<details id="${id}"><summary class="row">${label}${results.map(scoreCell).join('')}</summary>
<div class="cases">${parsers.join('\n')}</div></details>`;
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
${summaryTable(runs)}
${runs.flatMap(({ stale }) => stale.map((entry) => element('p', describeStale(entry)))).join('\n')}
<h2>By rule</h2>
<p>Passed, of the cases that were run. Open a rule for its failures.</p>
<div class="matrix" style="--runs: ${runs.length}">
<div class="row head"><span>rule</span>${runs.map(({ name }) => element('span', name)).join('')}</div>
${byRule(runs)
  .map((row) => ruleDetails(row, runs))
  .join('\n')}
</div>
</html>
`;
}

import type { CaseResult, Report } from '../report';
import { counts, describeStale, explain, printable, runName } from './phrases';

const escape = (text: string): string => printable(text).replace(/[\\#]/g, '\\$&');

type Point = [isOk: boolean, description: string, ...diagnostics: string[]];

function pointFor(result: CaseResult, prefix: string): Point {
  const name = escape(`${prefix}${result.id}: ${result.title}`);
  if (result.status === 'passed') return [true, name];
  if (result.status === 'skipped') return [true, `${name} # SKIP ${escape(result.reason)}`];
  const details = explain(result).map((line) => `  ${line}`);
  const yaml = ['---', `status: ${result.status}`, 'details: |', ...details, '...'];
  return [false, result.known ? `${name} # TODO known failure` : name, ...yaml];
}

export function toTap({ runs, summary }: Report): string {
  const points = runs.flatMap((run) => [
    ...run.results.map((result) => pointFor(result, runs.length > 1 ? `${runName(run)} ` : '')),
    ...run.stale.map((entry): Point => [false, escape(describeStale(entry))]),
  ]);
  const lines = points.flatMap(([isOk, description, ...diagnostics], index) => [
    `${isOk ? 'ok' : 'not ok'} ${index + 1} - ${description}`,
    ...diagnostics.map((line) => `  ${line}`),
  ]);
  return ['TAP version 13', `1..${points.length}`, ...lines, `# ${counts(summary)}`, ''].join('\n');
}

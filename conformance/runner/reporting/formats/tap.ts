import { SHOWS_NOTHING, showsNothing } from '../../judging/results';
import type { CaseResult, Report } from '../../judging/results';
import {
  counts,
  describeScores,
  describeStale,
  excuseFor,
  explain,
  printable,
  runName,
} from '../describe-case';
import { causeLines } from './text';

const escape = (text: string): string => printable(text).replace(/[\\#]/g, '\\$&');

type Point = [isOk: boolean, description: string, ...diagnostics: string[]];

function pointFor(result: CaseResult, prefix: string): Point {
  const name = escape(`${prefix}${result.id}: ${result.title}`);
  if (result.status === 'passed') return [true, name];
  if (result.status === 'skipped') return [true, `${name} # SKIP ${escape(result.reason)}`];
  const details = explain(result).map((line) => `  ${line}`);
  const yaml = ['---', `status: ${result.status}`, 'details: |', ...details, '...'];
  const excuse = excuseFor(result);
  return [false, excuse === null ? name : `${name} # TODO ${excuse}`, ...yaml];
}

export function toTap({ runs, summary }: Report): string {
  const points = runs.flatMap((run) => [
    ...run.results.map((result) => pointFor(result, runs.length > 1 ? `${runName(run)} ` : '')),
    ...run.stale.map((entry): Point => [false, escape(describeStale(entry))]),
    ...(showsNothing(run) ? [[false, SHOWS_NOTHING] satisfies Point] : []),
  ]);
  const lines = points.flatMap(([isOk, description, ...diagnostics], index) => [
    `${isOk ? 'ok' : 'not ok'} ${index + 1} - ${description}`,
    ...diagnostics.map((line) => `  ${line}`),
  ]);
  const causes = runs
    .flatMap((run) => [...describeScores(run), ...causeLines(run)])
    .map((line) => `# ${printable(line)}`);
  return [
    'TAP version 13',
    `1..${points.length}`,
    ...causes,
    ...lines,
    `# ${counts(summary)}`,
    '',
  ].join('\n');
}

// Writes the Test Anything Protocol, version 13.
import { skippedEverything } from '../../judging/results';
import type { CaseResult, Report, Run } from '../../judging/results';
import { printable } from '../../support/phrasing';
import { caseDetails, exemptionOf, indent } from '../describe-case';
import { ALL_SKIPPED, describeCounts, describeStale, runName } from '../describe-run';
import { findingBlocks } from './text';

interface TestPoint {
  isOk: boolean;
  description: string;
  yaml?: string[];
}

function escape(text: string): string {
  return printable(text).replace(/[\\#]/g, '\\$&');
}

function pointFor(result: CaseResult, { suite }: Run, prefix: string): TestPoint {
  const name = escape(`${prefix}${result.id}: ${result.title}`);
  if (result.status === 'passed') return { isOk: true, description: name };
  if (result.status === 'skipped') {
    return { isOk: true, description: `${name} # SKIP ${escape(result.reason)}` };
  }
  const exemption = exemptionOf(result);
  const details = caseDetails(result, suite).map(indent);
  return {
    isOk: false,
    description: exemption === null ? name : `${name} # TODO ${exemption}`,
    yaml: [
      '---',
      `status: ${result.status}`,
      `class: ${result.class}`,
      'details: |',
      ...details,
      '...',
    ],
  };
}

export function toTap({ runs, summary }: Report): string {
  const points = runs.flatMap((run): TestPoint[] => [
    ...run.results.map((result) =>
      pointFor(result, run, runs.length > 1 ? `${runName(run)} ` : ''),
    ),
    ...run.stale.map((entry) => ({ isOk: false, description: escape(describeStale(entry)) })),
    ...(skippedEverything(run) ? [{ isOk: false, description: ALL_SKIPPED }] : []),
  ]);
  const lines = points.flatMap(({ isOk, description, yaml = [] }, index) => [
    `${isOk ? 'ok' : 'not ok'} ${index + 1} - ${description}`,
    ...yaml.map(indent),
  ]);
  const comments = runs
    .flatMap((run) => findingBlocks(run).flat())
    .map((line) => `# ${printable(line)}`);
  const totals = `# ${describeCounts(summary)}`;
  return ['TAP version 13', `1..${points.length}`, ...comments, ...lines, totals, ''].join('\n');
}

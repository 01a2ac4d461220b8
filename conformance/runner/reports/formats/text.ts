import { isFailure } from '../report';
import type { Report, Run } from '../report';
import { counts, describeStale, explain, heading, printable, runName } from './phrases';

function failureLines({ results }: Run): string[] {
  return results
    .filter((result) => isFailure(result) && !result.known)
    .flatMap((result) => [heading(result), ...explain(result).map((line) => `  ${line}`), '']);
}

function summaryLines(run: Run): string[] {
  const skips = new Map<string, number>();
  for (const result of run.results) {
    if (result.status === 'skipped') skips.set(result.reason, (skips.get(result.reason) ?? 0) + 1);
  }
  const known = run.results.filter((result) => result.known).length;
  return [
    `${runName(run)}: ${counts(run.summary)}`,
    ...(known > 0 ? [`  known failures: ${known}`] : []),
    ...[...skips].map(([reason, count]) => `  ${count} skipped: ${reason}`),
    ...run.stale.map((entry) => `  ${describeStale(entry)}`),
    ...(run.summary.skipped === run.results.length
      ? ['  every case was skipped, which shows nothing']
      : []),
  ];
}

export function toText({ runs }: Report): string {
  const details = runs.flatMap((run) => {
    const lines = failureLines(run);
    return runs.length > 1 && lines.length > 0 ? [`== ${runName(run)}`, '', ...lines] : lines;
  });
  return [...details, ...runs.flatMap(summaryLines)].map((line) => `${printable(line)}\n`).join('');
}

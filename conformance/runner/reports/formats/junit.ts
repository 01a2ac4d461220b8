import type { CaseResult, Report, Run } from '../report';
import { describeStale, escapeMarkup, explain, runName } from './phrases';

interface TestCase {
  classname: string;
  name: string;
  problem?: { tag: 'failure' | 'error' | 'skipped'; message: string; lines?: string[] };
}

function problemOf(result: CaseResult): TestCase['problem'] {
  if (result.status === 'passed') return undefined;
  if (result.status === 'skipped') return { tag: 'skipped', message: result.reason };
  // JUnit has no expected failure, and a <failure> would turn the user's build red.
  if (result.known) return { tag: 'skipped', message: 'known failure', lines: explain(result) };
  const tag = result.status === 'failed' ? 'failure' : 'error';
  return { tag, message: result.title, lines: explain(result) };
}

function testCasesOf({ results, stale }: Run): TestCase[] {
  return [
    ...results.map((result) => ({
      classname: result.topic,
      name: result.id,
      problem: problemOf(result),
    })),
    ...stale.map((entry) => ({
      classname: 'known-failures',
      name: entry.id,
      problem: { tag: 'failure' as const, message: describeStale(entry) },
    })),
  ];
}

function totals(cases: readonly TestCase[]): string {
  const count = (tag: string): number => cases.filter(({ problem }) => problem?.tag === tag).length;
  return `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function toElement({ classname, name, problem }: TestCase): string {
  const start = `    <testcase classname="${escapeMarkup(classname)}" name="${escapeMarkup(name)}"`;
  if (problem === undefined) return `${start}/>`;
  const { tag, message, lines = [] } = problem;
  const body = lines.map(escapeMarkup).join('\n');
  return `${start}><${tag} message="${escapeMarkup(message)}">${body}</${tag}></testcase>`;
}

export function toJunit({ runs }: Report): string {
  const suites = runs.map(testCasesOf);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="getopt-conformance" ${totals(suites.flat())}>`,
    ...suites.flatMap((cases, index) => [
      `  <testsuite name="${escapeMarkup(runName(runs[index]))}" ${totals(cases)}>`,
      ...cases.map(toElement),
      '  </testsuite>',
    ]),
    '</testsuites>',
    '',
  ].join('\n');
}

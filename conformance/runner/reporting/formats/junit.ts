// Writes JUnit XML, in the form that Jenkins accepts.
import type { Suite } from '../../cases/case';
import { skippedEverything } from '../../judging/results';
import type { CaseResult, Report, Run } from '../../judging/results';
import { caseDetails, exemptionOf } from '../describe-case';
import { ALL_SKIPPED, describeStale, runName } from '../describe-run';
import { escapeMarkup } from './markup';

interface TestCase {
  classname: string;
  name: string;
  problem?: { tag: 'failure' | 'error' | 'skipped'; message: string; lines?: string[] };
}

function problemOf(result: CaseResult, suite: Suite): TestCase['problem'] {
  if (result.status === 'passed') return undefined;
  if (result.status === 'skipped') return { tag: 'skipped', message: result.reason };
  // JUnit has no expected failure, and a <failure> would fail the user's build.
  const exemption = exemptionOf(result);
  if (exemption !== null)
    return { tag: 'skipped', message: exemption, lines: caseDetails(result, suite) };
  const tag = result.status === 'failed' ? 'failure' : 'error';
  return { tag, message: result.title, lines: caseDetails(result, suite) };
}

const NOTHING_TESTED: TestCase = {
  classname: 'run',
  name: 'any case',
  problem: { tag: 'failure', message: ALL_SKIPPED },
};

function testCasesOf(run: Run): TestCase[] {
  const { results, stale, seed, summary } = run;
  // Jenkins treats a report with no test as a failure.
  if (seed !== undefined && results.length === 0 && summary.passed > 0) {
    return [{ classname: 'fuzz', name: `${summary.passed} generated cases` }];
  }
  return [
    ...results.map((result) => ({
      classname: result.topic,
      name: result.id,
      problem: problemOf(result, run.suite),
    })),
    ...stale.map((entry) => ({
      classname: 'known-failures',
      name: entry.id,
      problem: { tag: 'failure' as const, message: describeStale(entry) },
    })),
    ...(skippedEverything(run) ? [NOTHING_TESTED] : []),
  ];
}

function count(cases: readonly TestCase[], tag: string): number {
  return cases.filter(({ problem }) => problem?.tag === tag).length;
}

/** This omits `skipped`, which Jenkins's schema allows only on a <testsuite>. */
function totals(cases: readonly TestCase[]): string {
  return `tests="${cases.length}" failures="${count(cases, 'failure')}" errors="${count(cases, 'error')}"`;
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
      `  <testsuite name="${escapeMarkup(runName(runs[index]))}" ${totals(cases)} skipped="${count(cases, 'skipped')}">`,
      ...cases.map(toElement),
      '  </testsuite>',
    ]),
    '</testsuites>',
    '',
  ].join('\n');
}

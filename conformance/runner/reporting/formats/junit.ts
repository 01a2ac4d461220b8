import { SHOWS_NOTHING, showsNothing } from '../../judging/results';
import type { CaseResult, Report, Run } from '../../judging/results';
import { describeStale, escapeMarkup, excuseFor, explain, runName } from '../describe-case';

interface TestCase {
  classname: string;
  name: string;
  problem?: { tag: 'failure' | 'error' | 'skipped'; message: string; lines?: string[] };
}

function problemOf(result: CaseResult): TestCase['problem'] {
  if (result.status === 'passed') return undefined;
  if (result.status === 'skipped') return { tag: 'skipped', message: result.reason };
  // JUnit has no expected failure, and a <failure> would turn the user's build red.
  const excuse = excuseFor(result);
  if (excuse !== null) return { tag: 'skipped', message: excuse, lines: explain(result) };
  const tag = result.status === 'failed' ? 'failure' : 'error';
  return { tag, message: result.title, lines: explain(result) };
}

const NOTHING: TestCase = {
  classname: 'run',
  name: 'any case',
  problem: { tag: 'failure', message: SHOWS_NOTHING },
};

function testCasesOf(run: Run): TestCase[] {
  const { results, stale, seed, summary } = run;
  // Jenkins takes a report with no test for a failure.
  if (seed !== undefined && results.length === 0 && summary.passed > 0) {
    return [{ classname: 'fuzz', name: `${summary.passed} generated cases` }];
  }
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
    ...(showsNothing(run) ? [NOTHING] : []),
  ];
}

function count(cases: readonly TestCase[], tag: string): number {
  return cases.filter(({ problem }) => problem?.tag === tag).length;
}

/** Without `skipped`, which Jenkins's schema allows only on a <testsuite>. */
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

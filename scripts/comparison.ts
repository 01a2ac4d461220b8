// Writes the tables of docs/comparison.md, and reports/comparison.html.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import type { Level } from '../conformance/protocol';
import { AdapterConnection } from '../conformance/runner/running/adapter-parser';
import { ADAPTER_NAMES, commandFor } from '../conformance/runner/running/built-in-adapters';
import { openGetoptProgram } from '../conformance/runner/running/getopt-program';
import { loadCases } from '../conformance/runner/cases/load';
import { toHtml } from '../conformance/runner/reporting/formats/html';
import { summaryTable } from '../conformance/runner/reporting/formats/markdown';
import { reportOf } from '../conformance/runner/judging/results';
import type { Run } from '../conformance/runner/judging/results';
import { runCases } from '../conformance/runner/judging/corpus-run';
import type { DialectName } from '../lib';
import { writeSections } from './generated-sections';
import { functionIn, standalone } from './sh-programs';
import { systemProgram } from './system-program';

const TIMEOUT_SECONDS = 5;
const cases = loadCases();

/** musl's loader and BusyBox print their versions only in their usage text. */
function versionFrom(command: string): string | null {
  const text = execFileSync('sh', ['-c', `${command} 2>&1 || true`], { encoding: 'utf8' });
  return /\d+\.\d+\.\d+/.exec(text)?.[0] ?? null;
}

async function runAdapters(
  names: readonly string[],
  dialect: DialectName,
  level: Level,
): Promise<Run[]> {
  const runs: Run[] = [];
  for (const name of names) {
    const connection = await AdapterConnection.open({ command: commandFor(name) }, TIMEOUT_SECONDS);
    const parser = connection.parserFor(dialect);
    const run = await runCases(parser, cases, level);
    await parser.finish();
    runs.push(name === 'musl' ? { ...run, version: versionFrom('/lib/ld-musl-*.so.1') } : run);
  }
  return runs;
}

async function runCommands(): Promise<Run[]> {
  const programs = {
    'getopt-long': 'bin/getopt',
    'getopt-long, standalone in sh': standalone(),
    'getopt-long, the function in bash': functionIn('bash'),
    'util-linux': systemProgram('getopt'),
    BusyBox: systemProgram('busybox'),
  };
  const runs: Run[] = [];
  for (const [name, program] of Object.entries(programs)) {
    const run = await runCases(await openGetoptProgram(program, TIMEOUT_SECONDS), cases);
    runs.push({ ...run, name, version: name === 'BusyBox' ? versionFrom('busybox') : run.version });
  }
  return runs;
}

async function main(): Promise<void> {
  const outcomes = await runAdapters(ADAPTER_NAMES, 'gnu', 'outcome');
  outcomes.sort((one, other) => other.summary.passed - one.summary.passed);
  const traces = [
    ...(await runAdapters(['self', 'libc'], 'gnu', 'messages')),
    ...(await runAdapters(['self', 'musl'], 'musl', 'messages')),
  ];
  const illumos = await runAdapters(['self', 'posix-getopt'], 'illumos', 'messages');
  const commands = await runCommands();
  await writeSections('docs/comparison.md', {
    outcomes: summaryTable(outcomes),
    traces: summaryTable(traces),
    illumos: summaryTable(illumos),
    commands: summaryTable(commands),
  });
  mkdirSync('reports', { recursive: true });
  writeFileSync('reports/comparison.html', toHtml(reportOf(outcomes)));
  writeFileSync('reports/commands.html', toHtml(reportOf(commands)));
}

void main();

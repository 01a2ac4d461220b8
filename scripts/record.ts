// Records the expectations whose source is glibc, musl or util-linux, by running those programs.
// With --check it changes nothing, and fails if any differs from what is stored.
import { readFileSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { format, resolveConfig } from 'prettier';
import type { ScanResult } from '../conformance/protocol';
import { AdapterSession } from '../conformance/runner/running/adapter-session';
import { commandFor } from '../conformance/runner/running/built-in-adapters';
import { callGetopt } from '../conformance/runner/running/call-getopt';
import { expectedIn, isCommandCase } from '../conformance/runner/cases/case';
import type { Case, CaseFile, CommandCase, ScanCase } from '../conformance/runner/cases/case';
import { valueIn } from '../conformance/runner/cases/dialect-keys';
import { BUILT_IN_CASES, caseFilesIn } from '../conformance/runner/cases/load';
import { toRequest } from '../conformance/runner/cases/request';
import type { DialectName } from '../lib';
import { messageOf } from '../lib/host/message-of';
import { defineOptions } from '../lib/options';
import { storedForm, storedOutcome } from './stored-form';
import { systemProgram } from './system-program';

const SECONDS = 10;

const { options, operands } = defineOptions({
  name: 'record',
  operands: [
    { name: 'path', optional: true, help: 'a case file or directory; the corpus by default' },
  ],
  options: { check: { help: 'only compare' } },
}).main();
const glibc = new AdapterSession(commandFor('libc'), SECONDS);
const libraries = new Map([
  ['glibc', glibc],
  ['musl', new AdapterSession(commandFor('musl'), SECONDS)],
]);
const utilLinux = systemProgram('getopt');

function libraryOf({ source }: ScanCase, dialect: string): AdapterSession | undefined {
  return libraries.get(valueIn(source, dialect) as string);
}

async function recordScan(testCase: ScanCase): Promise<ScanCase['expected']> {
  const results: [DialectName, ScanResult][] = [];
  for (const dialect of testCase.dialects as DialectName[]) {
    const request = toRequest(testCase.input, dialect, 'messages', 0);
    const answer =
      (await libraryOf(testCase, dialect)?.ask(request)) ?? expectedIn(testCase, dialect);
    if (!('outcome' in answer)) throw new Error(`${testCase.id}: ${JSON.stringify(answer)}`);
    results.push([dialect, answer]);
  }
  // A case without a trace stays so. Its trace depends on the processor, or is unknown for a dialect.
  const wantsTrace = testCase.expected === undefined || testCase.expected.calls !== undefined;
  return wantsTrace ? storedForm(results) : { outcome: storedOutcome(results) };
}

async function recordCommand({ input, expected }: CommandCase): Promise<CommandCase['expected']> {
  const { stdout, stderr, status } = await callGetopt([utilLinux], input, SECONDS);
  const stdoutIncludes = expected?.stdoutIncludes;
  const isPartial = stdoutIncludes !== undefined && stdout.includes(stdoutIncludes);
  return { ...(isPartial ? { stdoutIncludes } : { stdout }), stderr, status };
}

function record(testCase: Case): Promise<Case['expected']> | null {
  if (isCommandCase(testCase))
    return testCase.source === 'util-linux' ? recordCommand(testCase) : null;
  return testCase.dialects.some((dialect) => libraryOf(testCase, dialect))
    ? recordScan(testCase)
    : null;
}

async function main(): Promise<void> {
  if ((await glibc.start()).name !== 'glibc') throw new Error('the C library is not glibc');
  const { stdout } = await callGetopt([utilLinux], { args: ['--version'] }, SECONDS);
  if (!stdout.startsWith('getopt from util-linux'))
    throw new Error(`${utilLinux} is not util-linux's`);

  const style = { ...(await resolveConfig(BUILT_IN_CASES)), parser: 'json' };
  let recorded = 0;
  let changed = 0;
  for (const path of caseFilesIn(operands[0] ?? BUILT_IN_CASES)) {
    const file = JSON.parse(readFileSync(path, 'utf8')) as CaseFile;
    const before = changed;
    for (const testCase of file.cases) {
      const expected = await record(testCase);
      if (expected !== null) recorded++;
      if (expected === null || isDeepStrictEqual(expected, testCase.expected)) continue;
      console.log(`differs: ${testCase.id}`);
      testCase.expected = expected;
      changed++;
    }
    if (changed > before && !options.check.given)
      writeFileSync(path, await format(JSON.stringify(file), style));
  }
  console.log(`${recorded} recorded, ${changed} different`);
  process.exit(options.check.given && changed > 0 ? 1 : 0);
}

main().catch((error) => {
  console.error(`record: ${messageOf(error)}`);
  process.exit(2);
});

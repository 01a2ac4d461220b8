// Records the GNU and getopt(1) expectations from the machine's glibc and util-linux.
// With --check it changes nothing, and fails if any differs from what is stored.
import { readFileSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { LEVELS } from '../conformance/protocol';
import { AdapterSession } from '../conformance/runner/subjects/adapter-session';
import { commandFor } from '../conformance/runner/subjects/built-in-adapters';
import { callGetopt } from '../conformance/runner/subjects/call-getopt';
import { expectedIn, isCommandCase } from '../conformance/runner/corpus/case';
import type { Case, CaseFile, CommandCase, ScanCase } from '../conformance/runner/corpus/case';
import { BUILT_IN_CASES, caseFilesIn } from '../conformance/runner/corpus/load';
import { messageOf } from '../conformance/runner/errors';
import { toRequest } from '../conformance/runner/subjects/request';
import { defineOptions } from '../lib/options';
import { storedForm } from './stored-form';
import { systemProgram } from './system-program';

const SECONDS = 10;

const { options, operands } = defineOptions({
  name: 'record',
  operands: [
    { name: 'path', optional: true, help: 'a case file or folder; the corpus by default' },
  ],
  options: { check: { help: 'only compare' } },
}).main();
const glibc = new AdapterSession(commandFor('libc'), SECONDS);
const utilLinux = systemProgram('getopt');

async function recordScan(each: ScanCase): Promise<ScanCase['expected']> {
  const answer = await glibc.ask(toRequest(each.input, 'gnu', LEVELS.at(-1)!, 0));
  if (!('outcome' in answer)) throw new Error(`${each.id}: ${JSON.stringify(answer)}`);
  return storedForm(
    answer,
    each.dialects.includes('illumos') ? expectedIn(each, 'illumos') : answer,
  );
}

async function recordCommand({ input, expected }: CommandCase): Promise<CommandCase['expected']> {
  const { stdout, stderr, status } = await callGetopt(utilLinux, input, SECONDS);
  const stdoutIncludes = expected?.stdoutIncludes;
  const isPartial = stdoutIncludes !== undefined && stdout.includes(stdoutIncludes);
  return { ...(isPartial ? { stdoutIncludes } : { stdout }), stderr, status };
}

function record(each: Case): Promise<Case['expected']> | null {
  if (isCommandCase(each)) return each.source === 'util-linux' ? recordCommand(each) : null;
  return each.source?.gnu === 'glibc' ? recordScan(each) : null;
}

async function main(): Promise<void> {
  if ((await glibc.greet()).name !== 'glibc') throw new Error('the C library is not glibc');
  const { stdout } = await callGetopt(utilLinux, { args: ['--version'] }, SECONDS);
  if (!stdout.includes('util-linux')) throw new Error(`${utilLinux} is not util-linux's`);

  const style = { ...(await resolveConfig(BUILT_IN_CASES)), parser: 'json' };
  let [recorded, changed] = [0, 0];
  for (const path of caseFilesIn(operands[0] ?? BUILT_IN_CASES)) {
    const file = JSON.parse(readFileSync(path, 'utf8')) as CaseFile;
    const before = changed;
    for (const each of file.cases) {
      const expected = await record(each);
      if (expected !== null) recorded++;
      if (expected === null || isDeepStrictEqual(expected, each.expected)) continue;
      console.log(`differs: ${each.id}`);
      each.expected = expected;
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

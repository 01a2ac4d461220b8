import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, node, scratch } from './programs';

/** Runs the runner with a long timeout, so that a busy machine causes no false hang. */
export function conformance(...[command, ...args]: string[]) {
  const timeout = command === 'run' || command === 'fuzz' ? ['--timeout=60'] : [];
  return node([
    join(ROOT, 'bin/getopt-conformance'),
    ...(command ? [command] : []),
    ...timeout,
    ...args,
  ]);
}

/** Runs cases, and returns the exit status with the first run of the JSON report. */
export function runJson(...args) {
  const { status, stdout, stderr } = conformance('run', '--format=json', ...args);
  if (stdout === '') throw new Error(stderr);
  return { status, ...JSON.parse(stdout).runs[0] };
}

export function fileWith(content, name = 'file.json') {
  const path = join(scratch(), name);
  writeFileSync(
    path,
    typeof content === 'string' || Buffer.isBuffer(content)
      ? content
      : JSON.stringify(content, null, 2),
  );
  return path;
}

/** Returns a case in which `word` is an operand. */
export const operandCase = (id, word, changes = {}) => ({
  id,
  title: 'An operand',
  rules: ['C4'],
  dialects: ['gnu'],
  input: { function: 'getopt', optstring: '', argv: ['prog', word] },
  expected: { outcome: { options: [], operands: [word], errors: [] } },
  ...changes,
});

export const caseFile = (...cases) => ({ formatVersion: 1, topic: 'own', cases });

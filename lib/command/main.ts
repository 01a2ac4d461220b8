import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { recoverArguments, wordsIn } from './bytes';
import { deliver } from './output';
import { STATUS } from './result';
import type { Result } from './result';
import { runGetopt } from './run';

/** The launcher pipes the words. Yarn starts Node itself, with the words as its arguments. */
function readArguments(): string[] | null {
  if (process.env.GETOPT_LONG_PIPED) return wordsIn(readFileSync(0));
  return recoverArguments(process.argv.slice(2), () => readFileSync('/proc/self/cmdline'));
}

function run(program: string): Result {
  const args = readArguments();
  if (args !== null) return runGetopt([program].concat(args), process.env);
  const problem =
    'an argument holds U+FFFD or bytes that are not UTF-8, and this system has no ' +
    '/proc/self/cmdline to read them from unchanged';
  return { stdout: '', stderr: `${program}: ${problem}\n`, status: STATUS.internal };
}

const program = basename(process.argv[1]);
// All is written by now, and Node's orderly ending would take longer than the parse.
process.exit(deliver(program, run(program)));

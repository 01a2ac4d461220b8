// The entry point of the getopt command in Node. launcher.sh starts it; Yarn starts it directly.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { recoverArguments, splitAtZeroBytes } from './bytes';
import { writeResult } from './output';
import { STATUS } from './result';
import type { Result } from './result';
import { runGetopt } from './run';

/** launcher.sh pipes the arguments to descriptor 2, and passes standard error as descriptor 0. */
const LAUNCHER = { argumentsDescriptor: 2, errorDescriptor: 0, statusOffset: 40 };
const STANDARD_ERROR = 2;

function answerLauncher(program: string): number {
  const args = splitAtZeroBytes(readFileSync(LAUNCHER.argumentsDescriptor));
  const result = runGetopt([program].concat(args), process.env);
  return LAUNCHER.statusOffset + writeResult(program, result, LAUNCHER.errorDescriptor);
}

function unreadableArguments(program: string): Result {
  const problem =
    'an argument contains U+FFFD or bytes that are not UTF-8, and this system has no ' +
    '/proc/self/cmdline from which to read the original bytes';
  return { stdout: '', stderr: `${program}: ${problem}\n`, status: STATUS.internal };
}

function answerDirectCall(program: string): number {
  const args = recoverArguments(process.argv.slice(2), () => readFileSync('/proc/self/cmdline'));
  const result =
    args === null ? unreadableArguments(program) : runGetopt([program].concat(args), process.env);
  return writeResult(program, result, STANDARD_ERROR);
}

const program = basename(process.argv[1]);
const status = process.env.GETOPT_LONG_PIPED ? answerLauncher(program) : answerDirectCall(program);
// Everything has been written, and Node's normal shutdown would take longer than the parse.
process.exit(status);

// Runs a getopt(1) executable once.
import { closeSync, openSync } from 'node:fs';
import { basename } from 'node:path';
import type { Result } from '../../../lib/command/result';
import type { CommandInput } from '../cases/case';
import { NoAnswer, UsageError } from '../support/errors';
import {
  TOO_MUCH_OUTPUT,
  OUTPUT_LIMIT,
  crashFrom,
  kill,
  neutralEnvironment,
  onChildEnd,
  start,
} from './process/child-process';

export const FULL_DISK = '/dev/full';

/** A script cannot be given an argv[0], so its own path in a message is replaced by "getopt". */
function withPlainName(stderr: string, program: string): string {
  return stderr.replace(
    /^(Try ')?(.*?)(: | --help')/gm,
    (whole, before = '', name: string, after) =>
      name === program || basename(name) === basename(program) ? `${before}getopt${after}` : whole,
  );
}

/** `command` is the program with any leading arguments. The promise may reject with a NoAnswer. */
export function callGetopt(
  command: readonly string[],
  input: CommandInput,
  seconds: number,
): Promise<Result> {
  const [program] = command;
  const stdout = input.fullDisk ? openSync(FULL_DISK, 'w') : 'pipe';
  const child = start([...command, ...input.args], {
    argv0: command.length === 1 ? 'getopt' : program,
    env: { ...neutralEnvironment(), LC_ALL: 'C', ...input.env },
    stdio: ['ignore', stdout, 'pipe'],
  });
  if (stdout !== 'pipe') closeSync(stdout);

  let timer: NodeJS.Timeout;
  return new Promise<Result>((resolve, reject) => {
    const printed = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.setEncoding('utf8').on('data', (text: string) => {
        printed[name] += text;
        if (printed[name].length > OUTPUT_LIMIT) reject(TOO_MUCH_OUTPUT);
      });
    }
    timer = setTimeout(
      () => reject(new NoAnswer('hang', `did not exit within ${seconds} s`)),
      seconds * 1000,
    );
    child.on('error', (error) =>
      reject(new UsageError(`'${program}' could not be started: ${error.message}`)),
    );
    onChildEnd(child, (status, signal) => {
      if (status === null) reject(crashFrom(status, signal));
      else
        resolve({ stdout: printed.stdout, stderr: withPlainName(printed.stderr, program), status });
    });
  }).finally(() => {
    clearTimeout(timer);
    kill(child);
  });
}

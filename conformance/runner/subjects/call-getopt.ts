// Runs a getopt(1) executable once.
import { closeSync, openSync } from 'node:fs';
import { basename } from 'node:path';
import type { Result } from '../../../lib/command/result';
import type { CommandInput } from '../corpus/case';
import { OUTPUT_LIMIT, describeEnd, kill, neutralEnvironment, onEnd, start } from './child';

export const FULL_DISK = '/dev/full';

/** A script never sees the argv[0] it is given, so its messages may name it by path or file name. */
function withPlainName(stderr: string, program: string): string {
  return stderr.replace(
    /^(Try ')?(.*?)(: | --help')/gm,
    (whole, before = '', name: string, after) =>
      name === program || basename(name) === basename(program) ? `${before}getopt${after}` : whole,
  );
}

/** Rejects with an Error that says what the program did, if it does not exit in good order. */
export function callGetopt(program: string, input: CommandInput, seconds: number): Promise<Result> {
  const stdout = input.fullDisk ? openSync(FULL_DISK, 'w') : 'pipe';
  const child = start([program, ...input.args], {
    argv0: 'getopt',
    env: { ...neutralEnvironment(), LC_ALL: 'C', ...input.env },
    stdio: ['ignore', stdout, 'pipe'],
  });
  if (stdout !== 'pipe') closeSync(stdout);

  let timer: NodeJS.Timeout;
  return new Promise<Result>((resolve, reject) => {
    const fail = (problem: string): void => reject(new Error(problem));
    const printed = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.setEncoding('utf8').on('data', (text: string) => {
        printed[name] += text;
        if (printed[name].length > OUTPUT_LIMIT)
          fail(`printed more than ${OUTPUT_LIMIT} characters`);
      });
    }
    timer = setTimeout(() => fail(`did not exit within ${seconds} s`), seconds * 1000);
    child.on('error', (error) => fail(`could not be started: ${error.message}`));
    onEnd(child, (status, signal) => {
      if (status === null) fail(describeEnd(status, signal));
      else
        resolve({ stdout: printed.stdout, stderr: withPlainName(printed.stderr, program), status });
    });
  }).finally(() => {
    clearTimeout(timer);
    kill(child);
  });
}

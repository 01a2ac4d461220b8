// Runs the cases of getopt(1) against an executable.
import { existsSync } from 'node:fs';
import type { CommandCase, CommandInput } from '../cases/case';
import { NoAnswer } from '../support/errors';
import { isLater } from '../support/versions';
import { FULL_DISK, callGetopt } from './call-getopt';
import type { Observation, ParserUnderTest } from './parser-under-test';
import { TimeoutLimit } from './process/timeout-limit';
import { splitWords } from './toolchain';

/** `program` is the name of a file, or a command with arguments, such as `busybox getopt`. */
export async function openGetoptProgram(
  program: string,
  timeoutSeconds: number,
): Promise<ParserUnderTest> {
  const command = existsSync(program) ? [program] : splitWords(program);

  async function observeOnce(input: CommandInput): Promise<Observation> {
    try {
      return { status: 'exited', result: await callGetopt(command, input, timeoutSeconds) };
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      return { status: 'errored', kind: error.kind, reason: `the command ${error.message}` };
    }
  }

  function observe(input: CommandInput, limit = new TimeoutLimit()): Promise<Observation> {
    return limit.runWithRetry(
      () => observeOnce(input),
      (observation) => observation.status === 'errored' && observation.kind === 'hang',
    );
  }

  const versionCall = await observe({ args: ['--version'] });
  const versionText = versionCall.status === 'exited' ? versionCall.result.stdout : '';
  const version = /\d+(\.\d+)+/.exec(versionText)?.[0] ?? null;
  // Our own command also names util-linux, but only later in the line.
  const isUtilLinux = version !== null && /^\S+ from util-linux/.test(versionText);
  const unknownFlagCall = await observe({ args: ['-U', '-o', '', '--'] });
  const hasUnknownFlag = unknownFlagCall.status === 'exited' && unknownFlagCall.result.status === 0;
  const timeouts = new TimeoutLimit();

  function reasonToSkip({ needs, input, before }: CommandCase): string | null {
    if (needs?.includes('unknown-flag') && !hasUnknownFlag) return 'needs -U';
    if (input.fullDisk && !existsSync(FULL_DISK)) return `needs ${FULL_DISK}`;
    const isOutdated = before && isUtilLinux && !isLater(before, version);
    return isOutdated ? `describes util-linux before ${before}` : null;
  }

  async function run(testCase: CommandCase): Promise<Observation[]> {
    const reason = reasonToSkip(testCase);
    if (reason !== null) return [{ status: 'skipped', reason }];
    const { reasonToStop } = timeouts;
    if (reasonToStop !== null)
      return [{ status: 'errored', kind: 'no-answer', reason: reasonToStop }];
    return [await observe(testCase.input, timeouts)];
  }

  return {
    name: program,
    version,
    suite: 'command',
    level: 'messages',
    has: (capability) =>
      capability === 'unknown-flag' ? hasUnknownFlag : !capability.startsWith('getopt'),
    run,
    finish: async () => {},
  };
}

// Runs getopt(1)'s cases against an executable.
import { existsSync } from 'node:fs';
import type { Result } from '../../../lib/command/result';
import type { Level } from '../../protocol';
import { FULL_DISK, callGetopt } from './call-getopt';
import type { CommandCase, CommandInput } from '../cases/case';
import { NoAnswer } from '../support/errors';
import { causeInCommand } from '../judging/causes/scan-causes';
import { kindOf } from '../judging/failure-kind';
import { isLater } from '../support/versions';
import { splitWords } from './toolchain';
import { differencesIn } from '../judging/compare';
import type { Verdict } from '../judging/results';
import { TimeoutLimit } from './process/timeout-limit';
import type { ParserUnderTest } from './parser-under-test';

function judgeCommand({ expected }: CommandCase, actual: Result, level: Level): Verdict {
  const { stdoutIncludes = '', ...exact } = expected;
  if (level !== 'messages') delete exact.stderr;
  const differences = differencesIn(exact, actual).filter(({ field }) => field in exact);
  if (!actual.stdout.includes(stdoutIncludes)) {
    differences.push({ field: 'part of stdout', expected: stdoutIncludes, actual: actual.stdout });
  }
  if (differences.length === 0) return { status: 'passed' };
  return {
    status: 'failed',
    kind: kindOf(differences),
    differences,
    cause: causeInCommand(differences),
  };
}

/** `program` is a file's name or else a line of words, such as `busybox getopt`. */
export async function openCommand(program: string, seconds: number): Promise<ParserUnderTest> {
  const command = existsSync(program) ? [program] : splitWords(program);
  const ask = (input: CommandInput): Promise<Result | NoAnswer> =>
    callGetopt(command, input, seconds).catch((error) => {
      if (error instanceof NoAnswer) return error;
      throw error;
    });
  const [about, withUnknown] = [
    await ask({ args: ['--version'] }),
    await ask({ args: ['-U', '-o', '', '--'] }),
  ];
  const versionText = about instanceof NoAnswer ? '' : about.stdout;
  const version = /\d+(\.\d+)+/.exec(versionText)?.[0] ?? null;
  const isUtilLinux = version !== null && versionText.includes('from util-linux');
  const hasUnknownFlag = !(withUnknown instanceof NoAnswer) && withUnknown.status === 0;
  const patience = new TimeoutLimit();

  async function check(each: CommandCase, level: Level): Promise<Verdict> {
    if (each.needs?.includes('unknown-flag') && !hasUnknownFlag) {
      return { status: 'skipped', reason: 'needs -U' };
    }
    if (each.input.fullDisk && !existsSync(FULL_DISK)) {
      return { status: 'skipped', reason: `needs ${FULL_DISK}` };
    }
    if (each.before && isUtilLinux && !isLater(each.before, version)) {
      return { status: 'skipped', reason: `describes util-linux before ${each.before}` };
    }
    if (patience.refusal !== null)
      return { status: 'errored', kind: 'no-answer', reason: patience.refusal };
    const result = await ask(each.input);
    patience.note(result instanceof NoAnswer && result.kind === 'hang');
    if (!(result instanceof NoAnswer)) return judgeCommand(each, result, level);
    return { status: 'errored', kind: result.kind, reason: `the command ${result.message}` };
  }

  return {
    name: program,
    version,
    suite: 'command',
    level: 'messages',
    has: (need) => (need === 'unknown-flag' ? hasUnknownFlag : !need.startsWith('getopt')),
    check,
    finish: async () => {},
  };
}

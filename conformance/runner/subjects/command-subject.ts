// Runs getopt(1)'s cases against an executable.
import { existsSync } from 'node:fs';
import { messageOf } from '../../../lib/host/message-of';
import type { Result } from '../../../lib/command/result';
import type { Level } from '../../protocol';
import { FULL_DISK, callGetopt } from './call-getopt';
import type { CommandCase } from '../corpus/case';
import { UsageError } from '../errors';
import { causeInCommand } from '../reports/causes';
import { differencesIn } from '../reports/judge';
import type { Verdict } from '../reports/report';
import { Patience } from './patience';
import type { Subject } from './subject';

function judgeCommand({ expected }: CommandCase, actual: Result, level: Level): Verdict {
  const { stdoutIncludes = '', ...exact } = expected;
  if (level !== 'messages') delete exact.stderr;
  const differences = differencesIn(exact, actual).filter(({ field }) => field in exact);
  if (!actual.stdout.includes(stdoutIncludes)) {
    differences.push({ field: 'part of stdout', expected: stdoutIncludes, actual: actual.stdout });
  }
  if (differences.length === 0) return { status: 'passed' };
  return { status: 'failed', differences, cause: causeInCommand(differences) };
}

export async function openCommand(program: string, seconds: number): Promise<Subject> {
  const probe = (...args: string[]): Promise<Result | null> =>
    callGetopt(program, { args }, seconds).catch((error) => {
      if (!messageOf(error).startsWith('could not be started')) return null;
      throw new UsageError(`'${program}' ${messageOf(error)}`);
    });
  const version = /\d+(\.\d+)+/.exec((await probe('--version'))?.stdout ?? '')?.[0] ?? null;
  const hasUnknownFlag = (await probe('-U', '-o', '', '--'))?.status === 0;

  const patience = new Patience();

  async function check(each: CommandCase, level: Level): Promise<Verdict> {
    if (each.needs?.includes('unknown-flag') && !hasUnknownFlag) {
      return { status: 'skipped', reason: 'needs -U' };
    }
    if (each.input.fullDisk && !existsSync(FULL_DISK)) {
      return { status: 'skipped', reason: `needs ${FULL_DISK}` };
    }
    if (patience.refusal !== null) return { status: 'errored', reason: patience.refusal };
    const verdict = await callGetopt(program, each.input, seconds).then(
      (result) => judgeCommand(each, result, level),
      (error): Verdict => ({ status: 'errored', reason: `the command ${messageOf(error)}` }),
    );
    patience.note('reason' in verdict ? verdict.reason : undefined);
    return verdict;
  }

  return {
    name: program,
    version,
    suite: 'command',
    level: 'messages',
    has: (need) => need !== 'unknown-flag' || hasUnknownFlag,
    check,
    finish: async () => {},
  };
}

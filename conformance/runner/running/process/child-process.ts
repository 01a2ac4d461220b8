// A program under test: watched, bounded and always cleaned up.
import { spawn } from 'node:child_process';
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { onExit } from '../../support/clean-up';
import { NoAnswer } from '../../support/errors';

/** The most that a program may print in answer to one case. */
export const OUTPUT_LIMIT = 2 ** 20;
export const FLOOD = new NoAnswer('no-answer', `printed more than ${OUTPUT_LIMIT} characters`);

/** A program and its arguments, or a line for the system's shell. */
export type Command = readonly string[] | string;

/** Long enough to read what a program wrote before it exited. */
const GRACE_MILLISECONDS = 250;

const running = new Set<ChildProcess>();
const killAll = (): void => running.forEach(kill);

/** What would change how a program parses options or words its messages is taken out. */
export function neutralEnvironment(): NodeJS.ProcessEnv {
  const unset = { POSIXLY_CORRECT: undefined, GETOPT_COMPATIBLE: undefined, LANGUAGE: undefined };
  return { ...process.env, ...unset };
}

export function start(command: Command, options: SpawnOptions): ChildProcess {
  const shell = typeof command === 'string';
  const [program, ...args] = shell ? [command] : command;
  onExit(killAll);
  // In a process group of its own, so that whatever it starts can be killed with it.
  const child = spawn(program, args, { shell, detached: process.platform !== 'win32', ...options });
  running.add(child);
  return child;
}

/** Calls back when it has exited, even if a child of its own still holds its pipes. */
export function onEnd(
  child: ChildProcess,
  listener: (status: number | null, signal: string | null) => void,
): void {
  child.on('close', listener);
  child.on('exit', () => {
    const timer = setTimeout(() => setImmediate(kill, child), GRACE_MILLISECONDS);
    child.on('close', () => clearTimeout(timer));
  });
}

export function kill(child: ChildProcess): void {
  if (!running.delete(child)) return;
  for (const stream of child.stdio) stream?.destroy();
  if (child.pid === undefined) return;
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    child.kill('SIGKILL'); // The group is gone, or the system has none.
  }
}

export function crashOf(status: number | null, signal: string | null): NoAnswer {
  return new NoAnswer(
    'crash',
    signal === null ? `exited with status ${status}` : `was killed by ${signal}`,
  );
}

// Starts programs under test, and makes sure that they and their children are always killed.
import { spawn } from 'node:child_process';
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { onExit } from '../../support/clean-up';
import { NoAnswer } from '../../support/errors';

/** The most that a program may print in answer to one case. */
export const OUTPUT_LIMIT = 2 ** 20;
export const TOO_MUCH_OUTPUT = new NoAnswer(
  'no-answer',
  `printed more than ${OUTPUT_LIMIT} characters`,
);

/** A program and its arguments, or a line for the system's shell. */
export type Command = readonly string[] | string;

/** This is long enough to read what a program wrote before it exited. */
const GRACE_MILLISECONDS = 250;

const running = new Set<ChildProcess>();
const killAll = (): void => running.forEach(kill);

/** Returns the environment without the variables that change option parsing or messages. */
export function neutralEnvironment(): NodeJS.ProcessEnv {
  const unset = { POSIXLY_CORRECT: undefined, GETOPT_COMPATIBLE: undefined, LANGUAGE: undefined };
  return { ...process.env, ...unset };
}

export function start(command: Command, options: SpawnOptions): ChildProcess {
  const shell = typeof command === 'string';
  const [program, ...args] = shell ? [command] : command;
  onExit(killAll);
  // The child gets its own process group, so that its children can be killed with it.
  const child = spawn(program, args, { shell, detached: process.platform !== 'win32', ...options });
  running.add(child);
  return child;
}

/** Calls the listener when the child has exited, even if a grandchild keeps its pipes open. */
export function onChildEnd(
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

export function crashFrom(status: number | null, signal: string | null): NoAnswer {
  return new NoAnswer(
    'crash',
    signal === null ? `exited with status ${status}` : `was killed by ${signal}`,
  );
}

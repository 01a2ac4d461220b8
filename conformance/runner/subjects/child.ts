// A program under test: watched, bounded and always cleaned up.
import { spawn } from 'node:child_process';
import type { ChildProcess, SpawnOptions } from 'node:child_process';

/** The most that a program may print in answer to one case. */
export const OUTPUT_LIMIT = 2 ** 20;

const running = new Set<ChildProcess>();
process.on('exit', () => running.forEach(kill));

/** What would change how a program parses options or words its messages is taken out. */
export function neutralEnvironment(): NodeJS.ProcessEnv {
  const unset = { POSIXLY_CORRECT: undefined, GETOPT_COMPATIBLE: undefined, LANGUAGE: undefined };
  return { ...process.env, ...unset };
}

export function start([program, ...args]: readonly string[], options: SpawnOptions): ChildProcess {
  // In a process group of its own, so that whatever it starts can be killed with it.
  const child = spawn(program, args, { detached: process.platform !== 'win32', ...options });
  running.add(child);
  return child;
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

export function describeEnd(status: number | null, signal: string | null): string {
  return signal === null ? `exited with status ${status}` : `was killed by ${signal}`;
}

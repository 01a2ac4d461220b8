// Runs clean-up tasks however the runner ends, such as killing adapters and removing directories.
import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const tasks = new Set<() => void>();

function runTasks(): void {
  for (const task of [...tasks].reverse()) task();
}

/** Cleans up and raises the signal again, because a shell ends a loop only if it sees the signal. */
export function exitWithSignal(signal: NodeJS.Signals): never {
  runTasks();
  process.removeAllListeners(signal);
  if (process.platform !== 'win32') process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}

export function onExit(task: () => void): void {
  if (tasks.size === 0) {
    process.on('exit', runTasks);
    for (const signal of SIGNALS) process.on(signal, exitWithSignal);
  }
  tasks.add(task);
}

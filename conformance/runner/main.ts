import { constants } from 'node:os';
import { NAME, mainCli } from './cli';
import { exportCorpus } from './commands/export';
import { list } from './commands/list';
import { run } from './commands/run';
import { UsageError } from './errors';

const WRONG_CALL = 2;

const COMMANDS = new Map<string, (argv: string[]) => number | Promise<number>>([
  ['run', run],
  ['list', list],
  ['export', exportCorpus],
]);

async function main(): Promise<number> {
  const { operands } = mainCli.main();
  const command = COMMANDS.get(operands[0]);
  if (command !== undefined) return command(operands);
  throw new UsageError(
    `the command '${operands[0]}' is not one of ${[...COMMANDS.keys()].join(', ')}`,
  );
}

function refuse(error: Error): void {
  const isExpected = error instanceof UsageError || 'syscall' in error;
  process.stderr.write(`${NAME}: ${isExpected ? error.message : error.stack}\n`);
  process.exitCode = WRONG_CALL;
}

// Adapters run in process groups of their own, and only an orderly exit kills them.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') refuse(error);
});
main().then((status) => (process.exitCode ??= status), refuse);

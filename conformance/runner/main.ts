import { WriteError } from '../../lib/host/files';
import { NAME, cli } from './commands/command-line';
import { explain } from './commands/explain-command';
import { exportCorpus } from './commands/export-command';
import { fuzz } from './commands/fuzz-command';
import { list } from './commands/list-command';
import { run } from './commands/run-command';
import { UsageError } from './support/errors';

const WRONG_CALL = 2;

async function main(): Promise<number> {
  const { command } = cli.main();
  switch (command.name) {
    case 'run':
      return run(command);
    case 'fuzz':
      return fuzz(command);
    case 'explain':
      return explain(command);
    case 'list':
      return list(command);
    case 'export':
      return exportCorpus(command);
  }
}

function refuse(error: Error): void {
  const isExpected =
    error instanceof UsageError || error instanceof WriteError || 'syscall' in error;
  process.stderr.write(`${NAME}: ${isExpected ? error.message : error.stack}\n`);
  // At once, since an adapter that is still running would keep the runner waiting.
  process.stderr.write('', () => process.exit(WRONG_CALL));
}

main().then((status) => (process.exitCode ??= status), refuse);

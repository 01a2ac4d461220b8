// The entry point of getopt-conformance.
import { escapeControls } from '../../lib/host/escape-controls';
import { WriteError } from '../../lib/host/files';
import { expandReleasedAbbreviations } from '../../lib/host/flag-history';
import { ADDED_FLAGS, NAME, cli } from './commands/command-line';
import { explainCommand } from './commands/explain-command';
import { exportCommand } from './commands/export-command';
import { fuzzCommand } from './commands/fuzz-command';
import { listCommand } from './commands/list-command';
import { runCommand } from './commands/run-command';
import { UsageError } from './support/errors';

const CANNOT_RUN = 2;

async function main(): Promise<number> {
  const args = expandReleasedAbbreviations(cli, process.argv.slice(2), ADDED_FLAGS);
  const { command } = cli.main({ args });
  switch (command.name) {
    case 'run':
      return runCommand(command);
    case 'fuzz':
      return fuzzCommand(command);
    case 'explain':
      return explainCommand(command);
    case 'list':
      return listCommand(command);
    case 'export':
      return exportCommand(command);
  }
}

function exitWithError(error: Error): void {
  const isExpected =
    error instanceof UsageError || error instanceof WriteError || 'syscall' in error;
  // The message may quote a user's file, a compiler or an adapter.
  const message = escapeControls(isExpected ? error.message : `${error.stack}`, '\n\t');
  // The process exits at once, because an adapter that is still running would keep it alive.
  process.stderr.write(`${NAME}: ${message}\n`, () => process.exit(CANNOT_RUN));
}

main().then((status) => (process.exitCode ??= status), exitWithError);

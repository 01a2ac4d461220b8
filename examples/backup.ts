// A program with subcommands, defined by one option table. Compare backup-with-commander.ts.
//   BACKUP_REPO=/mnt/safe backup create -v --level 9 notes photos
import { defineOptions } from 'getopt-long/options';

const cli = defineOptions({
  name: 'backup',
  version: '1.0.0',
  summary: 'Keeps copies of files.',
  options: {
    repo: { short: 'r', value: 'dir', env: 'BACKUP_REPO', required: true, help: 'the repository' },
    verbose: { short: 'v', conflicts: ['quiet'], help: 'print more details' },
    quiet: { short: 'q', help: 'print no messages' },
    dryRun: { short: 'n', help: 'only show what would happen' },
  },
  commands: {
    create: {
      summary: 'Makes a snapshot.',
      operands: [{ name: 'path', repeated: true, help: 'a file to back up' }],
      options: {
        format: { value: 'name', choices: ['tar', 'zip'], default: 'tar', help: 'file format' },
        level: { value: 'n', type: 'integer', default: 6, help: 'compression level' },
      },
    },
    restore: { summary: 'Restores files.', operands: [{ name: 'snapshot', help: 'its name' }] },
  },
});

const { options, command } = cli.main();
if (command.name === 'create') {
  const { format, level } = command.options;
  if (level.value > 9) cli.fail('the level is at most 9');
  console.log(`${command.operands.join(' ')}: ${format.value} -${level.value}`, options.repo.value);
} else {
  const verb = options.dryRun.given ? 'would restore' : 'restoring';
  console.log(verb, command.operands[0].toLowerCase(), options.repo.value);
}

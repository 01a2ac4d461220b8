// A whole program from one table. backup-with-commander.ts is its twin.
//   BACKUP_REPO=/mnt/safe backup create -v --level 9 notes photos
import { defineOptions } from 'getopt-long/options';

const cli = defineOptions({
  name: 'backup',
  version: '1.0.0',
  summary: 'Keeps copies of files.',
  options: {
    repo: { short: 'r', value: 'dir', env: 'BACKUP_REPO', required: true, help: 'where they are' },
    verbose: { short: 'v', conflicts: ['quiet'], help: 'say more' },
    quiet: { short: 'q', help: 'say nothing' },
    dryRun: { short: 'n', help: 'only show what would happen' },
  },
  commands: {
    create: {
      summary: 'Makes a snapshot.',
      operands: [{ name: 'path', repeated: true, help: 'what to keep' }],
      options: {
        format: { value: 'name', choices: ['tar', 'zip'], default: 'tar', help: 'how to pack' },
        level: { value: 'n', type: 'integer', default: 6, help: 'how hard to compress' },
      },
    },
    restore: { summary: 'Brings one back.', operands: [{ name: 'snapshot', help: 'its name' }] },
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

// The same program as backup.ts, written with the package commander for comparison.
//   BACKUP_REPO=/mnt/safe backup create -v --level 9 notes photos
import { InvalidArgumentError, Option, program } from 'commander';

function toInteger(text: string): number {
  if (!/^[+-]?\d+$/.test(text)) throw new InvalidArgumentError('not an integer');
  return Number(text);
}

const repo = new Option('-r, --repo <dir>', 'the repository').env('BACKUP_REPO');
program
  .name('backup')
  .version('1.0.0')
  .description('Keeps copies of files.')
  .addOption(repo.makeOptionMandatory())
  .addOption(new Option('-v, --verbose', 'print more details').conflicts('quiet'))
  .option('-q, --quiet', 'print no messages')
  .option('-n, --dry-run', 'only show what would happen');
program
  .command('create')
  .description('Makes a snapshot.')
  .argument('<path...>', 'a file to back up')
  .addOption(new Option('--format <name>', 'file format').choices(['tar', 'zip']).default('tar'))
  .option('--level <n>', 'compression level', toInteger, 6)
  .action((paths: string[], { format, level }: { format: string; level: number }) => {
    if (level > 9) program.error('the level is at most 9');
    console.log(`${paths.join(' ')}: ${format} -${level}`, program.opts().repo);
  });
program
  .command('restore')
  .description('Restores files.')
  .argument('<snapshot>', 'its name')
  .action((snapshot: string) => {
    const verb = program.opts().dryRun ? 'would restore' : 'restoring';
    console.log(verb, snapshot.toLowerCase(), program.opts().repo);
  });
program.parse();

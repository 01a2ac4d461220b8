// A long option that stores a value rather than returning one.
//   flag-pointer -b --fluoride notes.txt --daggerset rest
import { openSync } from 'node:fs';
import { getopt_long, no_argument, required_argument } from 'getopt-long';

const dagger = { value: 0 };
const g = getopt_long(
  process.argv.slice(1),
  'bf:',
  [
    { name: 'buffy', has_arg: no_argument, val: 'b' },
    { name: 'fluoride', has_arg: required_argument, val: 'f' },
    { name: 'daggerset', has_arg: no_argument, flag: dagger, val: 1 },
  ],
  { dialect: 'illumos', programName: 'flag-pointer' },
);

function open(file: string): void {
  try {
    openSync(file, 'r');
    console.log(`opened ${file}`);
  } catch (error) {
    console.error((error as Error).message);
    process.exit(1);
  }
}

for (const c of g) {
  switch (c) {
    case 'b':
      console.log('buffy');
      break;
    case 'f':
      open(g.argument);
      break;
    case 0:
      console.log(`dagger is now ${dagger.value}`);
      break;
    case '?':
      console.error('usage: flag-pointer [-b] [-f <file>] [--daggerset] [<operand>...]');
      process.exit(2);
  }
}
console.log('operands:', g.argv.slice(g.optind));

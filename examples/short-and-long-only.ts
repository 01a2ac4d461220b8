// -s has no long form, and --long-only has no short form, so its `val` is not a character's code.
//   short-and-long-only -as --long-only --output=log
import { getopt_long, no_argument, required_argument } from 'getopt-long';

const LONG_ONLY = 0x10000;

const g = getopt_long(
  process.argv.slice(1),
  'alo:s',
  [
    { name: 'all', has_arg: no_argument, val: 'a' },
    { name: 'list', has_arg: no_argument, val: 'l' },
    { name: 'long-only', has_arg: no_argument, val: LONG_ONLY },
    { name: 'output', has_arg: required_argument, val: 'o' },
  ],
  { dialect: 'illumos', programName: 'short-and-long-only' },
);

for (const c of g) {
  switch (c) {
    case 'a':
    case 'l':
    case 's':
      console.log(`found -${c}`);
      break;
    case 'o':
      console.log(`found -o: ${g.optarg}`);
      break;
    case LONG_ONLY:
      console.log('found --long-only');
      break;
    case '?':
      process.exitCode = 2;
  }
}

// A port of head, without size suffixes such as 1K. It shows how to parse the old form `head -10`
// yourself, and then start the parser after that argument.
import { readFileSync } from 'node:fs';
import { getopt_long, no_argument, required_argument } from 'getopt-long';

const argv = ['head', ...process.argv.slice(2)];
const want = { unit: 'lines' as 'lines' | 'bytes', count: 10, allButLast: false };
let showsNames: boolean | undefined;

function usage(problem?: string): never {
  if (problem) console.error(`head: ${problem}`);
  console.error("Try 'head --help' for more information.");
  process.exit(1);
}

function setAmount(unit: typeof want.unit, text: string): void {
  const number = text.replace(/^-/, '');
  if (!/^\+?\d+$/.test(number)) {
    console.error(`head: invalid number of ${unit}: '${number}'`);
    process.exit(1);
  }
  Object.assign(want, { unit, count: Number(number), allButLast: number !== text });
}

const g = getopt_long(argv, 'c:n:qv0123456789', [
  { name: 'bytes', has_arg: required_argument, val: 'c' },
  { name: 'lines', has_arg: required_argument, val: 'n' },
  { name: 'quiet', has_arg: no_argument, val: 'q' },
  { name: 'silent', has_arg: no_argument, val: 'q' },
  { name: 'verbose', has_arg: no_argument, val: 'v' },
  { name: 'help', has_arg: no_argument, val: -2 },
]);

const [, digits, letters] = /^-(\d+)(.*)$/s.exec(argv[1] ?? '') ?? [];
if (digits !== undefined) {
  setAmount('lines', digits);
  for (const letter of letters) {
    if (letter === 'c' || letter === 'l') want.unit = letter === 'c' ? 'bytes' : 'lines';
    else if (letter === 'q' || letter === 'v') showsNames = letter === 'v';
    else usage(`invalid trailing option -- ${letter}`);
  }
  g.optind = 2;
}

for (const c of g) {
  switch (c) {
    case 'c':
    case 'n':
      setAmount(c === 'c' ? 'bytes' : 'lines', g.argument);
      break;
    case 'q':
    case 'v':
      showsNames = c === 'v';
      break;
    case -2:
      console.log('usage: head [-NUM] [-qv] [-c [-]NUM] [-n [-]NUM] [FILE]...');
      process.exit(0);
      break;
    default:
      usage(c === '?' ? undefined : `invalid trailing option -- ${c}`);
  }
}

function firstPart(bytes: Buffer): Buffer {
  const endOf = (length: number): number =>
    want.allButLast ? Math.max(0, length - want.count) : want.count;
  if (want.unit === 'bytes') return bytes.subarray(0, endOf(bytes.length));
  const lines = bytes.toString('latin1').split(/(?<=\n)/);
  return Buffer.from(lines.slice(0, endOf(lines.length)).join(''), 'latin1');
}

const files = g.optind < argv.length ? argv.slice(g.optind) : ['-'];
let gap = '';
for (const file of files) {
  try {
    const bytes = readFileSync(file === '-' ? 0 : file);
    if (showsNames ?? files.length > 1)
      process.stdout.write(`${gap}==> ${file === '-' ? 'standard input' : file} <==\n`);
    gap = '\n';
    process.stdout.write(firstPart(bytes));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    console.error(
      `head: cannot open '${file}' for reading: ${code === 'ENOENT' ? 'No such file or directory' : message}`,
    );
    process.exitCode = 1;
  }
}

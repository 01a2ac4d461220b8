// A port of grep -F. It shows options after operands, a repeated -e, and how to use optind to
// distinguish -12 from -1 -2.
import { readFileSync } from 'node:fs';
import { getopt_long, no_argument, required_argument } from 'getopt-long';

const USAGE = 'Usage: grep [OPTION]... PATTERNS [FILE]...';
const argv = ['grep', ...process.argv.slice(2)];
const patterns: string[] = [];
const flags = new Set<string>();
let context: number | undefined;
let showsNames: boolean | undefined;

function die(message: string): never {
  console.error(message);
  process.exit(2);
}
const usage = (): never => die(`${USAGE}\nTry 'grep --help' for more information.`);

const g = getopt_long(argv, '0123456789C:FHce:hinv', [
  { name: 'context', has_arg: required_argument, val: 'C' },
  { name: 'count', has_arg: no_argument, val: 'c' },
  { name: 'fixed-strings', has_arg: no_argument, val: 'F' },
  { name: 'help', has_arg: no_argument, val: 256 },
  { name: 'ignore-case', has_arg: no_argument, val: 'i' },
  { name: 'invert-match', has_arg: no_argument, val: 'v' },
  { name: 'line-number', has_arg: no_argument, val: 'n' },
  { name: 'no-filename', has_arg: no_argument, val: 'h' },
  { name: 'regexp', has_arg: required_argument, val: 'e' },
  { name: 'with-filename', has_arg: no_argument, val: 'H' },
]);

// Two digits belong to one number if optind was the same before both calls.
let lastDigitAt = -1;
let c: ReturnType<typeof g.getopt>;
for (let at = g.optind; (c = g.getopt()) !== -1; at = g.optind) {
  const digit = g.code - '0'.charCodeAt(0);
  const isDigit = digit >= 0 && digit <= 9;
  if (isDigit) context = at === lastDigitAt ? context! * 10 + digit : digit;
  lastDigitAt = isDigit ? at : -1;
  switch (c) {
    case 'C':
      if (!/^\+?\d+$/.test(g.argument)) die(`grep: ${g.optarg}: invalid context length argument`);
      context = Number(g.optarg);
      break;
    case 'e':
      patterns.push(g.argument);
      break;
    case 'H':
    case 'h':
      showsNames = c === 'H';
      break;
    case 'c':
    case 'i':
    case 'n':
    case 'v':
      flags.add(c);
      break;
    case 256:
      console.log(USAGE);
      process.exit(0);
      break;
    case '?':
      usage();
  }
}
if (patterns.length === 0) {
  patterns.push(argv[g.optind] ?? usage());
  g.optind++;
}

const fold = (text: string): string => (flags.has('i') ? text.toLowerCase() : text);
const needles = patterns.flatMap((pattern) => fold(pattern).split('\n'));
const isSelected = (line: string): boolean =>
  needles.some((needle) => fold(line).includes(needle)) !== flags.has('v');
const files = g.optind < argv.length ? argv.slice(g.optind) : ['-'];
let hasPrinted = false;

/** Returns whether any line was selected. */
function search(name: string, text: string): boolean {
  const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
  const selected = lines.map(isSelected);
  const label = (showsNames ?? files.length > 1) ? [name] : [];
  if (flags.has('c')) {
    console.log([...label, selected.filter(Boolean).length].join(':'));
    return selected.includes(true);
  }
  const reach = context ?? 0;
  let previous = -2;
  lines.forEach((line, index) => {
    if (!selected.slice(Math.max(0, index - reach), index + reach + 1).includes(true)) return;
    if (context !== undefined && hasPrinted && index !== previous + 1) console.log('--');
    const number = flags.has('n') ? [index + 1] : [];
    console.log([...label, ...number, line].join(selected[index] ? ':' : '-'));
    previous = index;
    hasPrinted = true;
  });
  return selected.includes(true);
}

const statuses = files.map((file) => {
  try {
    const text = readFileSync(file === '-' ? 0 : file, 'utf8');
    return search(file === '-' ? '(standard input)' : file, text) ? 0 : 1;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    console.error(`grep: ${file}: ${code === 'ENOENT' ? 'No such file or directory' : message}`);
    return 2;
  }
});
process.exitCode = statuses.includes(2) ? 2 : statuses.includes(0) ? 0 : 1;

// A port of uniq that writes to standard output. It shows a long option without a short form,
// optional arguments, and arguments that may be abbreviated, as with gnulib's argmatch.
import { readFileSync } from 'node:fs';
import { getopt_long, no_argument, optional_argument, required_argument } from 'getopt-long';

const GROUP_OPTION = 128; // CHAR_MAX + 1
const argv = process.argv.slice(1);

function usage(problem?: string): never {
  if (problem) console.error(`uniq: ${problem}`);
  console.error("Try 'uniq --help' for more information.");
  process.exit(1);
}

function argmatch<const Name extends string>(option: string, text: string, names: Name[]): Name {
  const matches = names.filter((name) => name.startsWith(text));
  const match = matches.length === 1 ? matches[0] : names.find((name) => name === text);
  if (match !== undefined) return match;
  const problem = matches.length > 1 ? 'ambiguous' : 'invalid';
  const list = names.map((name) => `\n  - '${name}'`).join('');
  return usage(`${problem} argument '${text}' for '${option}'\nValid arguments are:${list}`);
}

function count(text: string, what: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  console.error(`uniq: ${text}: invalid number of ${what}`);
  process.exit(1);
}

const flags = new Set<'c' | 'd' | 'i' | 'u'>();
let skipped = 0;
let width = Infinity;
let repeats: 'none' | 'prepend' | 'separate' | undefined;
let groups: 'prepend' | 'append' | 'separate' | 'both' | undefined;

const g = getopt_long(
  argv,
  'cdDis:uw:',
  [
    ['count', no_argument, null, 'c'],
    ['repeated', no_argument, null, 'd'],
    ['all-repeated', optional_argument, null, 'D'],
    ['group', optional_argument, null, GROUP_OPTION],
    ['ignore-case', no_argument, null, 'i'],
    ['unique', no_argument, null, 'u'],
    ['skip-chars', required_argument, null, 's'],
    ['check-chars', required_argument, null, 'w'],
  ],
  { programName: 'uniq' },
);
for (const [c, optarg] of g.entries()) {
  if (c === '?') usage();
  else if (c === 's') skipped = count(optarg, 'bytes to skip');
  else if (c === 'w') width = count(optarg, 'bytes to compare');
  else if (c === 'D')
    repeats = argmatch('--all-repeated', optarg ?? 'none', ['none', 'prepend', 'separate']);
  else if (c === GROUP_OPTION)
    groups = argmatch('--group', optarg ?? 'separate', ['prepend', 'append', 'separate', 'both']);
  else flags.add(c);
}
if (argv.length - g.optind > 1) usage(`extra operand '${argv[g.optind + 1]}'`);
if (groups && (repeats || flags.has('c') || flags.has('d') || flags.has('u')))
  usage('--group is mutually exclusive with -c/-d/-D/-u');
if (repeats && flags.has('c'))
  usage('printing all duplicated lines and repeat counts is meaningless');

function keyOf(line: string): string {
  const key = line.slice(skipped, skipped + width);
  return flags.has('i') ? key.toLowerCase() : key;
}

const file = argv[g.optind] ?? '-';
const input = readFileSync(file === '-' ? 0 : file, 'latin1').split('\n');
if (input.at(-1) === '') input.pop();
const runs: string[][] = [];
for (const line of input) {
  const run = runs.at(-1);
  if (run && keyOf(run[0]) === keyOf(line)) run.push(line);
  else runs.push([line]);
}

function linesFor(run: string[]): string[] {
  if (groups) return run;
  if (run.length === 1 && (repeats || flags.has('d'))) return [];
  if (repeats) return flags.has('u') ? run.slice(0, -1) : run;
  if (run.length > 1 && flags.has('u')) return [];
  return [flags.has('c') ? `${String(run.length).padStart(7)} ${run[0]}` : run[0]];
}

const gaps = groups ?? repeats ?? 'none';
const shown = runs.map(linesFor).filter((lines) => lines.length > 0);
const output = shown.flatMap((lines, nth) => {
  const hasGap = nth === 0 ? gaps === 'prepend' || gaps === 'both' : gaps !== 'none';
  return hasGap ? ['', ...lines] : lines;
});
if (shown.length > 0 && (gaps === 'append' || gaps === 'both')) output.push('');
process.stdout.write(output.map((line) => `${line}\n`).join(''), 'latin1');

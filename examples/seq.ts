// A port of seq for integers. It looks at argv[optind] before each call, so that -5 is a number.
import { getopt_long, no_argument, required_argument } from 'getopt-long';

const argv = ['seq', ...process.argv.slice(2)];
let separator = '\n';
let hasEqualWidth = false;

function usage(problem?: string): never {
  if (problem) console.error(`seq: ${problem}`);
  console.error("Try 'seq --help' for more information.");
  process.exit(1);
}

const g = getopt_long(argv, '+s:w', [
  { name: 'equal-width', has_arg: no_argument, val: 'w' },
  { name: 'separator', has_arg: required_argument, val: 's' },
  { name: 'help', has_arg: no_argument, val: -2 },
]);

while (g.optind < argv.length && !/^-[\d.]/.test(argv[g.optind])) {
  const c = g.getopt();
  if (c === -1) break;
  switch (c) {
    case 's':
      separator = g.argument;
      break;
    case 'w':
      hasEqualWidth = true;
      break;
    case -2:
      console.log('usage: seq [-w] [-s STRING] [FIRST [INCREMENT]] LAST');
      process.exit(0);
      break;
    case '?':
      usage();
  }
}

function toInteger(text: string): bigint {
  return /^[+-]?\d+$/.test(text) ? BigInt(text) : usage(`invalid integer argument: '${text}'`);
}

const operands = argv.slice(g.optind);
if (operands.length === 0) usage('missing operand');
if (operands.length > 3) usage(`extra operand '${operands[3]}'`);
const first = operands.length > 1 ? toInteger(operands[0]) : 1n;
const step = operands.length > 2 ? toInteger(operands[1]) : 1n;
if (step === 0n) usage(`invalid Zero increment value: '${operands[1]}'`);
const last = toInteger(operands.at(-1)!);

const width = hasEqualWidth ? Math.max(String(first).length, String(last).length) : 0;
const pad = (n: bigint): string =>
  n < 0n ? `-${String(-n).padStart(width - 1, '0')}` : String(n).padStart(width, '0');
const numbers: string[] = [];
for (let n = first; step > 0n ? n <= last : n >= last; n += step) numbers.push(pad(n));
if (numbers.length > 0) process.stdout.write(`${numbers.join(separator)}\n`);

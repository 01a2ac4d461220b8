// Parses the script's parameters and prints them in normalized form: options, `--`, then operands.
import { GNU_LONG, gnu } from '../dialects/gnu';
import { no_argument } from '../has-arg';
import { Parser } from '../scanner/parser';
import { readTables } from '../scanner/tables';
import type { Invocation } from './invocation';
import { STATUS } from './result';
import type { Result } from './result';
import { printsArgument } from './script-tables';

/**
 * For -U, returns a function to call after each error. It returns the word that has the error, and
 * also consumes and returns the next word unless that starts with a dash.
 */
function unknownWordTaker(g: Parser): () => string[] {
  let lastTaken = -1;
  return () => {
    // Inside a cluster, util-linux prints the previous word. We print the cluster itself, once.
    const index = Parser.isInsideWord(g) ? g.optind : g.optind - 1;
    const words = index === lastTaken ? [] : [g.argv[index]];
    lastTaken = index;
    if (g.argv[g.optind]?.startsWith('-') === false) {
      words.push(g.argv[g.optind]);
      g.optind += 1;
    }
    return words;
  };
}

export function normalize(invocation: Invocation, posixlyCorrect: boolean): Result {
  const { name, optstring, longopts, quote } = invocation;
  const result: Result = { stdout: '', stderr: '', status: STATUS.ok };
  const rules = invocation.allowsSingleDash ? gnu().getopt_long_only : GNU_LONG;
  const g = new Parser(
    [name].concat(invocation.parameters),
    readTables(rules, optstring, longopts),
    {
      offset: 0,
      posixlyCorrect,
      stderr: (text) => (result.stderr += text),
    },
  );
  g.opterr = invocation.printsMessages ? 1 : 0;

  const output = [''];
  const printQuoted = (word: string | null): number => output.push(quote(word ?? ''));
  const takeUnknownWords = unknownWordTaker(g);
  for (const option of g) {
    if (g.longindex !== -1) {
      const entry = longopts[g.longindex];
      g.longindex = -1;
      output.push(`--${entry.name}`);
      if (entry.has_arg !== no_argument) printQuoted(g.optarg);
    } else if (option === '?' || option === ':') {
      result.status = STATUS.badParameters;
      if (option === '?' && invocation.keepsUnknown && !posixlyCorrect) {
        takeUnknownWords().forEach(printQuoted);
      }
    } else if (g.code === 1) {
      printQuoted(g.optarg);
    } else {
      output.push(`-${option}`);
      if (printsArgument(optstring, String(option))) printQuoted(g.optarg);
    }
  }
  output.push('--');
  g.argv.slice(g.optind).forEach(printQuoted);
  if (invocation.printsOutput) result.stdout = `${output.join(' ')}\n`;
  return result;
}

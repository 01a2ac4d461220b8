// Parses the script's parameters and prints them in their fixed form.
import { gnu } from '../dialects/gnu';
import { Scanner } from '../scanner';
import { codeOf, no_argument } from '../tables';
import type { Invocation } from './invocation';
import { STATUS } from './result';
import type { Result } from './result';

/**
 * util-linux looks for the colon in the whole optstring, prefix and all. So with `+a+:` it takes
 * the argument of `-+` and does not print it.
 */
function printsArgument(optstring: string, letter: string): boolean {
  return optstring[optstring.indexOf(letter) + letter.length] === ':';
}

/** The words that -U keeps for the error just met; `kept` is the index of the last such word. */
function takeUnknownWords(g: Scanner, kept: number): string[] {
  const { argv, wordIndex } = g;
  const start = wordIndex === kept ? wordIndex + 1 : wordIndex;
  const endsWord = g.optind > wordIndex;
  if (endsWord && g.optind < argv.length && !argv[g.optind].startsWith('-')) g.optind++;
  return argv.slice(start, Math.max(g.optind, wordIndex + 1));
}

export function normalize(invocation: Invocation, posixlyCorrect: boolean): Result {
  const { name, optstring, longopts, quote } = invocation;
  const result: Result = { stdout: '', stderr: '', status: STATUS.ok };
  const rules = invocation.allowsSingleDash ? gnu.getopt_long_only : gnu.getopt_long;
  const g = new Scanner(rules, [name].concat(invocation.parameters), optstring, longopts, {
    posixlyCorrect,
    stderr: (text) => (result.stderr += text),
  });
  g.opterr = invocation.printsMessages ? 1 : 0;

  const output = [''];
  const printQuoted = (word: string | null): number => output.push(quote(word ?? ''));
  let kept = -1;
  for (const option of g) {
    if (g.longindex !== -1) {
      const row = longopts[g.longindex];
      g.longindex = -1;
      output.push(`--${row.name}`);
      if (row.has_arg !== no_argument) printQuoted(g.optarg);
    } else if (option === '?' || option === ':') {
      result.status = STATUS.badParameters;
      const isUnknown = g.error?.kind === 'unknown-option' || g.error?.kind === 'ambiguous-option';
      if (isUnknown && invocation.keepsUnknown && !posixlyCorrect) {
        takeUnknownWords(g, kept).forEach(printQuoted);
        kept = g.wordIndex;
      }
    } else if (codeOf(option) === 1) {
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

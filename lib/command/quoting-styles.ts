// Quotes the command's output for the shell that `--shell` names.
import { quoteForSh } from '../sh/quote';

export type Quote = (word: string) => string;

function escapeForCsh(character: string): string {
  if (character === '\\') return '\\\\';
  return character === '\n' ? '\\n' : `'\\${character}'`;
}

/** csh splits on white space and expands `!` even between quotes. */
const quoteForCsh: Quote = (word) => `'${word.replace(/[\\'! \t\n\v\f\r]/g, escapeForCsh)}'`;

export const unquoted: Quote = (word) => word;

export const QUOTING_BY_SHELL: ReadonlyMap<string, Quote> = new Map([
  ['sh', quoteForSh],
  ['bash', quoteForSh],
  ['csh', quoteForCsh],
  ['tcsh', quoteForCsh],
]);

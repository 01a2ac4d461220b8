// Splits the arguments in an opening marker, which are quoted as for a shell.
import { CompileError } from '../compile-error';

interface Quoting {
  /** Matches one part of an argument. The first group is the text between the quotes. */
  readonly pattern: RegExp;
  readonly unquote: (text: string) => string;
}

const unchanged = (text: string): string => text;

/** The ways to write part of an argument that involve no expansion. */
const QUOTINGS: readonly Quoting[] = [
  { pattern: /'([^']*)'/y, unquote: unchanged },
  { pattern: /"((?:[^"\\$`]|\\.)*)"/y, unquote: (text) => text.replace(/\\(["\\$`])/g, '$1') },
  {
    pattern: /\$'((?:[^'\\]|\\n|\\x[0-7][\da-f])*)'/y,
    unquote: (text) =>
      text.replace(/\\(?:n|x(..))/g, (_, hex?: string) =>
        String.fromCharCode(parseInt(hex ?? '0a', 16)),
      ),
  },
  { pattern: /\\(.)/y, unquote: unchanged },
  { pattern: /([^ \t'"\\$`;&|<>()]+)/y, unquote: unchanged },
];

function partAt(text: string, offset: number): { value: string; end: number } {
  for (const { pattern, unquote } of QUOTINGS) {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) return { value: unquote(match[1]), end: pattern.lastIndex };
  }
  const rest = text.slice(offset);
  const fix = /^("[^"]*)?[$`]/.test(rest)
    ? 'variables and commands are not expanded in a marker; if the arguments are known only at run time, use --embed'
    : 'close every quote, and quote special characters such as ; and (';
  throw new CompileError(`cannot parse the marker at ${rest}: ${fix}`);
}

/** Splits text into arguments as a shell would, without running or expanding anything. */
export function splitMarkerArguments(text: string): string[] {
  const args: string[] = [];
  let isInArgument = false;
  let offset = 0;
  while (offset < text.length) {
    if (text[offset] === ' ' || text[offset] === '\t') {
      isInArgument = false;
      offset++;
      continue;
    }
    if (!isInArgument) args.push('');
    const { value, end } = partAt(text, offset);
    args[args.length - 1] += value;
    isInArgument = true;
    offset = end;
  }
  return args;
}

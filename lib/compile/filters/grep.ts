// As much of grep as scripts use to print their help or to test a version.
import { LINE_NUMBER, UnsupportedError, parseArguments, requireInteger } from './filter';
import { escapeRegExp, toRegExp } from './regular-expression';

function compilePattern(pattern: string, flags: string): RegExp {
  const isFixed = flags.includes('F');
  const { source } = toRegExp(isFixed ? escapeRegExp(pattern) : pattern, /[EFP]/.test(flags));
  const word = flags.includes('w') ? `(?<!\\w)(?:${source})(?!\\w)` : source;
  return new RegExp(
    flags.includes('x') ? `^(?:${source})$` : word,
    flags.includes('i') ? 'gi' : 'g',
  );
}

/** With `-q`, the output is one empty line for success and no line for failure. */
export function grep(args: readonly string[], lines: readonly string[]): readonly string[] {
  const { flags, operands, argumentsOf } = parseArguments(args, 'e:m:A:EFPachinoqsvwx');
  const given = argumentsOf('e');
  if (operands.length !== (given.length > 0 ? 0 : 1)) throw new UnsupportedError();
  const patterns = [...given, ...operands]
    .flatMap((text) => text.split('\n'))
    .map((text) => compilePattern(text, flags));
  const maxCount = argumentsOf('m').map(requireInteger).at(-1) ?? Infinity;
  const contextLines = argumentsOf('A').map(requireInteger).at(-1) ?? 0;
  const isSelected = (line: string): boolean =>
    patterns.some((pattern) => line.search(pattern) !== -1) !== flags.includes('v');

  let count = 0;
  let lastShown = -1;
  const shown = lines.filter((line, index) => {
    if (count < maxCount && isSelected(line)) {
      count++;
      lastShown = index + contextLines;
    }
    return index <= lastShown;
  });
  if (flags.includes('q')) return count > 0 ? [''] : [];
  if (flags.includes('c')) return [String(count)];
  const output = flags.includes('o')
    ? shown.flatMap((line) => patterns.flatMap((pattern) => line.match(pattern) ?? []))
    : shown;
  return flags.includes('n') ? output.map((line) => `${LINE_NUMBER}:${line}`) : output;
}

// What the emulations of text filters have in common.
import { getopt_long } from '../../getopt';
import type { LongOption } from '../../types';
import { UNKNOWN, isLiteral } from '../analysis/placeholders';

/**
 * Computes what a program would print for some input lines. `args` does not name the input file.
 * @throws UnsupportedError if the arguments use a feature that is not emulated.
 */
export type Filter = (args: readonly string[], lines: readonly string[]) => readonly string[];

export class UnsupportedError extends Error {}

/** Stands for a line number in a filter's output. A script that finds its own offsets still works. */
export const LINE_NUMBER = '<line number>';

export interface FilterArguments {
  /** The short options that were given without an argument. */
  readonly flags: string;
  readonly operands: readonly string[];
  readonly argumentsOf: (option: string) => string[];
}

/** The long options of all the filters, with the short options that they stand for. */
const LONG_OPTIONS: readonly LongOption[] = [
  { name: 'bytes', has_arg: 1, val: 'c' },
  { name: 'color', has_arg: 2, val: 'color' },
  { name: 'colour', has_arg: 2, val: 'color' },
  { name: 'expression', has_arg: 1, val: 'e' },
  { name: 'extended-regexp', has_arg: 0, val: 'E' },
  { name: 'fixed-strings', has_arg: 0, val: 'F' },
  { name: 'ignore-case', has_arg: 0, val: 'i' },
  { name: 'invert-match', has_arg: 0, val: 'v' },
  { name: 'line-number', has_arg: 0, val: 'n' },
  { name: 'lines', has_arg: 1, val: 'n' },
  { name: 'max-count', has_arg: 1, val: 'm' },
  { name: 'quiet', has_arg: 0, val: 'q' },
  { name: 'regexp', has_arg: 1, val: 'e' },
  { name: 'regexp-extended', has_arg: 0, val: 'E' },
  { name: 'silent', has_arg: 0, val: 'q' },
  { name: 'text', has_arg: 0, val: 'a' },
];

export function parseArguments(args: readonly string[], optstring: string): FilterArguments {
  const parser = getopt_long(['', ...args], `:${optstring}`, LONG_OPTIONS, {
    offset: 0,
    posixlyCorrect: false,
  });
  const options = [...parser.entries()].filter(([option]) => option !== 'color');
  if (options.some(([option]) => option === '?' || option === ':')) throw new UnsupportedError();
  return {
    flags: options.flatMap(([option, value]) => (value === null ? option : [])).join(''),
    operands: parser.argv.slice(parser.optind).filter((operand) => operand !== '-'),
    argumentsOf: (wanted) =>
      options.flatMap(([option, value]) => (option === wanted && value !== null ? value : [])),
  };
}

export function requireLiteral(text: string = UNKNOWN): string {
  if (!isLiteral(text)) throw new UnsupportedError();
  return text;
}

export function requireInteger(text: string): number {
  if (!/^[+-]?\d+$/.test(text)) throw new UnsupportedError();
  return Number(text);
}

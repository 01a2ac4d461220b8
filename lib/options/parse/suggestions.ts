// Suggests corrections for a mistyped option, command or choice.
import leven from 'leven';
import { defaultCommandOf, visibleCommands, commandNames } from '../table/command-tree';
import type { Command } from '../table/command-tree';
import type { OptionSpec } from '../table/spec';
import { isNegativeNumber } from '../table/value';
import type { ParseError } from './parse-result';

export type Suggestions = Partial<Pick<ParseError, 'suggestions' | 'hint'>>;

/** The Unicode hyphens, dashes and minus signs that word processors substitute for `-` and `--`. */
const PASTED_DASH = /^[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/;

/** Returns the edit distance, counting one swap of adjacent characters as a single edit. */
function distance(typed: string, name: string): number {
  let least = leven(typed, name);
  for (let at = 1; at < typed.length; at++) {
    const swapped = typed.slice(0, at - 1) + typed[at] + typed[at - 1] + typed.slice(at + 1);
    least = Math.min(least, 1 + leven(swapped, name));
  }
  return least;
}

/** Returns the closest names that are within one or two edits, ignoring case. */
function nearest(typed: string, names: readonly string[]): string[] {
  const tolerance = typed.length < 4 ? Math.min(1, typed.length - 1) : 2;
  const distances = names.map((name) =>
    Math.abs(name.length - typed.length) > tolerance
      ? Infinity
      : distance(typed.toLowerCase(), name.toLowerCase()),
  );
  const least = distances.reduce((one, other) => Math.min(one, other), tolerance);
  return names.filter((_, index) => distances[index] === least);
}

export function suggestForOperands(operands: readonly string[]): Suggestions {
  const word = operands.find((each) => PASTED_DASH.test(each));
  if (word === undefined) return {};
  return {
    hint: `'${word}' starts with a typographic dash; replace it with '-' or '--'.`,
  };
}

/** `word` is the whole argument, so that the unknown `-e` in `-verbose` can suggest `--verbose`. */
export function suggestForOption(word: string, { entries, inherited }: Command): Suggestions {
  if (isNegativeNumber(word)) {
    return {
      hint: `'${word}' was read as an option; to give a negative number, put '--' before it.`,
    };
  }
  const names = [...entries, ...inherited].flatMap(({ spec, longs }) => (spec.hidden ? [] : longs));
  const typed = word.replace(/^--?|=.*/gs, '');
  const isCluster = !word.startsWith('--') && typed.length < 4;
  return { suggestions: isCluster ? [] : nearest(typed, names).map((name) => `--${name}`) };
}

export function suggestForCommand(word: string, command: Command): Suggestions {
  const words: string[] = [];
  for (let each: Command | undefined = command; each; each = defaultCommandOf(each)) {
    words.push(...visibleCommands(each).flatMap(commandNames));
  }
  return {
    suggestions: nearest(word, [...new Set(words)]),
    ...suggestForOperands([word]),
  };
}

/** The error message already lists the choices, so it is no help to suggest every one of them. */
export function suggestForValue(item: string, { choices }: OptionSpec): Suggestions {
  if (choices === undefined) return {};
  const suggestions = nearest(item, choices);
  return suggestions.length === choices.length ? {} : { suggestions };
}

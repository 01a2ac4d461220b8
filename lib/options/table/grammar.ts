// Translates an option table into the arguments of getopt_long, and makes the calls that use them.
import { getopt_long, getopt_long_only } from '../..';
import type { LongOption, Parser, Value } from '../..';
import { hasArgOf } from './entry';
import type { Entry } from './entry';
import type { CommandTable } from './spec';

/** One name of an option, such as `-o`, with the entry that it belongs to. */
export interface Spelling {
  readonly option: string;
  readonly entry: Entry;
}

export interface Grammar {
  /** It starts with `-`, so that operands are not moved, because one of them may be a command. */
  readonly optstring: string;
  readonly longopts: readonly LongOption[];
  readonly byLetter: ReadonlyMap<Value, Spelling>;
  readonly byName: ReadonlyMap<string, Spelling>;
  readonly singleDash: boolean;
  /** This is 0 if every abbreviation is allowed, and Infinity if none is. */
  readonly minAbbreviationLength: number;
}

const SETTINGS = { offset: 0, posixlyCorrect: false };
const NO_LONG_OPTIONS: LongOption[] = [];

function minLengthFor(abbreviations: boolean | number): number {
  if (typeof abbreviations === 'number') return abbreviations;
  return abbreviations ? 0 : Infinity;
}

export function grammarOf(table: CommandTable, entries: readonly Entry[]): Grammar {
  const { singleDash = false, abbreviations = true } = table;
  let optstring = '-';
  const longopts: LongOption[] = [];
  const byLetter = new Map<string, Spelling>();
  const byName = new Map<string, Spelling>();
  for (const entry of entries) {
    const has_arg = hasArgOf(entry);
    for (const letter of entry.shorts) {
      optstring += letter + ':'.repeat(has_arg);
      byLetter.set(letter, { option: `-${letter}`, entry });
    }
    for (const name of entry.longs) {
      longopts.push({ name, has_arg, val: entry.shorts[0] ?? `--${entry.longs[0]}` });
      byName.set(name, { option: `--${name}`, entry });
    }
  }
  const minAbbreviationLength = minLengthFor(abbreviations);
  return { optstring, longopts, byLetter, byName, singleDash, minAbbreviationLength };
}

/** Returns the `name` of `--name=value`, or undefined if the word cannot be a long option. */
export function nameIn(word: string, { singleDash }: Grammar): string | undefined {
  return (singleDash ? /^--?([^=]*)/ : /^--([^=]*)/).exec(word)?.[1];
}

/** Creates a parser that prints no messages. It may modify `argv`. */
export function parserFor(
  argv: string[],
  { optstring, longopts, singleDash }: Grammar,
): Parser<Value, string> {
  const g = (singleDash ? getopt_long_only : getopt_long)(argv, optstring, longopts, SETTINGS);
  g.opterr = 0;
  return g;
}

/** Reads the first option of a word, applying the table's own rules for abbreviations. */
export function startWord(g: Parser<Value, string>, grammar: Grammar): Value {
  const { optstring, byName, singleDash, minAbbreviationLength } = grammar;
  if (!singleDash && minAbbreviationLength === 0) return g.getopt();
  const word = g.argv[g.optind] ?? '';
  const name = nameIn(word, grammar) ?? '';
  if ([...name].length < minAbbreviationLength && !byName.has(name))
    return g.getopt(optstring, NO_LONG_OPTIONS);

  const result = g.getopt();
  // getopt_long_only reports an ambiguity even between two names of the same option. In that case,
  // replace the abbreviation with the first name and read the word again.
  const [first, ...others] = g.error?.candidates ?? [];
  const isAlias = (other: string): boolean => byName.get(other)!.entry === byName.get(first)!.entry;
  if (first === undefined || !others.every(isAlias)) return result;
  const { option } = g.error!;
  g.optind--;
  g.argv[g.optind] = option + first.slice(name.length) + word.slice(option.length);
  const again = g.getopt();
  if (g.error) Object.assign(g.error, { option });
  return again;
}

/** Returns the option that the last call read. */
export function spellingAt(g: Parser, result: Value, grammar: Grammar): Spelling {
  const { byLetter, byName, longopts } = grammar;
  return (g.longindex === -1 ? byLetter.get(result) : byName.get(longopts[g.longindex].name))!;
}

// A table in the terms of getopt_long, and the calls that read a command line by it.
import { getopt_long, getopt_long_only } from '../..';
import type { LongOption, Parser, Value } from '../..';
import { hasArgOf } from './entry';
import type { Entry } from './entry';
import type { CommandTable } from './spec';

export interface Spelling {
  readonly option: string;
  readonly entry: Entry;
}

export interface Grammar {
  /** Its leading `-` returns each operand where it stands, since it may be a command. */
  readonly optstring: string;
  readonly longopts: readonly LongOption[];
  readonly byLetter: ReadonlyMap<Value, Spelling>;
  readonly byName: ReadonlyMap<string, Spelling>;
  readonly singleDash: boolean;
  /** The least length of an abbreviation. */
  readonly minAbbreviationLength: number;
}

const SETTINGS = { offset: 0, posixlyCorrect: false };
const NO_ROWS: LongOption[] = [];

export function grammarOf(table: CommandTable, entries: readonly Entry[]): Grammar {
  const { singleDash = false, abbreviations = true } = table;
  let optstring = '-';
  const longopts: LongOption[] = [];
  const [byLetter, byName] = [new Map<string, Spelling>(), new Map<string, Spelling>()];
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
  const minAbbreviationLength =
    abbreviations === false ? Infinity : abbreviations === true ? 0 : abbreviations;
  return { optstring, longopts, byLetter, byName, singleDash, minAbbreviationLength };
}

/** The name in `--name=value`, if the word could be a long option. */
export function nameIn(word: string, { singleDash }: Grammar): string | undefined {
  return (singleDash ? /^--?([^=]*)/ : /^--([^=]*)/).exec(word)?.[1];
}

/** `argv` is the parser's to change. */
export function parserFor(
  argv: string[],
  { optstring, longopts, singleDash }: Grammar,
): Parser<Value, string> {
  const g = (singleDash ? getopt_long_only : getopt_long)(argv, optstring, longopts, SETTINGS);
  g.opterr = 0;
  return g;
}

/** One call at the start of a word, under the table's own rules for abbreviations. */
export function startWord(g: Parser<Value, string>, grammar: Grammar): Value {
  const { optstring, byName, singleDash, minAbbreviationLength } = grammar;
  if (!singleDash && minAbbreviationLength === 0) return g.getopt();
  const word = g.argv[g.optind] ?? '';
  const name = nameIn(word, grammar) ?? '';
  if ([...name].length < minAbbreviationLength && !byName.has(name))
    return g.getopt(optstring, NO_ROWS);

  const result = g.getopt();
  // To getopt_long_only, even two names of one option are ambiguous.
  const [first, ...others] = g.error?.candidates ?? [];
  const isAlias = (other: string): boolean => byName.get(other)!.entry === byName.get(first)!.entry;
  if (first === undefined || !others.every(isAlias)) return result;
  const { option } = g.error!;
  g.argv[--g.optind] = option + first.slice(name.length) + word.slice(option.length);
  const again = g.getopt();
  if (g.error) Object.assign(g.error, { option });
  return again;
}

/** The option that the last call returned. */
export function spellingAt(g: Parser, result: Value, grammar: Grammar): Spelling {
  const { byLetter, byName, longopts } = grammar;
  return (g.longindex === -1 ? byLetter.get(result) : byName.get(longopts[g.longindex].name))!;
}

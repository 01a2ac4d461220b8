import { no_argument } from '../has-arg';
import { reject } from '../host/reject';
import type { LongOptionTable } from '../types';
import { NO_LONGOPTS } from './longopts';
import { SHORT_ONLY } from './matching';
import { LONG_OPTION_FOLLOWS } from './optstring';
import { rowAt } from './rows';
import type { Rules, Tables } from './rules';

/** C's NULL for a table: operands move as before, but no word is a long option, even after `-W`. */
function withoutTable(rules: Rules): Rules {
  const takes = (letters: string, letter: number): number => {
    const usual = rules.syntax.takes(letters, letter);
    return usual === LONG_OPTION_FOLLOWS ? no_argument : usual;
  };
  return {
    ...rules,
    syntax: { ...rules.syntax, takes },
    matching: SHORT_ONLY,
    withLongOptions: rules,
    ...rules.withoutTable,
  };
}

/** Checks the caller's tables, and reads them as one function of one dialect does. */
export function readTables(
  rules: Rules,
  optstring: string,
  longopts: LongOptionTable | null,
): Tables {
  if (typeof optstring !== 'string') reject('optstring', 'a string', optstring);
  if (longopts === null) return readTables(withoutTable(rules), optstring, NO_LONGOPTS);
  if (!Array.isArray(longopts)) reject('longopts', 'an array or null', longopts);
  for (let index = 0; index < longopts.length && rowAt(longopts, index) !== null;) index++;
  const { prefix, letters, aliases } = rules.syntax.split(optstring);
  return { rules, optstring, prefix, letters, aliases, longopts: aliases ?? longopts };
}

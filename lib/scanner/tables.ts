import type { LongOptions } from '../types';
import { checkLongopts, reject } from '../validate';
import type { Rules, Tables } from './rules';

/** Checks the caller's tables, and reads them as one function of one dialect does. */
export function readTables(rules: Rules, optstring: string, longopts: LongOptions): Tables {
  if (typeof optstring !== 'string') reject('optstring', 'a string', optstring);
  checkLongopts(longopts);
  const { prefix, letters, aliases } = rules.syntax.split(optstring);
  return { rules, optstring, prefix, letters, aliases, longopts: aliases ?? longopts };
}

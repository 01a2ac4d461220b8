import { reject } from '../host/reject';
import type { LongOptionTable } from '../types';
import { NO_LONGOPTS } from './longopts';
import { SHORT_ONLY } from './matching';
import { withoutW } from './optstring';
import { longOptionAt } from './rows';
import type { Rules, Tables } from './rules';

/** C's NULL for a table: operands move as before, but no word is a long option, even after `-W`. */
function withoutTable(rules: Rules): Rules {
  return {
    ...rules,
    syntax: withoutW(rules.syntax),
    matching: SHORT_ONLY,
    withLongOptions: rules,
    ...rules.withoutTable,
  };
}

/** A program that parses often does so with one optstring, which is then read once. */
let latest: Tables | null = null;

/** Checks the caller's tables, and reads them as one function of one dialect does. */
export function readTables(
  rules: Rules,
  optstring: string,
  longopts: LongOptionTable | null,
): Tables {
  if (typeof optstring !== 'string') reject('optstring', 'a string', optstring);
  if (longopts === null) return readTables(withoutTable(rules), optstring, NO_LONGOPTS);
  if (!Array.isArray(longopts)) reject('longopts', 'an array or null', longopts);
  for (let index = 0; index < longopts.length && longOptionAt(longopts, index) !== null;) index++;
  const known = latest?.optstring === optstring && latest.rules === rules ? latest : null;
  if (known?.longopts === longopts) return known;
  const { prefix, letters, aliases } = known ?? rules.syntax.split(optstring);
  const hasArgCache = known?.hasArgCache ?? [];
  return (latest = {
    rules,
    optstring,
    prefix,
    letters,
    aliases,
    longopts: aliases ?? longopts,
    hasArgCache,
  });
}

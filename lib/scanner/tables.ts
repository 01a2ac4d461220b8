// Validates the optstring and `longopts`, and prepares them for the scanner.
import { reject } from '../host/reject';
import type { LongOptionTable } from '../types';
import { NO_LONGOPTS } from './longopts';
import { SHORT_ONLY } from './matching';
import { withoutW } from './optstring';
import { longOptionAt } from './longopts-entries';
import type { Rules, Tables } from './rules';

/** When `longopts` is null, operands still move, but no word is a long option, even after `-W`. */
function withNullLongopts(rules: Rules): Rules {
  return {
    ...rules,
    syntax: withoutW(rules.syntax),
    matching: SHORT_ONLY,
    withLongOptions: rules,
    ...rules.withNullLongopts,
  };
}

/** The last result. A program that parses many command lines usually repeats one optstring. */
let latest: Tables | null = null;

export function readTables(
  rules: Rules,
  optstring: string,
  longopts: LongOptionTable | null,
): Tables {
  if (typeof optstring !== 'string') reject('optstring', 'a string', optstring);
  if (longopts === null) return readTables(withNullLongopts(rules), optstring, NO_LONGOPTS);
  if (!Array.isArray(longopts)) reject('longopts', 'an array or null', longopts);
  // Reading an entry validates it, so an invalid one throws before the scan starts.
  for (let index = 0; index < longopts.length; index++) {
    if (longOptionAt(longopts, index) === null) break;
  }

  const cached = latest?.optstring === optstring && latest.rules === rules ? latest : null;
  if (cached?.longopts === longopts) return cached;
  const { prefix, letters, aliases } = cached ?? rules.syntax.split(optstring);
  latest = {
    rules,
    optstring,
    prefix,
    letters,
    aliases,
    longopts: aliases ?? longopts,
    hasArgCache: cached?.hasArgCache ?? [],
  };
  return latest;
}

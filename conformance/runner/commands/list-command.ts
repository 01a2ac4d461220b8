// `getopt-conformance list`: prints cases or rules.
import { FORMAT_VERSION, suitesOf } from '../cases/case';
import { RULES } from '../cases/rule-catalog';
import { print } from '../support/print';
import { printable, toJson } from '../support/phrasing';
import type { Invocation } from './command-line';
import { readSelection } from './selection';

export function listCommand({ options }: Invocation<'list'>): number {
  const dialect = options.dialect.value;
  const { selected } = readSelection(options);
  const cases = selected.filter((each) => !dialect || suitesOf(each).includes(dialect));
  const rules = [...RULES.values()].filter(
    ({ id, suites }) =>
      (!dialect || suites.includes(dialect)) && cases.some((each) => each.rules?.includes(id)),
  );
  if (options.format.value === 'json') {
    print(
      toJson({ formatVersion: FORMAT_VERSION, ...(options.rules.given ? { rules } : { cases }) }),
    );
    return 0;
  }
  const rows = options.rules.given
    ? rules.map(({ id, text, manuals }) => [id, text, manuals.join('; ') || 'not in any manual'])
    : cases.map(({ id, rules = [], title }) => [id, rules.join(','), title]);
  print(rows.map((row) => `${row.map(printable).join('\t')}\n`).join(''));
  return 0;
}

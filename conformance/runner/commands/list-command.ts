import { FORMAT_VERSION, suitesOf } from '../cases/case';
import type { Invocation } from './command-line';
import { print } from '../support/print';
import { toJson } from '../reporting/formats';
import { printable } from '../reporting/describe-case';
import { RULES } from '../cases/rule-catalog';
import { readSelection } from './selection';

export function list({ options }: Invocation<'list'>): number {
  const dialect = options.dialect.value;
  const cases = readSelection(options).selected.filter(
    (each) => !dialect || suitesOf(each).includes(dialect),
  );
  const rules = [...RULES.values()].filter(
    ({ id, suites }) =>
      (!dialect || suites.includes(dialect)) && cases.some((each) => each.rules?.includes(id)),
  );
  const rows = options.rules.given
    ? rules.map(({ id, text, manuals }) => [
        id,
        text,
        manuals.join('; ') || 'known only from the library',
      ])
    : cases.map((each) => [each.id, each.rules?.join(',') ?? '', each.title]);
  print(
    options.format.value === 'json'
      ? toJson({ formatVersion: FORMAT_VERSION, ...(options.rules.given ? { rules } : { cases }) })
      : rows.map((row) => `${row.map(printable).join('\t')}\n`).join(''),
  );
  return 0;
}

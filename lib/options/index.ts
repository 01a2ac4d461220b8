import { checkSense } from './check-sense';
import { checkShape } from './check-shape';
import { widthFor } from './columns';
import { completionScript } from './completion';
import { entriesOf } from './entries';
import { grammarOf } from './grammar';
import { helpPage, usageParts } from './help';
import type { ValuesOf, WithoutTypos } from './inference';
import { exitUnlessRunnable } from './main';
import { TableParser } from './parse';
import type { Cli, OptionSpecs, Table } from './types';

export { formatColumns } from './columns';
export type { Layout } from './columns';
export type {
  Cli,
  Occurrence,
  OperandSpec,
  OptionResult,
  OptionSpec,
  ParseError,
  Parsed,
  Shell,
  Table,
} from './types';

/** Turns one table into a parser, its help and its completions. Throws if it contradicts itself. */
export function defineOptions<
  const Specs extends OptionSpecs = Record<never, never>,
  Version extends string | undefined = undefined,
>(
  table: Table<Specs & WithoutTypos<Specs>> & { readonly version?: Version },
): Cli<ValuesOf<Specs, Version>>;
export function defineOptions(table: Table): Cli {
  checkShape(table);
  const entries = entriesOf(table);
  checkSense(table, entries);
  const grammar = grammarOf(table, entries);
  const parser = new TableParser(table, grammar, entries);
  const shown = entries.filter(({ spec }) => !spec.hidden);
  const help: Cli['help'] = (layout = {}) => helpPage(table, shown, widthFor(layout));
  return {
    parse: (...vectors) => parser.parse(vectors),
    main(...vectors) {
      const parsed = parser.parse(vectors.length > 0 ? vectors : [process.argv]);
      exitUnlessRunnable(table, parsed, help);
      return parsed;
    },
    usage: () => usageParts(table, shown).join(' '),
    help,
    completion: (shell) => completionScript(shell, table, shown),
    optstring: grammar.optstring,
    // A copy, since a caller with its own loop may extend it.
    longopts: grammar.longopts.slice(),
  };
}

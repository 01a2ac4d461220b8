import { rulesOf } from './dialects';
import { GNU_LONG } from './dialects/gnu';
import { checkStrings } from './host/reject';
import type { EntryOf, Variant, WordOf } from './result-inference';
import type { Parser } from './parser-interface';
import { NO_LONGOPTS } from './scanner/longopts';
import { Parser as LiveParser } from './scanner/parser';
import type { FunctionName, Rules } from './scanner/rules';
import { checkSettings } from './scanner/settings';
import { readTables } from './scanner/tables';
import type { DialectName, LongOptionTable, Settings, Value } from './types';

const NO_SETTINGS = {};

type SettingsFor<Name> = Settings & { readonly dialect?: Name | undefined };

/** Conditional, so that a user's declarations spell it as the `Parser` that it comes to. */
type ParserOf<Optstring, Rows, Word, Kind extends Variant> =
  EntryOf<Optstring, Rows, Kind> extends infer Entry extends [Value, string | null]
    ? Parser<Entry[0], WordOf<Word>, Entry, null extends Rows ? [Kind[0], Kind[1], null] : Kind>
    : never;

function rulesFor(name: FunctionName | 'getopt_long_clip', settings: Settings): Rules {
  checkSettings(settings);
  const { dialect = 'gnu' } = settings;
  return rulesOf(dialect, name);
}

function scan<Typed>(
  rules: Rules,
  argv: unknown[],
  optstring: string,
  longopts: LongOptionTable | null,
  settings: Settings,
): Typed {
  checkStrings('argv', argv, settings.offset ?? 0);
  return new LiveParser(
    argv as string[],
    readTables(rules, optstring, longopts),
    settings,
  ) as Typed;
}

/** Scans for short options: `-a`, `-abc`, `-f value`. `argv` starts with the program's name. */
export function getopt<
  Optstring extends string,
  Word extends string | null = string,
  Name extends DialectName = 'gnu',
>(
  argv: Word[],
  optstring: Optstring,
  settings: SettingsFor<Name> = NO_SETTINGS,
): ParserOf<Optstring, [], Word, [Name, 'plain']> {
  const rules = settings === NO_SETTINGS ? rulesOf('gnu', 'getopt') : rulesFor('getopt', settings);
  return scan(rules, argv, optstring, NO_LONGOPTS, settings);
}

/** Scans for short options, and long ones: `--name`, `--name=value`, `--name value`. */
export function getopt_long<
  Optstring extends string,
  const Rows extends LongOptionTable | null,
  Word extends string | null = string,
  Name extends DialectName = 'gnu',
>(
  argv: Word[],
  optstring: Optstring,
  longopts: Rows,
  settings: SettingsFor<Name> = NO_SETTINGS,
): ParserOf<Optstring, Rows, Word, [Name, 'long']> {
  const rules = settings === NO_SETTINGS ? GNU_LONG : rulesFor('getopt_long', settings);
  return scan(rules, argv, optstring, longopts, settings);
}

/** Like `getopt_long`, but a long option may also start with one dash. */
export const getopt_long_only: typeof getopt_long = (
  argv,
  optstring,
  longopts,
  settings = NO_SETTINGS,
) => scan(rulesFor('getopt_long_only', settings), argv, optstring, longopts, settings);

/** Like `getopt_long`, under illumos's Command Line Interface Paradigm, whatever the dialect. */
export function getopt_long_clip<
  Optstring extends string,
  const Rows extends LongOptionTable | null,
  Word extends string | null = string,
  Name extends DialectName = 'gnu',
>(
  argv: Word[],
  optstring: Optstring,
  longopts: Rows,
  settings: SettingsFor<Name> = NO_SETTINGS,
): ParserOf<Optstring, Rows, Word, ['illumos', 'clip']> {
  return scan(rulesFor('getopt_long_clip', settings), argv, optstring, longopts, settings);
}

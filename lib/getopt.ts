import type { Dialect, Rules } from './dialect';
import { gnu } from './dialects/gnu';
import { clip, illumos } from './dialects/illumos';
import type { ClipResult, LongResult, ShortResult, WordOf } from './inference';
import { Scanner } from './scanner';
import type { DialectName, LongOptions, Parser, Settings } from './types';
import { checkLongopts, checkSettings, checkStrings, reject } from './validate';

const DIALECTS: Readonly<Record<DialectName, Dialect>> = { gnu, illumos };
const NO_SETTINGS = {};
const NO_LONGOPTS: LongOptions = [];

type SettingsFor<Name> = Settings & { readonly dialect?: Name };

function dialectOf(settings: Settings): Dialect {
  return settings === NO_SETTINGS ? gnu : chosenDialect(settings);
}

function chosenDialect(settings: Settings): Dialect {
  checkSettings(settings);
  const { dialect } = settings;
  if (dialect === undefined) return gnu;
  if (Object.hasOwn(DIALECTS, dialect)) return DIALECTS[dialect];
  return reject('settings.dialect', `one of ${Object.keys(DIALECTS).join(', ')}`, dialect);
}

function scan<Result, Word>(
  rules: Rules,
  argv: unknown[],
  optstring: string,
  longopts: LongOptions,
  settings: Settings,
): Parser<Result, Word> {
  checkStrings('argv', argv, settings.offset ?? 0);
  if (typeof optstring !== 'string') reject('optstring', 'a string', optstring);
  checkLongopts(longopts);
  const parser: Parser = new Scanner(rules, argv as string[], optstring, longopts, settings);
  return parser as Parser<Result, Word>;
}

/** Scans for short options: `-a`, `-abc`, `-f value`. */
export function getopt<
  Optstring extends string,
  Word extends string | null = string,
  Name extends DialectName = 'gnu',
>(
  argv: Word[],
  optstring: Optstring,
  settings: SettingsFor<Name> = NO_SETTINGS,
): Parser<ShortResult<Optstring, Name>, WordOf<Word>> {
  return scan(dialectOf(settings).getopt, argv, optstring, NO_LONGOPTS, settings);
}

/** Scans for short options, and long ones: `--name`, `--name=value`, `--name value`. */
export function getopt_long<
  Optstring extends string,
  const Rows extends LongOptions,
  Word extends string | null = string,
  Name extends DialectName = 'gnu',
>(
  argv: Word[],
  optstring: Optstring,
  longopts: Rows,
  settings: SettingsFor<Name> = NO_SETTINGS,
): Parser<LongResult<Optstring, Rows, Name>, WordOf<Word>> {
  return scan(dialectOf(settings).getopt_long, argv, optstring, longopts, settings);
}

/** Like `getopt_long`, but a long option may also start with one dash. */
export const getopt_long_only: typeof getopt_long = (
  argv,
  optstring,
  longopts,
  settings = NO_SETTINGS,
) => scan(dialectOf(settings).getopt_long_only, argv, optstring, longopts, settings);

/** Like `getopt_long`, under illumos's Command Line Interface Paradigm, whatever the dialect. */
export function getopt_long_clip<
  Optstring extends string,
  const Rows extends LongOptions,
  Word extends string | null = string,
  Name extends DialectName = 'gnu',
>(
  argv: Word[],
  optstring: Optstring,
  longopts: Rows,
  settings: SettingsFor<Name> = NO_SETTINGS,
): Parser<ClipResult<Optstring, Rows>, WordOf<Word>> {
  dialectOf(settings); // A misspelt dialect is a bad call here too.
  return scan(clip, argv, optstring, longopts, settings);
}

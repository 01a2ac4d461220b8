// The four public functions that create a parser.
import { rulesOf } from './dialects';
import { GNU_LONG } from './dialects/gnu';
import { checkStrings } from './host/reject';
import type { Parser } from './parser-interface';
import type { EntryOf, Variant, WordOf } from './result-inference';
import { NO_LONGOPTS } from './scanner/longopts';
import { Parser as ParserImplementation } from './scanner/parser';
import type { FunctionName, Rules } from './scanner/rules';
import { checkSettings } from './scanner/settings';
import { readTables } from './scanner/tables';
import type { DialectName, LongOptionTable, Settings, Value } from './types';

const NO_SETTINGS = {};

/** `Settings`, with the dialect's name captured as a literal type. */
type SettingsFor<Name> = Settings & { readonly dialect?: Name | undefined };

/** Records in the variant that the parser's own `longopts` may be null. */
type VariantFor<Rows, Kind extends Variant> = null extends Rows ? [Kind[0], Kind[1], null] : Kind;

/** This is a conditional type so that hovers and users' declaration files show a plain `Parser`. */
type ParserOf<Optstring, Rows, Word, Kind extends Variant> =
  EntryOf<Optstring, Rows, Kind> extends infer Entry extends [Value, string | null]
    ? Parser<Entry[0], WordOf<Word>, Entry, VariantFor<Rows, Kind>>
    : never;

function rulesFor(name: FunctionName | 'getopt_long_clip', settings: Settings): Rules {
  checkSettings(settings);
  const { dialect = 'gnu' } = settings;
  return rulesOf(dialect, name);
}

function createParser<InferredParser>(
  rules: Rules,
  argv: unknown[],
  optstring: string,
  longopts: LongOptionTable | null,
  settings: Settings,
): InferredParser {
  checkStrings('argv', argv, settings.offset ?? 0);
  const tables = readTables(rules, optstring, longopts);
  return new ParserImplementation(argv as string[], tables, settings) as InferredParser;
}

/**
 * Creates a parser for short options such as `-a`, `-abc` and `-f value`, like C's `getopt`.
 *
 * Where C calls `getopt` repeatedly, call this function once and then call the parser's `getopt()`
 * method, or iterate over the parser. `optind`, `optarg` and `optopt` are properties of the parser.
 *
 * @param argv - The program's name followed by its arguments. Pass `process.argv.slice(1)`, not
 * `slice(2)`. The parser may reorder this array, as C does.
 * @param optstring - The option characters. Add `:` after one that requires an argument, or `::`
 * if the argument is optional. A leading `+` stops at the first operand, and a leading `-` returns
 * each operand as `1`. A leading `:` turns messages off and returns `':'` for a missing argument.
 * @param settings - The dialect, the program name for messages, and other optional settings.
 * @returns A parser that has not read any argument yet.
 * @throws A `TypeError` if `argv`, `optstring` or `settings` is invalid. An error on the user's
 * command line never throws: the parser prints a message and returns `'?'`.
 * @example
 * ```ts
 * import { getopt } from 'getopt-long';
 *
 * const argv = ['tool', '-v', '-o', 'out.txt', 'in.txt']; // or process.argv.slice(1)
 * const g = getopt(argv, 'vo:', { programName: 'tool' });
 * for (const c of g) {
 *   if (c === 'o') console.log(g.optarg); // Prints: out.txt
 *   if (c === '?') process.exit(2);
 * }
 * console.log(argv.slice(g.optind)); // Prints: [ 'in.txt' ]
 * ```
 */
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
  return createParser(rules, argv, optstring, NO_LONGOPTS, settings);
}

/**
 * Creates a parser for short options and for long options such as `--name`, `--name=value` and
 * `--name value`, like C's `getopt_long`. A long name may be abbreviated to an unambiguous prefix.
 *
 * Where C calls `getopt_long` repeatedly, call this function once and then call the parser's
 * `getopt()` method, or iterate over the parser. `optind`, `optarg`, `optopt` and `longindex` are
 * properties of the parser.
 *
 * @param argv - The program's name followed by its arguments. Pass `process.argv.slice(1)`, not
 * `slice(2)`. The parser may reorder this array, as C does.
 * @param optstring - The short options, as for {@link getopt}: `'vo:'` declares `-v` and `-o value`.
 * @param longopts - The long options, each as `[name, has_arg, flag, val]` or as an object with
 * those members. No terminating entry is needed. Add `as const` if the array is in a variable.
 * @param settings - The dialect, the program name for messages, and other optional settings.
 * @returns A parser that has not read any argument yet.
 * @throws A `TypeError` if `argv`, `optstring`, `longopts` or `settings` is invalid. An error on
 * the user's command line never throws: the parser prints a message and returns `'?'`.
 * @example
 * ```ts
 * import { getopt_long, no_argument, required_argument } from 'getopt-long';
 *
 * const argv = ['tool', 'in.txt', '--brief', '--key=3']; // or process.argv.slice(1)
 * const brief = { value: 0 };
 * const g = getopt_long(argv, 'k:', [
 *   ['brief', no_argument, brief, 1],
 *   ['key', required_argument, null, 'k'],
 * ]);
 * for (const c of g) {
 *   if (c === 'k') console.log(g.optarg); // Prints: 3
 *   if (c === '?') process.exit(2);
 * }
 * console.log(brief.value, argv.slice(g.optind)); // Prints: 1 [ 'in.txt' ]
 * ```
 */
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
  return createParser(rules, argv, optstring, longopts, settings);
}

/**
 * Creates a parser like {@link getopt_long}, except that a long option may also start with a single
 * dash, as in `-geometry`. If such an argument matches no long option, it is read as short options.
 *
 * @param argv - The program's name followed by its arguments. Pass `process.argv.slice(1)`, not
 * `slice(2)`. The parser may reorder this array, as C does.
 * @param optstring - The short options, as for {@link getopt}: `'vo:'` declares `-v` and `-o value`.
 * @param longopts - The long options, each as `[name, has_arg, flag, val]` or as an object with
 * those members. No terminating entry is needed. Add `as const` if the array is in a variable.
 * @param settings - The dialect, the program name for messages, and other optional settings.
 * @returns A parser that has not read any argument yet.
 * @throws A `TypeError` if `argv`, `optstring`, `longopts` or `settings` is invalid. An error on
 * the user's command line never throws: the parser prints a message and returns `'?'`.
 * @example
 * ```ts
 * import { getopt_long_only, required_argument } from 'getopt-long';
 *
 * const argv = ['xclock', '-geom', '80x24'];
 * const g = getopt_long_only(argv, '', [['geometry', required_argument, null, 'g']]);
 * console.log(g.getopt(), g.optarg); // Prints: g 80x24
 * ```
 */
export function getopt_long_only<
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
  return createParser(rulesFor('getopt_long_only', settings), argv, optstring, longopts, settings);
}

/**
 * Creates a parser that follows illumos's Command Line Interface Paradigm (CLIP). Every option must
 * have both a short and a long form, long names cannot be abbreviated, arguments cannot be optional,
 * and parsing stops at the first operand. This function is also exported as `getopt_clip`.
 *
 * If an option lacks one of its two forms, the parser prints a message, sets its `errno` to
 * `'EINVAL'` and returns -1.
 *
 * @param argv - The program's name followed by its arguments. Pass `process.argv.slice(1)`, not
 * `slice(2)`.
 * @param optstring - The short options, as for {@link getopt}: `'vo:'` declares `-v` and `-o value`.
 * @param longopts - The long options, as for {@link getopt_long}. The `val` of each must be the
 * character of its short form.
 * @param settings - Optional settings. The parser follows illumos regardless of `dialect`.
 * @returns A parser that has not read any argument yet.
 * @throws A `TypeError` if `argv`, `optstring`, `longopts` or `settings` is invalid. An error on
 * the user's command line never throws: the parser prints a message and returns `'?'`.
 * @example
 * ```ts
 * import { getopt_long_clip, required_argument } from 'getopt-long';
 *
 * const argv = ['tool', '--output', 'log'];
 * const g = getopt_long_clip(argv, 'o:', [['output', required_argument, null, 'o']]);
 * console.log(g.getopt(), g.optarg); // Prints: o log
 * ```
 */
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
  return createParser(rulesFor('getopt_long_clip', settings), argv, optstring, longopts, settings);
}

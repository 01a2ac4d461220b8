// Works out, from literal tables, the `[result, optarg]` pairs that a scan can return.
import type { DialectName, Flag, LongOptions, Value } from './types';

/** Which C function, as far as types can tell them apart. */
export type Variant = [dialect: DialectName, family: 'plain' | 'long' | 'clip'];

// Where the variants differ
type KnowsNoPrefix = ['illumos' | 'freebsd' | 'macos', 'plain'];
type KnowsNoW = [DialectName, 'plain'] | ['musl', 'long'];
type HasNoOptional = ['illumos', 'plain' | 'clip'];
type NeverALetter<Kind> =
  | ':'
  | (Kind extends ['gnu', unknown] ? ';' : never)
  | (Kind extends ['freebsd' | 'macos', 'long'] ? '-' : never);

type Optional<Kind> = Kind extends HasNoOptional ? string : string | null;

/** The compiler splits text into UTF-16 units, so it has to be told how an emoji starts. */
type EmojiLead = '\ud83c' | '\ud83d' | '\ud83e';

type FirstAndRest<Text> = Text extends `${infer Head}${infer Tail}`
  ? [Head, Tail] extends [EmojiLead, `${infer Trail}${infer Rest}`]
    ? [`${Head}${Trail}`, Rest]
    : [Head, Tail]
  : null;

type ArgumentAt<Rest, Kind> = Rest extends `::${string}`
  ? Optional<Kind>
  : Rest extends `:${string}`
    ? string
    : null;

type LetterEntry<Letter, Rest, Kind> = [Letter, Rest] extends ['W', `;${string}`]
  ? Kind extends KnowsNoW
    ? [Letter, null]
    : never
  : [Letter, ArgumentAt<Rest, Kind>];

/** A letter that occurs twice means what its first occurrence says. */
type LetterEntries<Letters, Kind, Seen = NeverALetter<Kind>, Found = never> =
  FirstAndRest<Letters> extends [infer Letter, infer Rest]
    ? LetterEntries<
        Rest,
        Kind,
        Seen | Letter,
        Found | (Letter extends Seen ? never : LetterEntry<Letter, Rest, Kind>)
      >
    : Found;

type WithoutAliases<Text> = Text extends `${infer Before}(${string})${infer After}`
  ? WithoutAliases<`${Before}${After}`>
  : Text;

type LettersOf<Optstring, Kind> = Kind extends ['illumos', 'plain']
  ? WithoutAliases<Optstring>
  : Kind extends KnowsNoPrefix
    ? Optstring
    : Optstring extends `${'+' | '-'}${infer Rest}`
      ? Rest
      : Optstring;

type ErrorEntries<Letters> = ['?', null] | (Letters extends `:${string}` ? [':', null] : never);

type OperandEntry<Optstring, Kind> = Kind extends KnowsNoPrefix | ['illumos', 'clip']
  ? never
  : Optstring extends `-${string}`
    ? [1, string]
    : never;

type RowArgument<HasArg, Kind> = HasArg extends 0
  ? null
  : HasArg extends 1
    ? string
    : HasArg extends 2
      ? Optional<Kind>
      : string | null;

type RowResult<Row> = Row extends { flag: Flag }
  ? 0
  : Row extends { val: infer Val }
    ? Exclude<Val, -1> | (Row extends { flag?: null | undefined; val: unknown } ? never : 0)
    : never;

type Paired<Result, Argument> = Result extends unknown ? [Result, Argument] : never;

type RowEntries<Row, Kind> = Row extends { name: string; has_arg: infer HasArg }
  ? Paired<RowResult<Row>, RowArgument<HasArg, Kind>>
  : never;

type LiteralEntries<Optstring, Row, Dialect, Family> = Dialect extends unknown
  ? | LetterEntries<LettersOf<Optstring, [Dialect, Family]>, [Dialect, Family]>
    | ErrorEntries<LettersOf<Optstring, [Dialect, Family]>>
    | OperandEntry<Optstring, [Dialect, Family]>
    | RowEntries<Row, [Dialect, Family]>
  : never;

/** Tables that were built at run time could return anything. */
export type EntryOf<Optstring, Rows extends LongOptions, Kind extends Variant> = string extends
  Optstring | RowResult<Rows[number]>
  ? [Value, string | null]
  : LiteralEntries<Optstring, Rows[number], Kind[0], Kind[1]>;

/** Long options make a call of plain `getopt` one of `getopt_long`. */
type WithRows<Kind extends Variant, Rows> = [Kind[1], Rows] extends ['plain', { 0: unknown }]
  ? [Kind[0], 'long']
  : Kind;

/** What one call with other tables returns. */
export type ResultOf<Optstring, Rows extends LongOptions, Kind> = unknown extends Kind
  ? Value
  : Kind extends Variant
    ? Extract<EntryOf<Optstring, Rows, WithRows<Kind, Rows>>, [Value, unknown]>[0]
    : never;

/** `string`, or `string | null` for a caller who nulls out the words it has used. */
export type WordOf<Word> = null extends Word ? string | null : string;

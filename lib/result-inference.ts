// Works out, from literal tables, the `[result, optarg]` pairs that a scan can return.
import type { DialectName, Flag, Value } from './types';

/** Which C function, as far as types can tell them apart. */
export type Variant = [dialect: DialectName, family: 'plain' | 'long' | 'clip', ownTable?: null];

// Where the variants differ
type KnowsNoPrefix = ['illumos' | 'freebsd' | 'macos', 'plain'];
type KnowsNoW = [DialectName, 'plain'] | ['musl', 'long'];
type HasNoOptional = ['illumos', 'plain' | 'clip'];
type NeverALetter<Kind> =
  | ':'
  | (Kind extends ['gnu', unknown] ? ';' : never)
  | (Kind extends ['freebsd' | 'macos', 'long'] ? '-' : never);

/** Any entry whose result is `string` stands for all that there could be. */
type Unknowable = [string, null];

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

/** A tuple, as the object that it stands for. An array of no known length could be any row. */
type AsObject<Row> = Row extends readonly [infer Name, infer HasArg, infer Pointer, infer Val]
  ? { name: Name; has_arg: HasArg; flag: Pointer; val: Val }
  : Row extends readonly unknown[]
    ? Row extends { 0: unknown }
      ? never
      : { name: string; has_arg: number; val: Value }
    : Row;

type ResultBy<Pointer, Val> = Pointer extends Flag ? 0 : Exclude<Val, -1>;

type Paired<Result, Argument> = Result extends unknown ? [Result, Argument] : never;

type RowEntries<Row, Kind> = Row extends { name: null | number }
  ? never
  : Row extends { has_arg: infer HasArg; val: infer Val }
    ? Paired<
        ResultBy<'flag' extends keyof Row ? Row['flag'] : null, Val>,
        RowArgument<HasArg, Kind>
      >
    : never;

/** With NULL for a table, `W;` is two letters. */
type TableEntries<Letters, Rows, Kind> = unknown extends Rows
  ? Unknowable
  : Rows extends readonly (infer Row)[]
    ? RowEntries<AsObject<Row>, Kind>
    : [Rows, Letters] extends [null, `${string}W;${string}`]
      ? ['W', null]
      : never;

type LiteralEntries<Optstring, Rows, Dialect, Family> = Dialect extends unknown
  ? | LetterEntries<LettersOf<Optstring, [Dialect, Family]>, [Dialect, Family]>
    | ErrorEntries<LettersOf<Optstring, [Dialect, Family]>>
    | OperandEntry<Optstring, [Dialect, Family]>
    | TableEntries<Optstring, Rows, [Dialect, Family]>
  : never;

/** An optstring built at run time, even in part, could hold any letter. */
type EachEntry<Optstring, Rows, Kind extends Variant> = Optstring extends string
  ? Record<never, never> extends Record<Optstring, unknown>
    ? Unknowable
    : LiteralEntries<Optstring, Rows, Kind[0], Kind[1]>
  : never;

/** Tables that were built at run time could return anything. */
export type EntryOf<Optstring, Rows, Kind extends Variant> =
  EachEntry<Optstring, Rows, Kind> extends infer Entry extends [unknown, unknown]
    ? string extends Entry[0]
      ? [Value, string | null]
      : Entry
    : never;

/** A table, even an empty one, makes a call of plain `getopt` one of `getopt_long`. */
type WithRows<Kind extends Variant, Rows> = [Kind[1], Rows] extends ['plain', object | null]
  ? [Kind[0], 'long']
  : Kind;

/** In GNU, the leading `-` of the parser's own optstring holds for a call with another. */
type LastingOperand<Kind extends Variant, Own> = ['gnu', [1, string]] extends [Kind[0], Own]
  ? 1
  : never;

/** What one call with other tables returns. `Own` is the entries of the parser's own. */
export type ResultOf<Optstring, Rows, Kind, Own> = unknown extends Kind
  ? Value
  : Kind extends Variant
    ? Rows extends unknown
      ? | Extract<
            EntryOf<Optstring, Rows extends undefined ? Kind[2] : Rows, WithRows<Kind, Rows>>,
            [Value, unknown]
          >[0]
        | LastingOperand<Kind, Own>
      : never
    : never;

/** `string`, or `string | null` for a caller who nulls out the words it has used. */
export type WordOf<Word> = null extends Word ? string | null : string;

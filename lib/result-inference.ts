// Computes, from the literal types of `optstring` and `longopts`, the `[result, optarg]` pairs that
// a parser can return. These types mirror what the dialects do at run time.
import type { DialectName, Flag, Value } from './types';

/**
 * Identifies a C function as far as the types need to. The third element is null if the parser's own
 * `longopts` may be null.
 */
export type Variant = [dialect: DialectName, family: 'plain' | 'long' | 'clip', longopts?: null];

/** In these variants, a leading `+` or `-` is an option character rather than a prefix. */
type HasNoPrefix = ['illumos' | 'freebsd' | 'macos', 'plain'];
/** In these variants, `W;` does not introduce long options. */
type HasNoWOption = [DialectName, 'plain'] | ['musl', 'long'];
/** In these variants, `::` means the same as `:`. */
type HasNoOptionalArgument = ['illumos', 'plain' | 'clip'];
/** The characters that an optstring cannot declare as options. */
type ReservedCharacter<Kind> =
  | ':'
  | (Kind extends ['gnu', unknown] ? ';' : never)
  | (Kind extends ['freebsd' | 'macos', 'long'] ? '-' : never);

/** Marks results that are not known at compile time. `EntryOf` widens it to every result. */
type UnknownEntry = [string, null];

type OptionalArgument<Kind> = Kind extends HasNoOptionalArgument ? string : string | null;

/**
 * The compiler splits strings into UTF-16 units, so the two halves of an emoji must be rejoined.
 */
type EmojiHighSurrogate = '\ud83c' | '\ud83d' | '\ud83e';

type FirstAndRest<Text> = Text extends `${infer Head}${infer Tail}`
  ? [Head, Tail] extends [EmojiHighSurrogate, `${infer Trail}${infer Rest}`]
    ? [`${Head}${Trail}`, Rest]
    : [Head, Tail]
  : null;

/** The type of `optarg` for a short option, given the text that follows it in the optstring. */
type ShortArgument<Rest, Kind> = Rest extends `::${string}`
  ? OptionalArgument<Kind>
  : Rest extends `:${string}`
    ? string
    : null;

type ShortEntry<Letter, Rest, Kind> = [Letter, Rest] extends ['W', `;${string}`]
  ? Kind extends HasNoWOption
    ? [Letter, null]
    : never
  : [Letter, ShortArgument<Rest, Kind>];

/** If a character appears twice in the optstring, its first appearance decides. */
type ShortEntries<Letters, Kind, Seen = ReservedCharacter<Kind>, Found = never> =
  FirstAndRest<Letters> extends [infer Letter, infer Rest]
    ? ShortEntries<
        Rest,
        Kind,
        Seen | Letter,
        Found | (Letter extends Seen ? never : ShortEntry<Letter, Rest, Kind>)
      >
    : Found;

/** Removes illumos's long aliases: `a(all)f:(file)` becomes `af:`. */
type WithoutAliases<Text> = Text extends `${infer Before}(${string})${infer After}`
  ? WithoutAliases<`${Before}${After}`>
  : Text;

/** The optstring without its `+` or `-` prefix and without aliases. */
type LettersOf<Optstring, Kind> = Kind extends ['illumos', 'plain']
  ? WithoutAliases<Optstring>
  : Kind extends HasNoPrefix
    ? Optstring
    : Optstring extends `${'+' | '-'}${infer Rest}`
      ? Rest
      : Optstring;

type ErrorEntries<Letters> = ['?', null] | (Letters extends `:${string}` ? [':', null] : never);

type OperandEntry<Optstring, Kind> = Kind extends HasNoPrefix | ['illumos', 'clip']
  ? never
  : Optstring extends `-${string}`
    ? [1, string]
    : never;

type LongArgument<HasArg, Kind> = HasArg extends 0
  ? null
  : HasArg extends 1
    ? string
    : HasArg extends 2
      ? OptionalArgument<Kind>
      : string | null;

/** Converts a tuple entry to the object form. An array of unknown length could be any entry. */
type AsObject<Row> = Row extends readonly [infer Name, infer HasArg, infer Pointer, infer Val]
  ? { name: Name; has_arg: HasArg; flag: Pointer; val: Val }
  : Row extends readonly unknown[]
    ? Row extends { 0: unknown }
      ? never
      : { name: string; has_arg: number; val: Value }
    : Row;

type LongResult<Pointer, Val> = Pointer extends Flag ? 0 : Exclude<Val, -1>;

/** Makes one pair for each member of the union `Result`. */
type Paired<Result, Argument> = Result extends unknown ? [Result, Argument] : never;

type LongEntry<Row, Kind> = Row extends { name: null | number }
  ? never
  : Row extends { has_arg: infer HasArg; val: infer Val }
    ? Paired<
        LongResult<'flag' extends keyof Row ? Row['flag'] : null, Val>,
        LongArgument<HasArg, Kind>
      >
    : never;

/** If `longopts` is null, `W;` declares an ordinary option `-W`. */
type LongEntries<Letters, Rows, Kind> = unknown extends Rows
  ? UnknownEntry
  : Rows extends readonly (infer Row)[]
    ? LongEntry<AsObject<Row>, Kind>
    : [Rows, Letters] extends [null, `${string}W;${string}`]
      ? ['W', null]
      : never;

type EntriesForEachDialect<Optstring, Rows, Dialect, Family> = Dialect extends unknown
  ? | ShortEntries<LettersOf<Optstring, [Dialect, Family]>, [Dialect, Family]>
    | ErrorEntries<LettersOf<Optstring, [Dialect, Family]>>
    | OperandEntry<Optstring, [Dialect, Family]>
    | LongEntries<Optstring, Rows, [Dialect, Family]>
  : never;

/** An optstring that is built at run time, even in part, could contain any character. */
type EntriesForEachOptstring<Optstring, Rows, Kind extends Variant> = Optstring extends string
  ? Record<never, never> extends Record<Optstring, unknown>
    ? UnknownEntry
    : EntriesForEachDialect<Optstring, Rows, Kind[0], Kind[1]>
  : never;

/** Rebuilds each pair, so that a hover shows `['a', null]` once even if `-a` has a long form. */
type WithoutDuplicates<Entry> = Entry extends [infer Result, infer Argument]
  ? Paired<Result, Argument>
  : never;

/** The union of all `[result, optarg]` pairs, or the widest pair if some result is not known. */
export type EntryOf<Optstring, Rows, Kind extends Variant> =
  EntriesForEachOptstring<Optstring, Rows, Kind> extends infer Entry extends [unknown, unknown]
    ? string extends Entry[0]
      ? [Value, string | null]
      : WithoutDuplicates<Entry>
    : never;

/** Passing `longopts`, even an empty array, turns a call of plain `getopt` into `getopt_long`. */
type VariantOfCall<Kind extends Variant, Rows> = [Kind[1], Rows] extends ['plain', object | null]
  ? [Kind[0], 'long']
  : Kind;

/** In the GNU dialect, a leading `-` in the parser's own optstring also applies to later calls. */
type InheritedOperand<Kind extends Variant, OwnEntry> = ['gnu', [1, string]] extends [
  Kind[0],
  OwnEntry,
]
  ? 1
  : never;

/**
 * The result of `g.getopt(optstring, longopts)`. `OwnEntry` comes from the parser's own options.
 *
 * The test of `Rows` must come first. The compiler compares two parsers with `any` for `Rows`, so
 * their `Kind` then plays no part, and `ReturnType<typeof getopt_long>` accepts every parser.
 */
export type OneCallResult<Optstring, Rows, Kind, OwnEntry> = unknown extends Rows
  ? Value
  : unknown extends Kind
    ? Value
    : Kind extends Variant
      ? ResultForEach<Optstring, Rows, Kind> | InheritedOperand<Kind, OwnEntry>
      : never;

type ResultForEach<Optstring, Rows, Kind extends Variant> = Rows extends unknown
  ? Extract<
      EntryOf<Optstring, Rows extends undefined ? Kind[2] : Rows, VariantOfCall<Kind, Rows>>,
      [Value, unknown]
    >[0]
  : never;

/**
 * The element type of `argv`. It includes null for a program that clears the arguments it has used.
 */
export type WordOf<Word> = null extends Word ? string | null : string;

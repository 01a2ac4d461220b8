// Works out, from literal tables, the values that a scan can return.
import type { Flag, LongOptions, Value } from './types';

/** The compiler splits text into UTF-16 units, so it has to be told how an emoji starts. */
type EmojiLead = '\ud83c' | '\ud83d' | '\ud83e';

type Characters<Text, Found = never> = Text extends `${infer Head}${infer Tail}`
  ? [Head, Tail] extends [EmojiLead, `${infer Trail}${infer Rest}`]
    ? Characters<Rest, Found | `${Head}${Trail}`>
    : Characters<Tail, Found | Head>
  : Found;

type WithoutPrefix<Text> = Text extends `${'+' | '-'}${infer Rest}` ? Rest : Text;

type WithoutW<Text> = Text extends `${infer Before}W;${infer After}` ? `${Before};${After}` : Text;

type WithoutAliases<Text> = Text extends `${infer Before}(${string})${infer After}`
  ? WithoutAliases<`${Before}${After}`>
  : Text;

type ErrorResults<Letters> = '?' | (Letters extends `:${string}` ? ':' : never);

type LetterResults<Letters, Barred> = Exclude<Characters<Letters>, Barred> | ErrorResults<Letters>;

type OperandResult<Optstring> = Optstring extends `-${string}` ? 1 : never;

type RowResult<Row> = Row extends { name: null }
  ? never
  : Row extends { flag: Flag }
    ? 0
    : Row extends { val: infer Val }
      ? Exclude<Val, -1> | (Row extends { flag?: null; val: unknown } ? never : 0)
      : never;

/** A table that was built at run time could return anything. */
type OrAnyValue<Optstring, Results> = string extends Optstring
  ? Value
  : string extends Results
    ? Value
    : Results;

export type ShortResult<Optstring, Dialect> = OrAnyValue<
  Optstring,
  Dialect extends 'illumos'
    ? LetterResults<WithoutAliases<Optstring>, ':'>
    : LetterResults<WithoutPrefix<Optstring>, ':' | ';'> | OperandResult<Optstring>
>;

export type LongResult<Optstring, Rows extends LongOptions, Dialect> = OrAnyValue<
  Optstring,
  | LetterResults<WithoutW<WithoutPrefix<Optstring>>, Dialect extends 'illumos' ? ':' : ':' | ';'>
  | OperandResult<Optstring>
  | RowResult<Rows[number]>
>;

/** `string`, or `string | null` for a caller who nulls out the words it has used. */
export type WordOf<Word> = null extends Word ? string | null : string;

/** CLIP never returns an operand. */
export type ClipResult<Optstring, Rows extends LongOptions> = LongResult<
  Optstring extends `-${infer Rest}` ? `+${Rest}` : Optstring,
  Rows,
  'illumos'
>;

// Works out each option's type from a literal table. A property that has been widened, as `list`
// is without `as const`, gives every type that it could mean.
import type { Cli } from './cli-interface';
import type { AnyCommand, OperandResults, OptionResult, Parsed } from './parse/parse-result';
import type { CommandTable, OperandSpec, OptionSpec, Table } from './table/spec';

type Property<Subject, Name> = Name extends keyof Subject ? Subject[Name] : undefined;

type ByType<Type> = Type extends 'number' | 'integer' ? number : string;
type ByChoices<Choices, Otherwise> = Choices extends readonly (infer Choice)[] ? Choice : Otherwise;
type ByCheck<Check, Otherwise> = Check extends (text: string) => infer Item ? Item : Otherwise;
type ByList<List, Item> = List extends true ? Item[] : Item;

type ItemOf<Spec> = ByCheck<
  Property<Spec, 'check'>,
  ByChoices<Property<Spec, 'choices'>, ByType<Property<Spec, 'type'>>>
>;

type ValueOf<Spec> = Spec extends { value: string }
  ? | ByList<Property<Spec, 'list'>, ItemOf<Spec>>
    | (true extends Property<Spec, 'optional'> ? null : never)
  : 'value' extends keyof Spec
    ? unknown
    : boolean;

/** Only with a `check` can a default be of another type than the `Usual` one. */
type DefaultOf<Spec, Default, Usual> = Default extends undefined
  ? undefined
  : Spec extends { check: unknown }
    ? Exclude<Default, Readonly<Usual>>
    : never;

/** The value of an option that is not given. `IsChecked` says that errors have ended the program. */
type FallbackOf<Spec, IsChecked> = Spec extends { default: infer Default }
  ? DefaultOf<Spec, Default, ValueOf<Spec>>
  : [Spec, IsChecked] extends [{ required: true }, true]
    ? never
    : undefined;

/** An alias, since users' declarations could not name an interface that is not exported. */
type MultipleResult<Value, Otherwise> = Omit<OptionResult<Value>, 'value'> & {
  /** Every occurrence's value, else the variable's alone, else the default, else none. */
  readonly value: Value[] | Otherwise;
};

type OptionOf<Spec, IsChecked, Multiple = Property<Spec, 'multiple'>> = Multiple extends true
  ? MultipleResult<
      ValueOf<Spec>,
      NonNullable<DefaultOf<Spec, Property<Spec, 'default'>, ValueOf<Spec>[]>>
    >
  : OptionResult<ValueOf<Spec>, FallbackOf<Spec, IsChecked>>;

type BuiltIn<Version, Each> = { help: Each } & (Version extends string
  ? { version: Each }
  : unknown);

type ValuesOf<Specs, Version> = { [Key in keyof Specs]: ValueOf<Specs[Key]> } & BuiltIn<
  Version,
  boolean
>;

/** Options that may be absent as a whole may be so one by one. */
type OptionsOf<Specs, Version, IsChecked, Known = Present<Specs>> = Readonly<
  BuiltIn<Version, OptionResult<boolean>>
> &
  ([undefined, string extends keyof Known ? false : true] extends [Specs, true]
    ? { readonly [Key in keyof Known]?: OptionOf<Known[Key], IsChecked> }
    : { readonly [Key in keyof Known]: OptionOf<Known[Key], IsChecked> });

/** A table's options or commands. Of `any`, there could be any. */
type Present<Subject> = unknown extends Subject
  ? Record<string, Subject>
  : [Subject] extends [undefined]
    ? Record<never, never>
    : NonNullable<Subject>;

/** One `string` for each required operand, then any number more. */
type OperandsOf<Specs, IsChecked> = [Specs, IsChecked] extends [
  readonly [infer First, ...infer Rest],
  true,
]
  ? true extends Property<First, 'optional'>
    ? OperandsOf<Rest, true>
    : [string, ...OperandsOf<Rest, true>]
  : string[];

type OperandValueOf<Spec, IsCertain> =
  | ByList<Property<Spec, 'repeated'>, ItemOf<Spec>>
  | (Spec extends { repeated: true }
      ? never
      : [IsCertain, true extends Property<Spec, 'optional'> ? 0 : 1] extends [true, 1]
        ? never
        : undefined);

type NamedOf<Specs, IsChecked, IsReached> = [Specs, IsReached] extends [
  readonly [unknown, ...unknown[]],
  true,
]
  ? {
      readonly [
        Spec in Extract<(Specs & readonly unknown[])[number], OperandSpec> as Spec['name']
      ]: OperandValueOf<Spec, IsChecked>;
    }
  : NonNullable<Specs> extends readonly (infer Each extends OperandSpec)[]
    ? string extends Each['name']
      ? Readonly<Record<string, unknown>>
      : { readonly [Spec in Each as Spec['name']]?: OperandValueOf<Spec, false> }
    : never;

/** A `defaultCommand` of the widest type comes from a spread of some Table, and is taken for absent. */
type IsOptional<Default> = Table['defaultCommand'] extends Default
  ? false
  : null extends Default
    ? true
    : false;

/** Whether a parse can end with no command. */
type MayLackCommand<Commands, Default, IsChecked> = undefined extends Commands
  ? true
  : [keyof Commands] extends [never]
    ? true
    : string extends keyof Commands
      ? true
      : [Default] extends [string]
        ? false
        : IsOptional<Default> extends true
          ? true
          : IsChecked extends true
            ? false
            : true;

type CommandOf<Own, IsChecked, Commands = Present<Property<Own, 'commands'>>> = [
  string,
  CommandTable,
] extends [keyof Commands, Commands[keyof Commands]]
  ? AnyCommand | undefined
  : | {
        [Name in keyof Commands]: Flat<
          {
            /** Its key in the table, even if an alias was typed. */
            readonly name: `${Name & (string | number)}`;
          } & LevelOf<Commands[Name], IsChecked> & {
              /** The command within it, if any. */
              readonly command: CommandOf<Commands[Name], IsChecked>;
            }
        >;
      }[keyof Commands]
    | (MayLackCommand<
        Property<Own, 'commands'>,
        Property<Own, 'defaultCommand'>,
        IsChecked
      > extends true
        ? undefined
        : never);

type Flat<Members> = { [Name in keyof Members]: Members[Name] };

/** A table's own operands are not read if the user names one of its commands. */
type IsReached<Own> = [keyof Present<Property<Own, 'commands'>>] extends [never] ? true : false;

/** What the outermost table and a command both give. */
type LevelOf<Own, IsChecked, Operands = Property<Own, 'operands'>> = OperandResults<
  NamedOf<Operands, IsChecked, IsReached<Own>>
> & {
  /** By key, whether given or not. */
  readonly options: OptionsOf<Property<Own, 'options'>, Property<Own, 'version'>, IsChecked>;
  /** As typed. */
  readonly operands: OperandsOf<
    Operands,
    IsChecked & IsReached<Own> extends never ? false : IsChecked
  >;
};

type CommandMember<Command> = undefined extends Command
  ? {
      /** The command that was chosen, if any. */
      readonly command?: Command;
    }
  : {
      /** The command that was chosen. */
      readonly command: Command;
    };

type ResultOf<Own, Values, IsChecked> = Required<
  Pick<Parsed<Values>, 'sequence' | 'unknown' | 'forwarded' | 'errors'>
> &
  LevelOf<Own, IsChecked> &
  CommandMember<CommandOf<Own, IsChecked>>;

export type CliOf<Specs, Version, Operands, Commands, Default, Missing extends unknown[]> = {
  options: Specs | Extract<Missing[0], undefined>;
  version: Version;
  operands: Operands | Extract<Missing[1], undefined>;
  commands: Commands | Extract<Missing[2], undefined>;
  defaultCommand: Default;
} extends infer Own
  ? Cli<
      ValuesOf<Specs, Version>,
      ResultOf<Own, ValuesOf<Specs, Version>, false>,
      ResultOf<Own, ValuesOf<Specs, Version>, true>
    >
  : never;

/** What the compiler's message shows for a misspelt property. */
interface NoSuchProperty<Name> {
  readonly misspelt: Name;
}

/** A type parameter admits extra properties, so a misspelt one has to be barred by hand. */
type EachSpeltLike<Subjects, Model> = {
  [Key in keyof Subjects]: {
    [Name in keyof Subjects[Key]]: Name extends keyof Model ? unknown : NoSuchProperty<Name>;
  };
};

type CommandsWithoutTypos<Commands> = {
  [Key in keyof Commands]: {
    [Name in keyof Commands[Key]]: Name extends 'options'
      ? EachSpeltLike<Commands[Key][Name], OptionSpec>
      : Name extends 'operands'
        ? EachSpeltLike<Commands[Key][Name], OperandSpec>
        : Name extends 'commands'
          ? CommandsWithoutTypos<Commands[Key][Name]>
          : Name extends keyof CommandTable
            ? unknown
            : NoSuchProperty<Name>;
  };
};

/** It matches nothing, but lets the compiler infer `Given` from its place in `Shape`. */
type Inferring<Given, Shape> = Given extends unknown ? never : Shape;

/** Infers a property with the `undefined` that inference drops from an optional one. */
export type AsGiven<Name extends string, Given> = Inferring<Given, { [Key in Name]: Given }>;

export type LiteralTable<Specs, Version, Operands, Commands> = Omit<
  Table,
  'version' | 'options' | 'operands' | 'commands'
> & {
  readonly version?: Version;
  readonly options?: (Specs & EachSpeltLike<Specs, OptionSpec>) | undefined;
  readonly operands?: readonly OperandSpec[] | Inferring<Operands, Operands> | undefined;
  readonly commands?: (Commands & CommandsWithoutTypos<Commands>) | undefined;
};

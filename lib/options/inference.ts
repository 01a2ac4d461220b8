// Works out each option's type from a literal table. A property that has been widened, as `list`
// is without `as const`, gives every type that it could mean.
import type {
  Cli,
  CommandTable,
  OperandSpec,
  OptionResult,
  OptionSpec,
  Parsed,
  Table,
} from './types';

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

/** Only with a `check` can a default be of another type than the values. */
type DefaultOf<Spec, Default> = Default extends undefined
  ? undefined
  : Spec extends { check: unknown }
    ? Exclude<Default, Readonly<ValueOf<Spec>>>
    : never;

/** The value of an option that is not given. `IsChecked` says that errors have ended the program. */
type FallbackOf<Spec, IsChecked> = Spec extends { default: infer Default }
  ? DefaultOf<Spec, Default>
  : [Spec, IsChecked] extends [{ required: true }, true]
    ? never
    : undefined;

type BuiltIn<Version, Each> = { help: Each } & (Version extends string
  ? { version: Each }
  : unknown);

type ValuesOf<Specs, Version> = { [Key in keyof Specs]: ValueOf<Specs[Key]> } & BuiltIn<
  Version,
  boolean
>;

type OptionsOf<Specs, Version, IsChecked> = {
  readonly [Key in keyof Specs]: OptionResult<
    ValueOf<Specs[Key]>,
    FallbackOf<Specs[Key], IsChecked>
  >;
} & Readonly<BuiltIn<Version, OptionResult<boolean>>>;

/** One `string` for each required operand, then any number more. */
type OperandsOf<Specs, IsChecked> = [Specs, IsChecked] extends [
  readonly [infer First, ...infer Rest],
  true,
]
  ? true extends Property<First, 'optional'>
    ? OperandsOf<Rest, true>
    : [string, ...OperandsOf<Rest, true>]
  : string[];

type Present<Subject, Name> = Name extends keyof Subject
  ? NonNullable<Subject[Name]>
  : Record<never, never>;

type CommandOf<Commands, IsChecked> =
  | {
      [Name in keyof Commands]: {
        readonly name: `${Name & (string | number)}`;
        readonly options: OptionsOf<
          Present<Commands[Name], 'options'>,
          Property<Commands[Name], 'version'>,
          IsChecked
        >;
        readonly operands: OperandsOf<Property<Commands[Name], 'operands'>, IsChecked>;
        readonly command: CommandOf<Present<Commands[Name], 'commands'>, IsChecked>;
      };
    }[keyof Commands]
  | ([keyof Commands] extends [never]
      ? undefined
      : string extends keyof Commands
        ? undefined
        : IsChecked extends true
          ? never
          : undefined);

type CommandMember<Command> = undefined extends Command
  ? { readonly command?: Command }
  : { readonly command: Command };

type ResultOf<Specs, Version, Operands, Commands, IsChecked> = Pick<
  Parsed<ValuesOf<Specs, Version>>,
  'sequence' | 'unknown' | 'errors'
> & {
  readonly options: OptionsOf<Specs, Version, IsChecked>;
  readonly operands: OperandsOf<Operands, IsChecked>;
} & CommandMember<CommandOf<Commands, IsChecked>>;

export type CliOf<Specs, Version, Operands, Commands> = Cli<
  ValuesOf<Specs, Version>,
  ResultOf<Specs, Version, Operands, Commands, false>,
  ResultOf<Specs, Version, Operands, Commands, true>
>;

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

export type LiteralTable<Specs, Version, Operands, Commands> = Omit<
  Table,
  'version' | 'options' | 'operands' | 'commands'
> & {
  readonly version?: Version;
  readonly options?: (Specs & EachSpeltLike<Specs, OptionSpec>) | undefined;
  readonly operands?: (Operands & EachSpeltLike<Operands, OperandSpec>) | undefined;
  readonly commands?: (Commands & CommandsWithoutTypos<Commands>) | undefined;
};

// Computes the types of a parse result from the literal type of an option table. A property that
// the compiler has widened, as it widens `list: true` without `as const`, gives the union of every
// type that it could mean.
//
// Throughout this file, `IsChecked` is true for the result of `main`, which exits on an error, so
// that required options, operands and commands are certain to be present.
import type { Cli } from './cli-interface';
import type { AnyCommand, OperandResults, OptionResult, Parsed } from './parse/parse-result';
import type { CommandTable, OperandSpec, OptionSpec, Table } from './table/spec';

/** The type of a property, or `undefined` if the object does not have it. */
type Property<Subject, Name> = Name extends keyof Subject ? Subject[Name] : undefined;

/**
 * Merges an intersection into one object type. The `& {}` removes the alias, so that hovers and
 * errors show the members instead of the types that computed them.
 */
type Flatten<Members> = { [Name in keyof Members]: Members[Name] } & {};

/** A table's `options` or `commands`, without `undefined`. The type `any` allows every key. */
type Defined<Subject> = unknown extends Subject
  ? Record<string, Subject>
  : [Subject] extends [undefined]
    ? Record<never, never>
    : NonNullable<Subject>;

// Options

type ByType<Type> = Type extends 'number' | 'integer' ? number : string;
type ByChoices<Choices, Otherwise> = Choices extends readonly (infer Choice)[] ? Choice : Otherwise;
type ByCheck<Check, Otherwise> = Check extends (text: string) => infer Item ? Item : Otherwise;
type ArrayIf<Condition, Item> = Condition extends true ? Item[] : Item;

/** The type of one converted argument, or of one item if the argument is a list. */
type ItemOf<Spec> = ByCheck<
  Property<Spec, 'check'>,
  ByChoices<Property<Spec, 'choices'>, ByType<Property<Spec, 'type'>>>
>;

/** The value of one occurrence of an option. */
type ValueOf<Spec> = Spec extends { value: string }
  ? | ArrayIf<Property<Spec, 'list'>, ItemOf<Spec>>
    | (true extends Property<Spec, 'optional'> ? null : never)
  : 'value' extends keyof Spec
    ? unknown
    : boolean;

/** What a default adds to the `Usual` value type. Only an option with `check` can add anything. */
type DefaultOf<Spec, Default, Usual> = Default extends undefined
  ? undefined
  : Spec extends { check: unknown }
    ? Exclude<Default, Readonly<Usual>>
    : never;

/**
 * What else the value can be when the option is not given. A plain `OptionSpec` allows anything.
 */
type FallbackOf<Spec, IsChecked> = Spec extends { default: infer Default }
  ? DefaultOf<Spec, Default, ValueOf<Spec>>
  : [Spec, IsChecked] extends [{ required: true }, true]
    ? never
    : [keyof OptionSpec, OptionSpec] extends [keyof Spec, Spec]
      ? unknown
      : undefined;

/**
 * This is an alias because users' declaration files cannot name an interface that is not exported.
 */
type MultipleResult<Value, Otherwise> = Omit<OptionResult<Value>, 'value'> & {
  /**
   * The values of all occurrences. If there are none, it holds the value from the environment
   * variable, or is the default, or is empty.
   */
  readonly value: Value[] | Otherwise;
};

type OptionOf<Spec, IsChecked, Multiple = Property<Spec, 'multiple'>> = Multiple extends true
  ? MultipleResult<
      ValueOf<Spec>,
      NonNullable<DefaultOf<Spec, Property<Spec, 'default'>, ValueOf<Spec>[]>>
    >
  : OptionResult<ValueOf<Spec>, FallbackOf<Spec, IsChecked>>;

type BuiltInOptions<Version, Each> = {
  /** The built-in `--help` option. */
  help: Each;
} & (Version extends string
  ? {
      /** The built-in `--version` option. */
      version: Each;
    }
  : unknown);

type ValuesOf<Specs, Version> = Flatten<
  { [Key in keyof Specs]: ValueOf<Specs[Key]> } & BuiltInOptions<Version, boolean>
>;

/** If the whole `options` object may be undefined, each of its known keys may be absent. */
type OptionsOf<Specs, Version, IsChecked, Known = Defined<Specs>> = Flatten<
  ([undefined, string extends keyof Known ? false : true] extends [Specs, true]
    ? { readonly [Key in keyof Known]?: OptionOf<Known[Key], IsChecked> }
    : { readonly [Key in keyof Known]: OptionOf<Known[Key], IsChecked> }) &
    Readonly<BuiltInOptions<Version, OptionResult<boolean>>>
>;

// Operands

/** A tuple with one `string` for each required operand, followed by any number of others. */
type OperandsOf<Specs, IsChecked> = [Specs, IsChecked] extends [
  readonly [infer First, ...infer Rest],
  true,
]
  ? true extends Property<First, 'optional'>
    ? OperandsOf<Rest, true>
    : [string, ...OperandsOf<Rest, true>]
  : string[];

type OperandValueOf<Spec, IsChecked> = Spec extends { repeated: true }
  ? ItemOf<Spec>[]
  : | ArrayIf<Property<Spec, 'repeated'>, ItemOf<Spec>>
    | ([IsChecked, true extends Property<Spec, 'optional'> ? 0 : 1] extends [true, 1]
        ? never
        : undefined);

/**
 * The `named` object. Its keys are optional unless the list of operands is known and always used.
 */
type NamedOf<Specs, IsChecked, IsUsed> = [Specs, IsUsed] extends [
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

/** A table's own operands are not used if the user selects one of its commands. */
type AlwaysUsesOperands<Own> = [keyof Defined<Property<Own, 'commands'>>] extends [never]
  ? true
  : false;

// Commands

/**
 * Whether `defaultCommand` may be null. If it has its widest type, it comes from spreading some
 * other `Table`, and is treated as absent.
 */
type IsCommandOptional<Default> = Table['defaultCommand'] extends Default
  ? false
  : null extends Default
    ? true
    : false;

/** Whether a parse can end without a command. */
type MayLackCommand<Commands, Default, IsChecked> = undefined extends Commands
  ? true
  : [keyof Commands] extends [never]
    ? true
    : string extends keyof Commands
      ? true
      : [Default] extends [string]
        ? false
        : IsCommandOptional<Default> extends true
          ? true
          : IsChecked extends true
            ? false
            : true;

/** The union of the results for the commands of the table `Own`, discriminated by `name`. */
type CommandOf<Own, IsChecked, Commands = Defined<Property<Own, 'commands'>>> = [
  string,
  CommandTable,
] extends [keyof Commands, Commands[keyof Commands]]
  ? AnyCommand | undefined
  : | {
        [Name in keyof Commands]: Flatten<
          {
            /** The command's key in the table, even if the user typed an alias. */
            readonly name: `${Name & (string | number)}`;
          } & CommonResult<Commands[Name], IsChecked> & {
              /** The nested subcommand, if one was selected. */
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

// Whole results

/** The members that the top-level result and each command's result have in common. */
type CommonResult<Own, IsChecked, Operands = Property<Own, 'operands'>> = {
  /** The result for every option in the table, by key, whether or not the option was given. */
  readonly options: OptionsOf<Property<Own, 'options'>, Property<Own, 'version'>, IsChecked>;
  /** The operands (positional arguments), as the user typed them. */
  readonly operands: OperandsOf<
    Operands,
    IsChecked & AlwaysUsesOperands<Own> extends never ? false : IsChecked
  >;
} & OperandResults<NamedOf<Operands, IsChecked, AlwaysUsesOperands<Own>>>;

type CommandMember<Command> = undefined extends Command
  ? {
      /** The subcommand that was selected, if any. Compare its `name` to narrow its type. */
      readonly command?: Command;
    }
  : {
      /** The subcommand that was selected. Compare its `name` to narrow its type. */
      readonly command: Command;
    };

type ResultOf<Own, Values, IsChecked> = Flatten<
  CommonResult<Own, IsChecked> &
    CommandMember<CommandOf<Own, IsChecked>> &
    Required<Pick<Parsed<Values>, 'sequence' | 'unknown' | 'forwarded' | 'errors'>>
>;

/**
 * The result of `defineOptions`. `Own` is the inferred table. This is a conditional type so that
 * hovers and users' declaration files show a plain `Cli`.
 */
export type CliOf<Own, Specs, Version> = [Own] extends [unknown]
  ? Cli<
      ValuesOf<Specs, Version>,
      ResultOf<Own, ValuesOf<Specs, Version>, false>,
      ResultOf<Own, ValuesOf<Specs, Version>, true>
    >
  : never;

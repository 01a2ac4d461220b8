// The type of the `table` parameter of `defineOptions`. It captures the literal types of the table,
// gives the editor the properties to complete, and makes misspelt properties errors.
import type { CommandTable, OperandSpec, OptionSpec, Spellings, Table } from './table/spec';

/** No value has this type, so the compiler shows it in the error for a misspelt property. */
interface NoSuchProperty<Name> {
  readonly misspelt: Name;
}

/**
 * The properties of `Model` with their comments, which give the editor its completions and hover
 * text. A property that can hold an array is left as `unknown`, because a second array type would
 * stop the compiler from inferring a tuple such as `[...names, 'last']`. `disable` omits `true`,
 * because the editor shows no hover text for the members of a union.
 */
type Documented<Model> = {
  [Name in keyof Model]?: Name extends 'options' | 'commands'
    ? unknown
    : Name extends 'disable'
      ? Documented<Spellings> | undefined
      : never[] extends Model[Name]
        ? unknown
        : Model[Name];
};

/** This alias keeps the compiler's error for a missing `name` short. */
type ProgramProperties = Omit<Table, 'version' | 'options' | 'operands' | 'commands'>;

/**
 * Requires each of the `Subjects` to have only the properties of `Model`. The compiler does not check
 * an inferred type for extra properties, so the mapped type has to reject them explicitly.
 */
type EachWithOnly<Subjects, Model> = {
  [Key in keyof Subjects]: Documented<Model> & {
    [Name in keyof Subjects[Key] as Exclude<Name, keyof Model>]: NoSuchProperty<Name>;
  };
};

/** Does the same for every command, and for its options and operands, at any depth. */
type EachCommand<Commands> = {
  [Key in keyof Commands]: Documented<CommandTable> & {
    [Name in keyof Commands[Key]]: Name extends 'options'
      ? EachWithOnly<Commands[Key][Name], OptionSpec>
      : Name extends 'operands'
        ? EachWithOnly<Commands[Key][Name], OperandSpec>
        : Name extends 'commands'
          ? EachCommand<Commands[Key][Name]>
          : Name extends keyof CommandTable
            ? unknown
            : NoSuchProperty<Name>;
  };
};

/**
 * Resolves to `never`, so it accepts nothing, but lets the compiler infer `Target` from `Shape`.
 */
type InferOnly<Target, Shape> = Target extends unknown ? never : Shape;

/** Infers the type of one property, including the `undefined` that an optional property drops. */
export type InferProperty<Name extends string, Target> = InferOnly<
  Target,
  { [Key in Name]: Target }
>;

/** A `Table` whose version, options, operands and commands keep their literal types. */
export type LiteralTable<Specs, Version, Operands, Commands> = ProgramProperties & {
  /** The version number. Setting it adds a `--version` option. */
  readonly version?: Version;
  /** The options. Each key names the option in the result, and is its default long name. */
  readonly options?: (Specs & EachWithOnly<Specs, OptionSpec>) | undefined;
  /** The operands (positional arguments), in order. Without this property, none is accepted. */
  readonly operands?: readonly OperandSpec[] | InferOnly<Operands, Operands> | undefined;
  /** The subcommands, by name. The first operand selects one, whose table parses the rest. */
  readonly commands?: (Commands & EachCommand<Commands>) | undefined;
};

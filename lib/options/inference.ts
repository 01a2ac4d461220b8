// Works out each option's type from a literal table.
import type { OptionSpec } from './types';

type ItemOf<Spec> = Spec extends { check: (text: string) => infer Item }
  ? Item
  : Spec extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Spec extends { type: 'number' | 'integer' }
      ? number
      : string;

type ValueOf<Spec> = Spec extends { value: string }
  ? | (Spec extends { list: true } ? ItemOf<Spec>[] : ItemOf<Spec>)
    | (Spec extends { optional: true } ? null : never)
  : 'value' extends keyof Spec
    ? unknown
    : boolean;

export type ValuesOf<Specs, Version> = { [Key in keyof Specs]: ValueOf<Specs[Key]> } & {
  help: boolean;
} & (Version extends string ? { version: boolean } : unknown);

/** A type parameter admits extra properties, so a misspelt one has to be barred by hand. */
export type WithoutTypos<Specs> = {
  [Key in keyof Specs]: {
    [Name in keyof Specs[Key]]: Name extends keyof OptionSpec ? unknown : never;
  };
};

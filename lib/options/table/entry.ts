// Expands a table's options into entries, adding what the table leaves implicit: default long
// names, negated forms such as --no-color, --help and --version.
import type { CommandTable, OptionSpec, Spellings } from './spec';

/** An option with all its aliases. It corresponds to one line of the help page. */
export interface Entry {
  readonly key: string;
  /** The nesting depth of the table that declares the option. The top-level table has depth 0. */
  readonly depth: number;
  readonly spec: OptionSpec;
  readonly shorts: readonly string[];
  readonly longs: readonly string[];
  readonly help: string;
  /** This is false for the negated form of a flag, which has an entry of its own. */
  readonly enables: boolean;
}

function listOf(names: string | readonly string[] | false | undefined): readonly string[] {
  return typeof names === 'string' ? [names] : names || [];
}

function toKebabCase(key: string): string {
  if (key === key.toLowerCase()) return key;
  return key.replace(/(?<=[a-z0-9])[A-Z]+/g, (capitals) => `-${capitals.toLowerCase()}`);
}

function negationOf({ disable }: OptionSpec): Spellings {
  return typeof disable === 'object' ? disable : {};
}

function addOption(entries: Entry[], key: string, depth: number, spec: OptionSpec): void {
  const shorts = listOf(spec.short);
  const longs = listOf(spec.long ?? toKebabCase(key));
  const entry = { key, depth, spec, shorts, longs, help: spec.help ?? '', enables: true };
  entries.push(entry);
  if (spec.disable === undefined) return;
  const {
    short,
    long = longs[0] && `no-${longs[0]}`,
    help = `turn off ${spellingsOf(entry).at(-1)}`,
  } = negationOf(spec);
  entries.push({ ...entry, shorts: listOf(short), longs: listOf(long), help, enables: false });
}

export function isBuiltIn(key: string, table: CommandTable): boolean {
  return key === 'help' || (key === 'version' && table.version !== undefined);
}

/** Returns the entries of one table. `outer` holds the entries of the enclosing tables. */
export function entriesOf(table: CommandTable, depth: number, outer: readonly Entry[]): Entry[] {
  const specs = { ...table.options };
  const hasH = ({ short }: Spellings): boolean => listOf(short).includes('h');
  const takesH =
    outer.some(({ key, shorts }) => key !== 'help' && shorts.includes('h')) ||
    Object.keys(specs).some(
      (key) => key !== 'help' && (hasH(specs[key]) || hasH(negationOf(specs[key]))),
    );
  specs.help = { short: takesH ? [] : 'h', help: 'show this help and exit', ...specs.help };
  if (table.version !== undefined)
    specs.version = { help: 'show the version and exit', ...specs.version };
  const entries: Entry[] = [];
  for (const key of Object.keys(specs)) addOption(entries, key, depth, specs[key]);
  return entries;
}

/** Returns every way to write the option in full, such as `-o` and `--output`. */
export function spellingsOf({ shorts, longs }: Entry): string[] {
  return shorts.map((letter) => `-${letter}`).concat(longs.map((name) => `--${name}`));
}

/** Returns the name that messages use for an option that the user did not type. */
export function nameOf({ shorts, longs }: Entry): string {
  return longs.length > 0 ? `--${longs[0]}` : `-${shorts[0]}`;
}

/** Returns the option's `has_arg`, which is also the number of colons after its letter. */
export function hasArgOf({ spec }: Entry): number {
  if (spec.value === undefined) return 0;
  return spec.optional ? 2 : 1;
}

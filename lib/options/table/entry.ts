// Spells out what a table leaves implicit: default names, disabling twins, --help and --version.
import type { CommandTable, OptionSpec, Spellings } from './spec';

/** One line of help: an option with all its aliases. */
export interface Entry {
  readonly key: string;
  /** Of the table that declares it: 0 for the outermost. */
  readonly depth: number;
  readonly spec: OptionSpec;
  readonly shorts: readonly string[];
  readonly longs: readonly string[];
  readonly help: string;
  /** False for the second half of an enable/disable pair. */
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
  const [shorts, longs] = [listOf(spec.short), listOf(spec.long ?? toKebabCase(key))];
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

/** `outer` holds the options of the tables around this one. */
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

/** `-o`, `--output` */
export function spellingsOf({ shorts, longs }: Entry): string[] {
  return shorts.map((letter) => `-${letter}`).concat(longs.map((name) => `--${name}`));
}

/** How a message names an option that was not typed. */
export function nameOf({ shorts, longs }: Entry): string {
  return longs.length > 0 ? `--${longs[0]}` : `-${shorts[0]}`;
}

/** The option's `has_arg`, which is also the number of colons after its letter. */
export function hasArgOf({ spec }: Entry): number {
  if (spec.value === undefined) return 0;
  return spec.optional ? 2 : 1;
}

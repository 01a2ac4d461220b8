// Spells out what a table leaves implicit: default names, disabling twins, --help and --version.
import type { OptionSpec, Spellings, Table } from './types';

/** One line of help: an option with all its aliases. */
export interface Entry {
  readonly key: string;
  readonly spec: OptionSpec;
  readonly shorts: readonly string[];
  readonly longs: readonly string[];
  readonly help: string;
  /** False for the second half of an enable/disable pair. */
  readonly enables: boolean;
}

function toEntry(key: string, spec: OptionSpec, spellings: Spellings, name?: string): Entry {
  const { short = [], long = name ?? false, help = '' } = spellings;
  const longs = long === false ? [] : [long].flat();
  return { key, spec, shorts: [short].flat(), longs, help, enables: spellings === spec };
}

function entriesFor(key: string, spec: OptionSpec): Entry[] {
  const name = key.replace(/(?<=[a-z0-9])[A-Z]+/g, (capitals) => `-${capitals.toLowerCase()}`);
  const entry = toEntry(key, spec, spec, name);
  if (spec.disable === undefined) return [entry];
  const help = `turn off ${spellingsOf(entry).at(-1)}`;
  const twin = { help, ...(spec.disable === true ? {} : spec.disable) };
  return [entry, toEntry(key, spec, twin, entry.longs[0] && `no-${entry.longs[0]}`)];
}

export function entriesOf({ options = {}, version }: Table): Entry[] {
  const expand = (specs: Record<string, OptionSpec>): Entry[] =>
    Object.entries(specs).flatMap(([key, spec]) => entriesFor(key, spec));
  const takesH = expand(options).some(({ key, shorts }) => key !== 'help' && shorts.includes('h'));
  const specs = { ...options };
  specs.help = { short: takesH ? [] : 'h', help: 'show this help and exit', ...options.help };
  if (version !== undefined)
    specs.version = { help: 'show the version and exit', ...options.version };
  return expand(specs);
}

/** `-o`, `--output` */
export function spellingsOf({ shorts, longs }: Entry): string[] {
  return [...shorts.map((letter) => `-${letter}`), ...longs.map((name) => `--${name}`)];
}

/** The option's `has_arg`, which is also the number of colons after its letter. */
export function hasArgOf({ spec }: Entry): number {
  if (spec.value === undefined) return 0;
  return spec.optional ? 2 : 1;
}

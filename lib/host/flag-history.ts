// Keeps the meaning of every flag abbreviation that a released version of our commands accepted.
// For example, `--f` meant `--function` until `--force` was added, so it must still do so.

/**
 * The long flags that a command gained after its first release, without their dashes: one list for
 * each later release, oldest first. A flag that is not listed belongs to the first release.
 */
export type AddedFlags = readonly (readonly string[])[];

interface ParseError {
  readonly kind: string;
  readonly option: string | null;
  readonly candidates: readonly string[];
}

/** The part of a `defineOptions` result that is needed here. */
interface CommandLineParser {
  parse(input: { args: readonly string[] }): { readonly errors: readonly ParseError[] };
}

interface Expansion {
  readonly abbreviation: string;
  readonly flag: string;
}

/** Returns the candidate that was released before all the others, if there is exactly one. */
function oldestOf(candidates: readonly string[], addedFlags: AddedFlags): string | undefined {
  const releaseOf = (flag: string): number => addedFlags.findIndex((flags) => flags.includes(flag));
  const firstRelease = Math.min(...candidates.map(releaseOf));
  const oldest = candidates.filter((flag) => releaseOf(flag) === firstRelease);
  return oldest.length === 1 ? oldest[0] : undefined;
}

/** Finds the first abbreviation that is ambiguous today but was not in an earlier release. */
function firstExpansion(
  parser: CommandLineParser,
  args: readonly string[],
  addedFlags: AddedFlags,
): Expansion | undefined {
  for (const { kind, option, candidates } of parser.parse({ args }).errors) {
    if (kind !== 'ambiguous-option' || option === null) continue;
    const name = oldestOf(candidates, addedFlags);
    if (name !== undefined) return { abbreviation: option, flag: `--${name}` };
  }
  return undefined;
}

/** Returns the arguments with each such abbreviation replaced by the flag that it used to mean. */
export function expandReleasedAbbreviations(
  parser: CommandLineParser,
  args: readonly string[],
  addedFlags: AddedFlags,
): readonly string[] {
  let expanded = args;
  for (;;) {
    const expansion = firstExpansion(parser, expanded, addedFlags);
    if (expansion === undefined) return expanded;
    const { abbreviation, flag } = expansion;
    // The same text may appear earlier as an option argument, as in `--name --f --f parse`.
    const index = expanded.findIndex(
      (argument, position, all) =>
        argument.split('=')[0] === abbreviation &&
        firstExpansion(parser, all.slice(0, position + 1), addedFlags) !== undefined,
    );
    expanded = expanded.with(index, flag + expanded[index].slice(abbreviation.length));
  }
}

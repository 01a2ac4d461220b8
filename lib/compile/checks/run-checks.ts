// All that is asked of a script before, or after, the function getopt goes into it.
import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { parseScript } from '../syntax/parsed-script';
import type { ParsedScript } from '../syntax/parsed-script';
import type { Diagnostic } from './diagnostic';
import { bypassesIn, clashesIn, definitionsIn } from './getopt-uses';
import { checkLanguage } from './language';
import { checkSelfReading } from './self-reading';
import type { Versions } from './self-reading';
import { OWN_FOLDER, Values, isLiteral } from '../analysis/word-values';

/** A diagnostic about the script, or about a file that it sources. */
export interface Finding extends Diagnostic {
  readonly path: string;
}

const LARGEST_LIBRARY = 2 ** 22;
const WORTH_CHECKING = /\$\{?0|BASH_SOURCE|(\/|which |-[vpP] )getopt\b/;

/** The files that `. FILE` names, by a literal path or from the script's own folder. */
function sourcedFiles(path: string, source: ParsedScript, values: Values): string[] {
  return source.nodes.flatMap((node) => {
    const [name, file = ''] = node.type === 'Command' ? values.wordsOf(node) : [];
    const relative = file.replace(`${OWN_FOLDER}/`, '');
    if ((name !== '.' && name !== 'source') || !isLiteral(relative)) return [];
    return isAbsolute(relative) ? relative : join(dirname(path), relative);
  });
}

function readLibrary(path: string): ParsedScript | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LARGEST_LIBRARY) return undefined;
    return parseScript(readFileSync(path, 'latin1'));
  } catch {
    return undefined; // It may exist only where the script runs.
  }
}

/** In the file, and in those that it sources. `seen` holds the full paths of those already read. */
function usesOfGetopt(path: string, source: ParsedScript, seen: Set<string>): Finding[] {
  const values = new Values(source.nodes);
  const own = [...clashesIn(source, values), ...bypassesIn(source, values)].map((diagnostic) => ({
    ...diagnostic,
    path,
  }));
  const inLibraries = sourcedFiles(path, source, values).flatMap((file) => {
    if (seen.has(resolve(file))) return [];
    seen.add(resolve(file));
    const library = readLibrary(file);
    return library ? usesOfGetopt(file, library, seen) : [];
  });
  return [...own, ...inLibraries];
}

/** `source` is the script less any block, with its other lines where they are. */
export function examine(path: string, source: ParsedScript, versions: Versions): Finding[] {
  const foreign = checkLanguage(path, source);
  if (foreign) return [{ ...foreign, path }];
  const diagnostics = [
    ...definitionsIn(source),
    ...checkSelfReading(source, new Values(source.nodes), versions),
  ];
  const unread = source.lines.slice(source.firstError ?? Infinity).join('');
  if (WORTH_CHECKING.test(unread)) {
    const text =
      "this is not bash's syntax, so the checks may have missed something; try the script";
    diagnostics.push({ index: source.firstError!, text, breaks: false });
  }
  const findings = [
    ...diagnostics.map((diagnostic) => ({ ...diagnostic, path })),
    ...usesOfGetopt(path, source, new Set([resolve(path)])),
  ];
  // One for each line is enough.
  return [
    ...new Map(findings.toReversed().map((each) => [`${each.path}:${each.index}`, each])).values(),
  ].reverse();
}

// Loads a script with everything that it sources, and prepares what the checks share.
import type { Command } from 'unbash';
import { CompileError } from '../compile-error';

import { withoutByteOrderMark } from '../syntax/script-text';
import { enclosingFunction } from '../syntax/syntax-tree';
import { FileSet } from './file-set';
import type { Role } from './file-set';
import { canonicalPath } from './library-finder';
import type { LibraryFinder } from './library-finder';
import { isLiteral, isOwnFile, literalSuffixOf } from './placeholders';
import type { ShellFile } from './shell-file';
import { WordValues } from './word-values';

export interface Analysis {
  readonly files: FileSet;
  readonly values: WordValues;
  /** The `source` commands whose file exists but was not checked, with the reason for each. */
  readonly skippedSources: ReadonlyMap<Command, string>;
  /** Whether a file is sourced at the top level by a computed name, as in `. "$directory/$(uname).sh"`. */
  readonly hasComputedSource: boolean;
}

const MAX_SOURCE_DEPTH = 20;
const MAX_SOURCED_FILES = 1000;
/** No further library is loaded once the script and its libraries have this many syntax nodes. */
const MAX_NODES = 500_000;

export const sourceCommandsIn = ({ variables }: ShellFile): Command[] =>
  ['.', 'source'].flatMap((name) => variables.calls.get(name) ?? []);

/** A file with neither a `#!` line nor a payload may well be a library. */
function guessRole({ script }: ShellFile): Role {
  const hasShebang = withoutByteOrderMark(script.lines[0]).startsWith('#!');
  return hasShebang || script.payload.trim() !== '' ? 'script' : 'either';
}

/** Returns the path in a `# shellcheck source=PATH` comment above the command, if there is one. */
function pathInDirective({ script }: ShellFile, command: Command): string[] {
  const above = script.lines[script.lineOf(command) - 1] ?? '';
  const path = /^\s*#\s*shellcheck\s(?:.*\s)?source=(\S+)/.exec(above)?.[1];
  return path === undefined ? [] : [path.replace(/^SCRIPTDIR\//, '')];
}

export function analyze(main: ShellFile, finder: LibraryFinder, role = guessRole(main)): Analysis {
  const files = new FileSet(main, role);
  const loaded = new Set([canonicalPath(main.path)]);
  const skippedSources = new Map<Command, string>();
  const resolvedValues = new Set<string>();
  let nodeCount = main.script.nodes.length;

  function load(command: Command, path: string, depth: number): void {
    const key = canonicalPath(path);
    if (loaded.has(key)) return;
    loaded.add(key);
    const isOverLimit =
      depth > MAX_SOURCE_DEPTH || files.all.length > MAX_SOURCED_FILES || nodeCount > MAX_NODES;
    const file = isOverLimit
      ? new CompileError('the script sources too much code')
      : finder.load(path);
    if (file instanceof CompileError) {
      skippedSources.set(command, file.message.replace(/;.*/s, ''));
    } else if (file !== undefined) {
      files.add(file);
      nodeCount += file.script.nodes.length;
    }
  }

  // A library may set a variable that locates the next library, so each round starts afresh.
  for (let depth = 1; ; depth++) {
    const values = new WordValues(files);
    const fileCount = files.all.length;
    const sources = files.all.flatMap((file) =>
      sourceCommandsIn(file).map((command) => {
        const word = command.args.find(({ text }) => text !== '--');
        const paths = [...(word ? values.of(word) : []), ...pathInDirective(file, command)];
        return { file, command, paths: paths.filter((path) => !isOwnFile(path)) };
      }),
    );
    for (const { file, command, paths } of sources) {
      for (const value of paths) {
        const key = `${file.path}\0${value}`;
        if (resolvedValues.has(key)) continue;
        resolvedValues.add(key);
        for (const path of finder.find(value, main.path, file.path)) load(command, path, depth);
      }
    }
    if (files.all.length > fileCount) continue;
    const hasComputedSource = sources.some(
      ({ command, paths }) =>
        !enclosingFunction(command) &&
        paths.some((path) => !isLiteral(path) && !literalSuffixOf(path).includes('/')),
    );
    return { files, values, skippedSources, hasComputedSource };
  }
}

// Finds and parses the files that `. FILE` and `source FILE` refer to.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { decode, encode } from '../../command/bytes';
import { CompileError } from '../compile-error';
import { readScript } from '../syntax/read-script';
import { fromByteString } from '../syntax/script-text';
import { OWN_DIRECTORY, isLiteral, literalSuffixOf } from './placeholders';
import { parseShellFile } from './shell-file';
import type { ShellFile } from './shell-file';

/** The cache of parsed libraries is emptied when it holds this many syntax nodes. */
const MAX_CACHED_NODES = 100_000;

/** Returns undefined for a path that cannot be reached. It may exist only where the script runs. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(encode(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

const canonicalPaths = new Map<string, string>();

/** Returns one name for a file, however it was reached. */
export function canonicalPath(path: string): string {
  if (!canonicalPaths.has(path)) canonicalPaths.set(path, resolveLinks(path));
  return canonicalPaths.get(path)!;
}

function resolveLinks(path: string): string {
  try {
    return decode(realpathSync.native(encode(path), 'buffer'));
  } catch {
    return resolve(path);
  }
}

/** Lists the regular files that a path names. Its last component may contain one `*`. */
function filesAt(path: string): string[] {
  const [prefix, suffix, ...more] = basename(path).split('*');
  if (suffix === undefined || more.length > 0) return statOf(path)?.isFile() ? [path] : [];
  try {
    return readdirSync(dirname(path))
      .filter((name) => !name.startsWith('.') && name.startsWith(prefix) && name.endsWith(suffix))
      .map((name) => join(dirname(path), name))
      .filter((file) => statOf(file)?.isFile());
  } catch {
    return [];
  }
}

/** Lists a directory and its parents up to the root of its repository, or else only one parent. */
function searchPathFrom(directory: string): string[] {
  const directories = [directory];
  while (statOf(join(directories.at(-1)!, '.git')) === undefined) {
    const parent = join(directories.at(-1)!, '..');
    if (resolve(parent) === resolve(directories.at(-1)!)) return directories.slice(0, 2);
    directories.push(parent);
  }
  return directories;
}

export class LibraryFinder {
  private readonly cache = new Map<string, ShellFile | CompileError | undefined>();
  private cachedNodes = 0;
  private readonly searchPaths = new Map<string, string[]>();
  /** The known scripts by file name. The value is null if several scripts have that name. */
  private readonly scriptsByName = new Map<string, string | null>();

  /** @param knownScripts Scripts that may be found by name alone, when a path cannot be resolved. */
  constructor(knownScripts: readonly string[] = []) {
    for (const path of knownScripts) {
      this.scriptsByName.set(basename(path), this.scriptsByName.has(basename(path)) ? null : path);
    }
  }

  /** Returns the files that `value` may name when `sourcingFile` sources it for `mainScript`. */
  find(value: string, mainScript: string, sourcingFile: string): string[] {
    const tail = fromByteString(literalSuffixOf(value));
    if (!isLiteral(value) && !tail.includes('/')) return [];
    for (const candidate of this.candidates(value, tail, mainScript, sourcingFile)) {
      const files = filesAt(candidate);
      if (files.length > 0) return files;
    }
    const sameName = this.scriptsByName.get(basename(tail));
    return sameName ? [sameName] : [];
  }

  /** Returns the reason if the file cannot be parsed, and undefined if it cannot be read. */
  load(path: string): ShellFile | CompileError | undefined {
    const key = canonicalPath(path);
    if (this.cache.has(key)) return this.cache.get(key);
    if (this.cachedNodes > MAX_CACHED_NODES) {
      this.cache.clear();
      this.cachedNodes = 0;
    }
    const file = this.parse(path);
    this.cache.set(key, file);
    return file;
  }

  private parse(path: string): ShellFile | CompileError | undefined {
    try {
      const file = parseShellFile(path, readScript(path));
      this.cachedNodes += file.script.nodes.length;
      return file;
    } catch (error) {
      if (error instanceof CompileError) return error;
      if ((error as NodeJS.ErrnoException).code === undefined) throw error;
      return undefined;
    }
  }

  private candidates(
    value: string,
    tail: string,
    mainScript: string,
    sourcingFile: string,
  ): string[] {
    if (isLiteral(value) && isAbsolute(tail)) {
      // A path that was derived from BASH_SOURCE is absolute, but should be reported as given.
      const fromCurrent = relative('.', tail);
      return [isAbsolute(mainScript) || fromCurrent.startsWith('..') ? tail : fromCurrent];
    }
    if (value === OWN_DIRECTORY + literalSuffixOf(value)) {
      return [mainScript, canonicalPath(mainScript)].map((path) => join(dirname(path), tail));
    }
    // The start of the path is unknown, as in "$ROOT/lib/common.sh", or is the current directory.
    if (/^[^/]*\/[^/]*\*/.test(tail) && !isLiteral(value)) return [];
    const rest = isLiteral(value) ? tail : tail.slice(tail.indexOf('/'));
    const directories = [...this.searchPath(dirname(mainScript)), dirname(sourcingFile)];
    return directories.map((directory) => join(directory, rest));
  }

  private searchPath(directory: string): string[] {
    if (!this.searchPaths.has(directory))
      this.searchPaths.set(directory, searchPathFrom(directory));
    return this.searchPaths.get(directory)!;
  }
}

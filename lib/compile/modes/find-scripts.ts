// Finds the shell scripts among the files and directories that are given to `--lint`.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from '../../command/bytes';
import { canonicalPath, statOf } from '../analysis/library-finder';
import { isShellScript } from '../checks/language';
import { readScript } from '../syntax/read-script';
import { fromByteString, isBinary } from '../syntax/script-text';
import { isSystemError } from './report';

const SKIPPED_DIRECTORIES = new Set(['.git', 'node_modules']);

/** Enough of a file to hold its `#!` line, and the second one of a nix-shell script. */
const HEADER_BYTES = 512;

/**
 * Lists each script once, in the order of the paths and then by name. The search of a directory
 * follows symbolic links to files, but not to directories, so it cannot loop.
 */
export function findScripts(
  paths: readonly string[],
  onUnreadable: (path: string, error: Error) => void,
): string[] {
  const scripts = new Map<string, string>();
  const links: string[] = [];

  function guarded(path: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      onUnreadable(path, error);
    }
  }

  function addFile(path: string): void {
    const header = readScript(path, HEADER_BYTES);
    if (isBinary(header) || !isShellScript(path, header)) return;
    const key = canonicalPath(path);
    if (!scripts.has(key)) scripts.set(key, path);
  }

  function addDirectory(directory: string): void {
    // The names are read as byte strings, because they need not be UTF-8.
    const entries = readdirSync(encode(directory), { withFileTypes: true, encoding: 'latin1' });
    for (const entry of entries.sort((one, other) => (one.name < other.name ? -1 : 1))) {
      const path = join(directory, fromByteString(entry.name));
      if (SKIPPED_DIRECTORIES.has(entry.name)) continue;
      if (entry.isDirectory()) guarded(path, () => addDirectory(path));
      else if (entry.isFile()) guarded(path, () => addFile(path));
      else if (entry.isSymbolicLink()) links.push(path);
    }
  }

  for (const path of paths) {
    guarded(path, () => {
      const stats = statSync(path);
      if (stats.isDirectory()) addDirectory(path);
      else if (stats.isFile()) addFile(path);
    });
  }
  // Links come last, so that a script is reported under its own name if that was found too.
  for (const link of links) {
    if (statOf(link)?.isFile()) guarded(link, () => addFile(link));
  }
  return [...scripts.values()];
}

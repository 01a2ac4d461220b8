// Runs `--lint`, which reports the scripts that will fail on a system without util-linux.
import { LibraryFinder, canonicalPath, statOf } from '../analysis/library-finder';
import { formatDiagnostic } from '../checks/diagnostic';
import type { Diagnostic } from '../checks/diagnostic';
import type { Role } from '../analysis/file-set';
import { readScript } from '../syntax/read-script';
import { findScripts } from './find-scripts';
import { ScriptLinter } from './lint-script';
import type { ScriptReport } from './lint-script';
import { STATUS, cannotRead, isSystemError, printError, printResults } from './report';

const EXECUTABLE = 0o111;

export interface LintResult {
  /** Sorted by file and line. */
  readonly diagnostics: readonly Diagnostic[];
  /** One message for each path that could not be read. */
  readonly readErrors: readonly string[];
}

/** A library that several scripts source is reported once, under the name by which it was found. */
function merge(diagnostics: readonly Diagnostic[], scripts: readonly string[]): Diagnostic[] {
  const names = new Map(scripts.map((path) => [canonicalPath(path), path]));
  const unique = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const file = canonicalPath(diagnostic.path);
    if (!names.has(file)) names.set(file, diagnostic.path);
    const key = `${diagnostic.line} ${diagnostic.code} ${file}`;
    if (!unique.has(key)) unique.set(key, { ...diagnostic, path: names.get(file)! });
  }
  const order = new Map([...names.values()].map((path, index) => [path, index]));
  return [...unique.values()].sort(
    (one, other) => order.get(one.path)! - order.get(other.path)! || one.line - other.line,
  );
}

export function lintPaths(paths: readonly string[]): LintResult {
  const readErrors: string[] = [];
  const onUnreadable = (path: string, error: Error): void =>
    void readErrors.push(cannotRead(path, error));
  const scripts = findScripts(paths, onUnreadable);
  const linter = new ScriptLinter(new LibraryFinder(scripts));

  // Only the reports are kept, so that memory does not grow with the amount of code.
  const reports = new Map<string, ScriptReport>();
  function addReport(path: string, role?: Role): void {
    try {
      reports.set(path, linter.lint(path, readScript(path), role));
    } catch (error) {
      if (!isSystemError(error)) throw error;
      onUnreadable(path, error);
    }
  }
  for (const path of scripts) addReport(path);

  const sourced = new Set<string>();
  const served = new Set<string>();
  for (const [path, { libraries, hasBlock }] of reports) {
    for (const library of libraries) sourced.add(canonicalPath(library));
    for (const file of hasBlock ? [path, ...libraries] : []) served.add(canonicalPath(file));
  }

  // In a library, `$0` and the variables that it does not set belong to the script that sources it.
  for (const [path, { diagnostics, unlessServed }] of reports) {
    if (diagnostics.length + unlessServed.length === 0 || !sourced.has(canonicalPath(path)))
      continue;
    if (((statOf(path)?.mode ?? 0) & EXECUTABLE) === 0) addReport(path, 'library');
  }

  const all = [...reports.values()].flatMap(({ diagnostics, unlessServed }) => [
    ...unlessServed.filter(({ path }) => !served.has(canonicalPath(path))),
    ...diagnostics,
  ]);
  return { diagnostics: merge(all, scripts), readErrors };
}

export function lint(paths: readonly string[]): number {
  const { diagnostics, readErrors } = lintPaths(paths);
  for (const message of readErrors) printError(`getopt-compile: ${message}`);
  printResults(diagnostics.map((each) => formatDiagnostic(each)));
  if (readErrors.length > 0) return STATUS.failure;
  return diagnostics.length > 0 ? STATUS.findings : STATUS.ok;
}

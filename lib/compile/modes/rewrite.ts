// Runs `--embed`, `--update`, `--remove` and `--check` on the user's files.
import { lstatSync, statSync } from 'node:fs';
import {
  FOR_OWNER_ONLY,
  checkRewritable,
  checkWritable,
  isStream,
  rewriteFile,
  writeWhole,
} from '../../host/files';
import { LibraryFinder, canonicalPath } from '../analysis/library-finder';
import { formatDiagnostic, isError } from '../checks/diagnostic';
import type { Diagnostic } from '../checks/diagnostic';
import { CompileError } from '../compile-error';
import { MAX_SCRIPT_BYTES, readScript } from '../syntax/read-script';
import { STATUS, cannotRead, isSystemError, printError } from './report';
import { planScript } from './script-plan';
import type { Action, ScriptPlan } from './script-plan';

const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');

const place = (path: string, line?: number): string =>
  line === undefined ? path : `${path}:${line + 1}`;

function checkSize(byteCount: number): void {
  if (byteCount <= MAX_SCRIPT_BYTES) return;
  throw new CompileError(
    `the file is over ${MAX_SCRIPT_BYTES / 1e6} MB, including the block; run getopt-compile before the payload is appended`,
  );
}

function planFile(path: string, action: Action, finder: LibraryFinder): ScriptPlan {
  try {
    if (statSync(path).isDirectory()) {
      throw new CompileError('this is a directory; name each script, or search it with --lint');
    }
    if (isStream(path)) {
      throw new CompileError('this is not a regular file; give the name of the script itself');
    }
    checkSize(statSync(path).size);
    const plan = planScript(path, readScript(path), action, finder);
    checkSize(plan.newText.length);
    return plan;
  } catch (error) {
    if (isSystemError(error)) throw new CompileError(cannotRead(path, error));
    if (!(error instanceof CompileError)) throw error;
    throw new CompileError(`${place(path, error.line)}: ${error.message}`);
  }
}

/** Plans each file once, even if it is given under several names. The keys are canonical paths. */
function planFiles(paths: readonly string[], action: Action): Map<string, ScriptPlan> {
  const finder = new LibraryFinder();
  const plans = new Map<string, ScriptPlan>();
  for (const path of paths) {
    const isRepeated = plans.has(canonicalPath(path)) && !isStream(path);
    if (!isRepeated) plans.set(canonicalPath(path), planFile(path, action, finder));
  }
  return plans;
}

/** Several scripts may source one library, whose problems are printed only once. */
function printOnce(lines: readonly string[]): void {
  for (const line of new Set(lines)) printError(line);
}

export function check(paths: readonly string[]): number {
  const plans = [...planFiles(paths, 'update').values()];
  printOnce(
    plans.flatMap(({ path, replaced, diagnostics }) => [
      ...replaced.map(({ state, line }) =>
        state === 'edited'
          ? `${place(path, line)}: this block was edited; move your change out of it, then run getopt-compile --update --force`
          : `${place(path, line)}: this block is stale; run getopt-compile --update`,
      ),
      ...diagnostics.map((each) => formatDiagnostic(each, 'warning')),
    ]),
  );
  return plans.some(({ replaced }) => replaced.length > 0) ? STATUS.findings : STATUS.ok;
}

/** A diagnostic stops the run only while the script has no block, and therefore still works. */
function errorsIn({ path, replaced, diagnostics, addsBlock }: ScriptPlan): string[] {
  const edits = replaced
    .filter(({ state }) => state === 'edited')
    .map(({ line }): Diagnostic => ({
      path,
      line,
      code: 'edited-block',
      message:
        'this line is inside a block that was edited; move your change out of the block, or use --force to discard it',
    }));
  const errors = addsBlock ? diagnostics.filter(isError) : [];
  return [...edits, ...errors].map((each) => formatDiagnostic(each, 'error'));
}

const needsBackup = ({ replaced }: ScriptPlan): boolean =>
  replaced.some(({ state }) => state === 'edited' || state === 'unverified');

function backupPathFor(path: string): string {
  for (let count = 0; ; count++) {
    const backup = count === 0 ? `${path}.orig` : `${path}.orig.${count}`;
    if (!lstatSync(backup, { throwIfNoEntry: false })) return backup;
  }
}

function write(plan: ScriptPlan): void {
  const { path, oldText, newText } = plan;
  if (needsBackup(plan)) {
    const backup = backupPathFor(path);
    writeWhole(backup, bytesOf(oldText), FOR_OWNER_ONLY);
    printError(
      `${path}: the old block may contain your changes, so the old script was saved as ${backup}`,
    );
  }
  rewriteFile(path, bytesOf(oldText), bytesOf(newText));
}

/** Every script is checked before any is written, so that one error leaves them all unchanged. */
export function rewrite(paths: readonly string[], action: Action, isForced: boolean): number {
  const plansByFile = planFiles(paths, action);
  const plans = [...plansByFile.values()];
  const errors = isForced ? [] : plans.flatMap(errorsIn);
  if (errors.length > 0) {
    printOnce(errors);
    if (plans.length > 1) printError('getopt-compile: no script was changed');
    return STATUS.failure;
  }

  const changed = plans.filter(({ oldText, newText }) => newText !== oldText);
  for (const plan of changed) {
    checkRewritable(plan.path, bytesOf(plan.oldText));
    if (needsBackup(plan)) checkWritable(backupPathFor(plan.path));
  }
  changed.forEach(write);

  const warnings = plans
    .flatMap(({ diagnostics }) => diagnostics)
    .map((each) => {
      const line = plansByFile.get(canonicalPath(each.path))?.newLineNumbers[each.line];
      return formatDiagnostic({ ...each, line: line ?? each.line }, 'warning');
    });
  printOnce(warnings);
  return STATUS.ok;
}

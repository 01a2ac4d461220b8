// Runs the checks that `--embed`, `--update`, `--check` and `--lint` share.
import type { ShellFile } from '../analysis/shell-file';
import { isEmbedded } from '../blocks/block';
import { Revision } from '../blocks/revision';
import { checkCallOrder, checkCallTargets } from './call-targets';
import type { Check, CheckContext, Finding } from './check-context';
import { scriptVersions } from './compare-readings';
import type { ScriptVersions } from './compare-readings';
import type { Diagnostic } from './diagnostic';
import { isDisabled } from './disable-comments';
import { checkExportedFunctions } from './exported-functions';
import { checkLookups } from './getopt-lookups';
import { checkLanguage } from './language';
import { checkDefinitions, checkOverriddenBuiltins, checkReservedVariables } from './name-clashes';
import { checkSelfReading } from './self-reading';
import {
  checkFunctionLists,
  checkSkippedSources,
  checkSyntaxErrors,
  checkUnrecognizedUses,
} from './unrecognized-code';
import { checkVersionProbes } from './version-probes';
import { checkWorkarounds } from './workarounds';

/** A line gets only the first finding of these checks, so the more specific ones come first. */
const FUNCTION_CHECKS: readonly Check[] = [
  checkWorkarounds,
  checkDefinitions,
  checkReservedVariables,
  checkOverriddenBuiltins,
  checkLookups,
  checkCallTargets,
  checkVersionProbes,
  checkExportedFunctions,
  checkCallOrder,
  checkUnrecognizedUses,
  checkFunctionLists,
  checkSkippedSources,
];

/** Turns findings into diagnostics: one for each line, unless a comment disables it. */
export function locate(findings: readonly Finding[], { files }: CheckContext): Diagnostic[] {
  const reportedLines = new Set<string>();
  return findings.flatMap(({ node, code, message }) => {
    const { path, script } = files.fileOf(node);
    const diagnostic = { path, line: script.lineOf(node), code, message };
    const key = `${diagnostic.line} ${path}`;
    if (reportedLines.has(key)) return [];
    reportedLines.add(key);
    return isDisabled(script.lines, diagnostic) ? [] : diagnostic;
  });
}

function versionsOf({ script, blocks }: ShellFile): ScriptVersions {
  const block = blocks.find(isEmbedded);
  const before = block ? new Revision(script).removeBlock(block) : new Revision(script);
  const after = block
    ? new Revision(script).updateBlock(block)
    : new Revision(script).addEmbeddedBlock();
  return scriptVersions(before.code, after.code, script.payload);
}

/** Checks that the script and its libraries work when getopt is a shell function. */
export function checkUsesOfGetopt(context: CheckContext): Diagnostic[] {
  return [
    ...locate(
      FUNCTION_CHECKS.flatMap((check) => check(context)),
      context,
    ),
    ...context.files.all.flatMap((file) =>
      checkSyntaxErrors(file).filter((each) => !isDisabled(file.script.lines, each)),
    ),
  ];
}

/** Checks that the script still works with the block's lines in its text. */
export function checkAddedText(context: CheckContext): Diagnostic[] {
  const findings = checkSelfReading(context, () => versionsOf(context.files.main));
  return locate(findings, context);
}

/** Runs every check for a script that has an `--embed` block, or is about to get one. */
export function checkEmbedding(context: CheckContext): Diagnostic[] {
  const { main, all } = context.files;
  const otherLanguage = checkLanguage(main);
  if (otherLanguage && !isDisabled(main.script.lines, otherLanguage)) return [otherLanguage];
  const fileOrder = new Map(all.map(({ path }, index) => [path, index]));
  return [...checkAddedText(context), ...checkUsesOfGetopt(context)].sort(
    (one, other) => fileOrder.get(one.path)! - fileOrder.get(other.path)! || one.line - other.line,
  );
}

// Works out what `--embed`, `--update`, `--check` or `--remove` would do to one script.
import { analyze } from '../analysis/analyze';
import { LibraryFinder } from '../analysis/library-finder';
import { parseShellFile } from '../analysis/shell-file';
import type { ShellFile } from '../analysis/shell-file';
import { functionNameOf, isEmbedded } from '../blocks/block';
import { statusOf } from '../blocks/block-state';
import type { BlockStatus } from '../blocks/block-state';
import { Revision } from '../blocks/revision';
import { tooComplex, withinLimits } from '../checks/analysis-limits';
import { contextFor } from '../checks/check-context';
import type { Diagnostic } from '../checks/diagnostic';
import { checkEmbedding } from '../checks/run-checks';
import { CompileError } from '../compile-error';
import { lengthWithinLimit, parseScript, tooMuchCodeError } from '../syntax/parsed-script';

export type Action = 'embed' | 'update' | 'remove';

/** Text is a byte string. Line numbers are zero-based, and refer to the old text. */
export interface ScriptPlan {
  readonly path: string;
  readonly oldText: string;
  readonly newText: string;
  readonly addsBlock: boolean;
  /** The blocks that are replaced or removed. */
  readonly replaced: readonly BlockStatus[];
  readonly diagnostics: readonly Diagnostic[];
  /** The number that each old line has in the new text. */
  readonly newLineNumbers: readonly number[];
}

function requireBlock({ blocks }: ShellFile, text: string, action: Action): void {
  if (action === 'remove' && !blocks.some(isEmbedded)) {
    throw new CompileError('the script has no --embed block to remove');
  }
  if (action === 'update' && blocks.length === 0) {
    throw new CompileError(
      text.includes('>>> getopt-compile')
        ? "the script has no block: '# >>> getopt-compile' appears only in a here-document, in quotes, after a command or after exit"
        : "the script has no block: no line has the marker '# >>> getopt-compile'; add a block with --embed",
    );
  }
  const clash = blocks.find((block) => !isEmbedded(block) && functionNameOf(block) === 'getopt');
  if (action === 'embed' && clash) {
    throw new CompileError(
      'this block already defines getopt; rename its function with --function',
      clash.start,
    );
  }
}

function checkResult({ script }: ShellFile, code: string, action: Action): void {
  // Otherwise no later run could update or remove the block.
  if (action !== 'remove' && lengthWithinLimit(code) < code.length) throw tooMuchCodeError();
  if (action !== 'remove' || script.firstErrorLine !== undefined) return;
  if (parseScript(code).firstErrorLine !== undefined) {
    throw new CompileError(
      'removing the block would leave an empty compound command, which is a syntax error; remove the block and the code around it by hand',
    );
  }
}

/** @throws CompileError if the script or one of its markers is invalid. */
export function planScript(
  path: string,
  oldText: string,
  action: Action,
  finder = new LibraryFinder(),
): ScriptPlan {
  const file = parseShellFile(path, oldText);
  const { script, blocks } = file;
  requireBlock(file, oldText, action);
  const addsBlock = action === 'embed' && !blocks.some(isEmbedded);
  const replaced = blocks
    .filter((block) => action === 'update' || isEmbedded(block))
    .map((block) => statusOf(script.lines, block))
    .filter(({ state }) => action === 'remove' || state !== 'fresh');

  const revision = new Revision(script);
  if (addsBlock) revision.addEmbeddedBlock();
  for (const { block } of replaced) {
    if (action === 'remove') revision.removeBlock(block);
    else revision.updateBlock(block);
  }
  const { code } = revision;
  checkResult(file, code, action);

  const isChecked = addsBlock || (action !== 'remove' && blocks.some(isEmbedded));
  const runChecks = (): Diagnostic[] => checkEmbedding(contextFor(analyze(file, finder)));
  const diagnostics = isChecked ? (withinLimits(runChecks) ?? [tooComplex(path)]) : [];
  return {
    path,
    oldText,
    newText: code + script.payload,
    addsBlock,
    replaced,
    diagnostics,
    newLineNumbers: revision.newLineNumbers(),
  };
}

// Checks one script at a time for `--lint`. Which diagnostics apply also depends on the others.
import { analyze } from '../analysis/analyze';
import type { Analysis } from '../analysis/analyze';
import { probeOutputOf } from '../analysis/command-output';
import type { FileSet, Role } from '../analysis/file-set';
import { CALL_IN_TEXT, findGetoptCalls } from '../analysis/getopt-calls';
import type { GetoptCall } from '../analysis/getopt-calls';
import type { LibraryFinder } from '../analysis/library-finder';
import { GETOPT_NAME, parseShellFile } from '../analysis/shell-file';
import type { ShellFile } from '../analysis/shell-file';
import { isEmbedded } from '../blocks/block';
import { statusOf } from '../blocks/block-state';
import { tooComplex, withinLimits } from '../checks/analysis-limits';
import { contextFor } from '../checks/check-context';
import type { Finding } from '../checks/check-context';
import type { Diagnostic } from '../checks/diagnostic';
import { isDisabled } from '../checks/disable-comments';
import { checkAddedText, checkUsesOfGetopt, locate } from '../checks/run-checks';
import { CompileError } from '../compile-error';

interface Diagnostics {
  /** The diagnostics that apply in any case. */
  readonly diagnostics: readonly Diagnostic[];
  /** The diagnostics that apply unless a block serves the file that they are about. */
  readonly unlessServed: readonly Diagnostic[];
}

export interface ScriptReport extends Diagnostics {
  /** The paths of the files that the script sources, directly or not. */
  readonly libraries: readonly string[];
  /** Whether the script or one of its libraries defines the getopt function. */
  readonly hasBlock: boolean;
}

const NOTHING: ScriptReport = { libraries: [], hasBlock: false, diagnostics: [], unlessServed: [] };

/** A quick test that spares most scripts from being parsed. */
const MAY_SOURCE_FILE = /(?:^|[;&|({)!]|\b(?:then|else|do|if|elif))[ \t]*(?:\.|source)[ \t]+\S/m;

/** The ways to affect a library's getopt call without naming getopt: `export -f`, `readonly _x`. */
const MAY_AFFECT_CALLS =
  /\b(?:export|declare|typeset|readonly)[ \t]+-\w*f|\breadonly\b.*\b_|\bset -\w*a/;

const ADD_BLOCK =
  "run 'getopt-compile --embed' on this file, or source a file on which you have run it";

function missingBlock({ invocation, form }: GetoptCall): Finding {
  const node = invocation.command;
  if (form === 'enhanced') {
    const message = `this call needs util-linux's getopt, which macOS and the BSDs do not have; ${ADD_BLOCK}`;
    return { node, code: 'missing-block', message };
  }
  const message = `this call needs util-linux's getopt if its first argument starts with a dash; write the optstring literally, or ${ADD_BLOCK}`;
  return { node, code: 'unknown-call-form', message };
}

function checkBlocks({ path, script, blocks }: ShellFile): Diagnostic[] {
  return blocks
    .map((block) => statusOf(script.lines, block))
    .filter(({ state }) => state !== 'fresh')
    .map(({ block, state, line }): Diagnostic => {
      if (state === 'edited') {
        const message = `this block was edited at or after line ${line + 1}; move your change out of the block, then run 'getopt-compile --update --force' on this file`;
        return { path, line: block.start, code: 'edited-block', message };
      }
      const message =
        "this block is not what this version of getopt-compile generates; run 'getopt-compile --update' on this file";
      return { path, line: block.start, code: 'stale-block', message };
    })
    .filter((each) => !isDisabled(script.lines, each));
}

/** After a syntax error the parser may have missed a call, so the text is searched instead. */
function hasUnparsedCall({ script }: ShellFile): boolean {
  const rest = script.lines.slice(script.firstErrorLine ?? Infinity);
  return rest.some((line) => CALL_IN_TEXT.exec(line)?.[1] === '-');
}

function isProbe({ invocation }: GetoptCall): boolean {
  return probeOutputOf(invocation) !== undefined || /^(-T|--test)$/.test(invocation.args[0]?.value);
}

function callsNeedingBlock(calls: readonly GetoptCall[], files: FileSet): readonly GetoptCall[] {
  // A script that has a getopt function of its own does not call the system's.
  if (files.hasBlock || files.definitionsOf('getopt').length > 0) return [];
  const parsingCalls = calls.filter((call) => !isProbe(call));
  return parsingCalls.length > 0 ? parsingCalls : calls;
}

function checkCalls(analysis: Analysis): Diagnostics {
  const { files } = analysis;
  const calls = findGetoptCalls(analysis);
  const hasOwnBlock = files.main.blocks.some(isEmbedded);
  const unportable = calls.filter(({ form }) => form !== 'traditional');
  if (unportable.length === 0 && !hasOwnBlock && !files.all.some(hasUnparsedCall)) return NOTHING;

  const context = contextFor(analysis, calls);
  const unserved = callsNeedingBlock(unportable, files).map(missingBlock);
  const wouldGetBlock = unserved.some(({ node }) => files.fileOf(node) === files.main);
  const aboutText = hasOwnBlock || wouldGetBlock ? checkAddedText(context) : [];
  return {
    diagnostics: [...checkUsesOfGetopt(context), ...(hasOwnBlock ? aboutText : [])],
    unlessServed: [...locate(unserved, context), ...(hasOwnBlock ? [] : aboutText)],
  };
}

export class ScriptLinter {
  /** The results for scripts that use getopt only in libraries, by the paths of those libraries. */
  private readonly libraryResults = new Map<string, Diagnostics>();

  constructor(private readonly finder: LibraryFinder) {}

  /** `role` is given if the script is known to be a library. */
  lint(path: string, text: string, role?: Role): ScriptReport {
    if (!GETOPT_NAME.test(text) && !MAY_SOURCE_FILE.test(text)) return NOTHING;
    let file: ShellFile;
    try {
      file = parseShellFile(path, text);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      if (!/\bgetopt[ \t]+-|(>>>|<<<) *getopt-compile/.test(text)) return NOTHING;
      const { line = 0, message } = error;
      return { ...NOTHING, diagnostics: [{ path, line, code: 'invalid-script', message }] };
    }
    const report = withinLimits(() => this.lintFile(file, role));
    return report ?? { ...NOTHING, diagnostics: file.mentionsGetopt ? [tooComplex(path)] : [] };
  }

  private lintFile(file: ShellFile, role: Role | undefined): ScriptReport {
    const analysis = analyze(file, this.finder, role);
    const isInvolved =
      file.mentionsGetopt || file.script.lines.some((line) => MAY_AFFECT_CALLS.test(line));
    const { diagnostics, unlessServed } = this.check(analysis, isInvolved);
    return {
      libraries: analysis.files.all.slice(1).map((each) => each.path),
      hasBlock: analysis.files.hasBlock,
      diagnostics: [...checkBlocks(file), ...diagnostics],
      unlessServed,
    };
  }

  /** Hundreds of scripts may source the same libraries without taking part in their getopt calls. */
  private check(analysis: Analysis, isMainFileInvolved: boolean): Diagnostics {
    const users = analysis.files.all.filter((file) => file.mentionsGetopt);
    if (users.length === 0) return NOTHING;
    if (isMainFileInvolved) return checkCalls(analysis);
    const key = users.map((file) => file.path).join('\0');
    if (!this.libraryResults.has(key)) this.libraryResults.set(key, checkCalls(analysis));
    return this.libraryResults.get(key)!;
  }
}

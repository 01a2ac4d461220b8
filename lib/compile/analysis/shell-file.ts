// One parsed file, with the indexes that the checks need.
import { parse } from 'unbash';
import type { Command, SyntaxNode, WordPart } from 'unbash';
import { blocksIn, functionNameOf } from '../blocks/block';
import type { Block } from '../blocks/block';
import { parseScript } from '../syntax/parsed-script';
import type { ParsedScript } from '../syntax/parsed-script';
import { isComment } from '../syntax/script-text';
import { ancestorsOf, isCommand, nodesIn, setParent } from '../syntax/syntax-tree';
import { indexVariables } from './variable-index';
import type { VariableIndex } from './variable-index';

export interface ShellFile {
  readonly path: string;
  readonly script: ParsedScript;
  readonly blocks: readonly Block[];
  /** Whether the file defines our getopt function, in a block or as a copy of getopt.sh. */
  readonly providesGetopt: boolean;
  /** Whether the name getopt appears on any line that is not a comment. */
  readonly mentionsGetopt: boolean;
  /** The user's own code: everything outside blocks, plus the code in `eval` and `trap` strings. */
  readonly nodes: readonly SyntaxNode[];
  readonly commands: readonly Command[];
  readonly topLevel: ReadonlySet<SyntaxNode>;
  readonly variables: VariableIndex;
}

const MAX_EVAL_DEPTH = 3;

/** Matches `getopt` and `$GETOPT`, but not the shell's own `getopts`. */
export const GETOPT_NAME = /getopt(?!s)/i;

/** Returns the code that a word contributes to `eval`. Its substitutions have already run. */
function evaluatedText(part: WordPart): string {
  if (part.type === 'DoubleQuoted') return part.parts.map(evaluatedText).join('');
  if (part.type === 'CommandExpansion') return '${_output}';
  return 'value' in part ? part.value : part.text;
}

/** Parses the strings that `eval` and `trap` commands run, and attaches them to the commands. */
function evaluatedNodes(nodes: readonly SyntaxNode[], depth = 1): SyntaxNode[] {
  const inner = nodes.filter(isCommand).flatMap((command) => {
    const name = command.name?.value;
    if (name !== 'eval' && name !== 'trap') return [];
    const words = (name === 'trap' ? command.args.slice(0, 1) : command.args).map((word) =>
      word.type === 'Word' ? (word.parts?.map(evaluatedText).join('') ?? word.value) : word.text,
    );
    const tree = parse(words.join(' '));
    setParent(tree, command);
    return nodesIn(tree);
  });
  if (inner.length === 0 || depth === MAX_EVAL_DEPTH) return inner;
  return inner.concat(evaluatedNodes(inner, depth + 1));
}

/** Finds the top-level statements that hold a copy of getopt.sh, which has no markers. */
function copiesOfEngine(script: ParsedScript, code: string): SyntaxNode[] {
  if (!code.includes('(enhanced) from getopt-long')) return [];
  return script.statements.filter((statement) =>
    script.lines
      .slice(script.lineOf(statement), script.lineOf(statement, statement.end - 1) + 1)
      .some((line) => /\bgetopt\(\) \(|function getopt \{ \(/.test(line)),
  );
}

/** @throws CompileError if the text cannot be parsed, or a marker is invalid. */
export function parseShellFile(path: string, text: string): ShellFile {
  const script = parseScript(text);
  const code = script.lines.join('');
  const blocks = blocksIn(script);
  const copies = blocks.length === 0 ? copiesOfEngine(script, code) : [];

  const generatedLines = new Uint8Array(script.lines.length);
  for (const { start, end } of blocks) generatedLines.fill(1, start, end + 1);
  const isGenerated = (node: SyntaxNode): boolean =>
    (blocks.length > 0 && generatedLines[script.lineOf(node)] === 1) ||
    (copies.length > 0 && copies.includes(ancestorsOf(node).at(-1) ?? node));
  const hasGenerated = blocks.length + copies.length > 0;
  const written = hasGenerated ? script.nodes.filter((node) => !isGenerated(node)) : script.nodes;
  const nodes = written.concat(evaluatedNodes(written));

  return {
    path,
    script,
    blocks,
    providesGetopt: copies.length > 0 || blocks.some((block) => functionNameOf(block) === 'getopt'),
    mentionsGetopt:
      GETOPT_NAME.test(code) &&
      script.lines.some((line) => GETOPT_NAME.test(line) && !isComment(line)),
    nodes,
    commands: nodes.filter(isCommand),
    topLevel: new Set(script.statements),
    variables: indexVariables(nodes),
  };
}

// Parses a script, and separates its shell code from any data that follows the code.
import { parse } from 'unbash';
import type { ParseError, Statement, SyntaxNode } from 'unbash';
import { CompileError } from '../compile-error';
import { isBinary, linesOf, withoutByteOrderMark } from './script-text';
import { ancestorsOf, nodesIn, parentOf } from './syntax-tree';

/** All text is a byte string, and all line numbers are zero-based. */
export interface ParsedScript {
  /** The lines of code with their endings, up to an `exit` or `exec` that is always reached. */
  readonly lines: readonly string[];
  /** What follows the code, such as an archive or a manual. It is never searched for markers. */
  readonly payload: string;
  /** The top-level statements. */
  readonly statements: readonly Statement[];
  /** Every syntax node, in source order. */
  readonly nodes: readonly SyntaxNode[];

  /** The first line that the parser could not understand, as happens with some zsh syntax. */
  readonly firstErrorLine: number | undefined;
  /** Returns the line on which a node starts, or the line of an offset within the node. */
  lineOf(node: SyntaxNode, offset?: number): number;
}

/** The analysis of this many tokens fits in 1 GB of memory. */
export const MAX_TOKENS = 1_000_000;

const FIRST_PREFIX_LENGTH = 2 ** 16;

/** A token is a word, a shell punctuation character or a line break. */
export const TOKEN = /[^ \t\r\n;|&()<>$"'`\\*?[\]{}]+|[^ \t\r]/g;

/** Returns the length of the longest prefix of the text that has at most MAX_TOKENS tokens. */
export function lengthWithinLimit(text: string): number {
  if (text.length <= MAX_TOKENS) return text.length;
  let count = 0;
  for (const { index } of text.matchAll(TOKEN)) {
    count++;
    if (count > MAX_TOKENS) return index;
  }
  return text.length;
}

export function tooMuchCodeError(): CompileError {
  return new CompileError(
    `the script has more code than can be checked (the limit is ${MAX_TOKENS.toLocaleString('en')} tokens, including the block); split the script, or put 'exit' before any data at its end`,
  );
}

function checkIsShellText(text: string): void {
  if (isBinary(text)) {
    throw new CompileError('this is not a text file; if it is UTF-16, convert it to UTF-8');
  }
  const start = withoutByteOrderMark(text);
  const hasOneLine = !start.slice(0, -1).includes('\n');
  if ((hasOneLine || start.startsWith('#!')) && /^[^\r\n]*\r(?!\r*\n)/.test(start)) {
    throw new CompileError(
      'the lines end in a carriage return (CR) alone, which no shell accepts; convert the line endings to LF',
    );
  }
}

function lineStartsIn(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) {
    starts.push(end + 1);
  }
  return starts;
}

function lineAtOffset(lineStarts: readonly number[], offset: number): number {
  let low = 0;
  let high = lineStarts.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (lineStarts[middle] <= offset) low = middle;
    else high = middle;
  }
  return low;
}

function endsScript({ command, background }: Statement): boolean {
  if (command.type !== 'Command' || background) return false;
  const name = command.name?.value;
  return name === 'exit' || (name === 'exec' && command.args.length > 0);
}

interface Code {
  readonly lines: readonly string[];
  readonly lineStarts: readonly number[];
  readonly statements: readonly Statement[];
  readonly errors: readonly ParseError[];
}

/** Parses text as a shell would get it from a checkout on Unix. No line changes its number. */
function parsePrefix(text: string): Code {
  const unixText = withoutByteOrderMark(text).replaceAll('\r\n', '\n');
  const { commands, errors = [] } = parse(unixText);
  return { lines: linesOf(text), lineStarts: lineStartsIn(unixText), statements: commands, errors };
}

/** Drops what follows the statement that ends the script. Returns undefined if there is none. */
function untilExit({ lines, lineStarts, statements, errors }: Code): Code | undefined {
  const last = statements.find(endsScript);
  // An earlier syntax error may have hidden an `if`, and a here-document follows its command.
  if (last === undefined || errors.some(({ pos }) => pos <= last.end)) return undefined;
  if (nodesIn(last).some(({ type }) => type === 'HereDoc')) return undefined;
  return {
    lines: lines.slice(0, lineAtOffset(lineStarts, last.end - 1) + 1),
    lineStarts,
    statements: statements.filter(({ pos }) => pos <= last.pos),
    errors: [],
  };
}

/** Parses a longer prefix in each round, so that a large payload is never parsed. */
function findCode(text: string): Code {
  const wholeLines = (length: number): string =>
    text.slice(0, text.lastIndexOf('\n', length - 1) + 1);
  const firstZero = text.indexOf('\0');
  const whole = firstZero === -1 ? text : wholeLines(firstZero);
  for (let length = FIRST_PREFIX_LENGTH; ; length *= 4) {
    const wanted = length >= whole.length ? whole : wholeLines(length);
    const allowedLength = lengthWithinLimit(wanted);
    const isOverLimit = allowedLength < wanted.length;
    if (!isOverLimit && length >= whole.length) {
      const code = parsePrefix(whole);
      return untilExit(code) ?? code;
    }
    const prefix = wholeLines(allowedLength);
    const code = /\b(exit|exec)\b/.test(prefix) ? untilExit(parsePrefix(prefix)) : undefined;
    if (code !== undefined) return code;
    if (isOverLimit) throw tooMuchCodeError();
  }
}

/** Code in backticks with a backslash, or in the argument of `eval`, has offsets of its own. */
function hasOwnOffsets(node: SyntaxNode): boolean {
  return (
    node.type === 'Script' && (node.source !== undefined || parentOf(node)?.type === 'Command')
  );
}

/** @throws CompileError if the text is not a shell script at all, or is too large. */
export function parseScript(text: string): ParsedScript {
  checkIsShellText(text);
  const { lines, lineStarts, statements, errors } = findCode(text);
  const code = lines.join('');
  const nodes = nodesIn(statements);

  function lineOf(node: SyntaxNode, offset = node.pos): number {
    const inner = [node, ...ancestorsOf(node)].findLast(hasOwnOffsets);
    return lineAtOffset(lineStarts, inner ? parentOf(inner)!.pos : offset);
  }

  function firstErrorLine(): number | undefined {
    if (errors.length > 0) return lineAtOffset(lineStarts, errors[0].pos);
    for (const node of nodes) {
      if (node.type === 'Script' && node.errors?.length) return lineOf(node, node.errors[0].pos);
    }
    return undefined;
  }

  return {
    lines,
    payload: text.slice(code.length),
    statements,
    nodes,

    firstErrorLine: firstErrorLine(),
    lineOf,
  };
}

/** Returns the numbers of the lines that start inside a here-document or between quotes. */
export function quotedLines(script: ParsedScript): Set<number> {
  const quoted = new Set<number>();
  function addLines(first: number, last: number): void {
    for (let line = first; line <= last; line++) quoted.add(line);
  }
  for (const node of script.nodes) {
    if (node.type === 'HereDoc' && node.closing) {
      addLines(script.lineOf(node.body), script.lineOf(node, node.closing.end - 1));
    }
    // After a syntax error, the parser may have paired the wrong quotes.
    if (node.type.endsWith('Quoted') && script.firstErrorLine === undefined) {
      addLines(script.lineOf(node) + 1, script.lineOf(node, node.end - 1));
    }
  }
  return quoted;
}

// A script's bytes, as the lines that sh reads and whatever follows them.
import { forEachChild, parse } from 'unbash';
import type { ParsedScript as SyntaxTree, Statement, SyntaxNode } from 'unbash';
import { CompileError } from '../compile-error';

/** One character is one byte, so nothing is changed by being read and written. */
export interface ParsedScript {
  /** Each with its newline, up to an `exit` or `exec` that is always reached. */
  readonly lines: readonly string[];
  /** An archive, a manual or another language. It is never looked at for markers. */
  readonly payload: string;
  /** Every node of the code, parents first. */
  readonly nodes: readonly SyntaxNode[];
  /** The index of the first line that the parser could not read, as in some of zsh. */
  readonly firstError: number | undefined;
  /** The index of the line on which a node starts, or of the line at `offset`. */
  lineOf(node: SyntaxNode, offset?: number): number;
}

export const BYTE_ORDER_MARK = '\xef\xbb\xbf';
const FIRST_LOOK = 2 ** 16;
const MOST_LINES = 500_000;

export const linesOf = (text: string): string[] => text.split(/(?<=\n)/);

export const withoutByteOrderMark = (text: string): string =>
  text.startsWith(BYTE_ORDER_MARK) ? text.slice(BYTE_ORDER_MARK.length) : text;

/** As sh would get it from a checkout on Unix. No line moves. */
const cleaned = (text: string): string => withoutByteOrderMark(text).replaceAll('\r\n', '\n');

export function nodesIn(root: SyntaxNode): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  function visit(node: SyntaxNode): void {
    nodes.push(node);
    forEachChild(node, visit);
  }
  visit(root);
  return nodes;
}

function endsScript({ command, background }: Statement): boolean {
  if (command.type !== 'Command' || background) return false;
  const name = command.name?.value;
  return name === 'exit' || (name === 'exec' && command.args.length > 0);
}

function lineStartsIn(text: string): number[] {
  const starts = [0];
  for (let at = 0; (at = text.indexOf('\n', at) + 1) > 0;) {
    if (starts.push(at) > MOST_LINES) {
      throw new CompileError(
        `it has more than ${MOST_LINES} lines of code; put exit before its data`,
      );
    }
  }
  return starts;
}

function indexOfLine(starts: readonly number[], offset: number): number {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** Reads twice as much each time, so that a large payload is never parsed. */
function codeIn(text: string): string {
  const firstZero = text.indexOf('\0');
  const most = firstZero === -1 ? text.length : text.lastIndexOf('\n', firstZero) + 1;
  for (let length = FIRST_LOOK; ; length *= 2) {
    const start = text.slice(0, length < most ? text.lastIndexOf('\n', length) + 1 : most);
    const clean = cleaned(start);
    const lineStarts = lineStartsIn(clean);
    const { commands, errors = [] } = parse(clean);
    const last = commands.find(endsScript);
    // An error before it may have hidden an `if`, and a here-document may follow it.
    const isSure = last && errors.every(({ pos }) => pos > last.end);
    if (isSure && nodesIn(last).every(({ type }) => type !== 'HereDoc')) {
      return linesOf(start)
        .slice(0, indexOfLine(lineStarts, last.end - 1) + 1)
        .join('');
    }
    if (length >= most) return start;
  }
}

export function parseScript(text: string): ParsedScript {
  const code = codeIn(text);
  const clean = cleaned(code);
  const lineStarts = lineStartsIn(clean);
  const nodes = nodesIn(parse(clean));

  // Backticks with a backslash in them count their offsets apart, so all in them is on one line.
  const anchors = new Map<SyntaxNode, number>();
  for (const node of nodes) {
    if (node.type !== 'CommandExpansion' || node.script?.source === undefined) continue;
    for (const inner of nodesIn(node.script)) anchors.set(inner, anchors.get(node) ?? node.pos);
  }
  const lineOf: ParsedScript['lineOf'] = (node, offset = node.pos) =>
    indexOfLine(lineStarts, anchors.get(node) ?? offset);

  const broken = nodes.find(
    (node): node is SyntaxTree => node.type === 'Script' && Boolean(node.errors?.length),
  );
  return {
    lines: linesOf(code),
    payload: text.slice(code.length),
    nodes,
    firstError: broken && lineOf(broken, broken.errors![0].pos),
    lineOf,
  };
}

/** The indexes of the lines that start in a here-document or between quotes. */
export function linesOfText(source: ParsedScript): Set<number> {
  const indexes = new Set<number>();
  function add(node: SyntaxNode, first: number, end: number): void {
    for (let index = first; index <= source.lineOf(node, end - 1); index++) indexes.add(index);
  }
  for (const node of source.nodes) {
    if (node.type === 'HereDoc' && node.closing)
      add(node, source.lineOf(node.body), node.closing.end);
    // In a script that was misread, quotes prove nothing.
    if (node.type.endsWith('Quoted') && source.firstError === undefined) {
      add(node, source.lineOf(node) + 1, node.end);
    }
  }
  return indexes;
}

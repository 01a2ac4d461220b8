// The ways of using getopt that a function breaks, and those that pass it by.
import type { Command, SyntaxNode } from 'unbash';
import { engineLines } from '../../sh/engine';
import type { ParsedScript } from '../syntax/parsed-script';
import { USE_STANDALONE } from './diagnostic';
import type { Diagnostic } from './diagnostic';
import { LOOKED_UP } from '../analysis/word-values';
import type { Values } from '../analysis/word-values';

/** Each starts a program, or looks for one, whatever functions there are. */
export const STARTER =
  /^(.*\/)?(busybox|chroot|command|doas|env|exec|find|flock|g?timeout|hash|ionice|nice|nohup|setsid|stdbuf|strace|sudo|taskset|time|which|xargs)$/;

const SEARCH_OF_PATH = /^(type -[aft]*P|whence -p) getopt$/;
const FILE_TEST = /^-[efhLrsx]$/;

/** How the command reaches the system's getopt, if it does. */
function bypassIn(words: readonly string[]): string | undefined {
  const [name, ...args] = words;
  if (SEARCH_OF_PATH.test(words.join(' '))) return words.join(' ');
  if (/^(.*\/)?(ba|da|k|z)?sh$/.test(name) && /^-\w*c$/.test(args[0])) {
    return /(^|[\s;(`|&])getopt\s/.test(args[1]) ? `${name} -c` : undefined;
  }
  const place = args.indexOf('getopt');
  if (place === -1 || !STARTER.test(name) || name === 'hash') return undefined;
  if (name === 'command' && /^-p?[vV]$/.test(args[0])) return undefined;
  // As opposed to: sudo port install getopt
  const isProgram =
    place < args.length - 1 || args.slice(0, place).every((word) => /^[-\d]|=/.test(word));
  return isProgram ? `${name} getopt` : undefined;
}

/** Calls that will still reach the system's getopt. */
export function bypassesIn(source: ParsedScript, values: Values): Diagnostic[] {
  const printed = new Set<SyntaxNode>(
    source.nodes.flatMap((node) => (node.type === 'Command' && isPrinting(node) ? node.args : [])),
  );
  function bypassAt(node: SyntaxNode): string | undefined {
    if (node.type === 'Command') return bypassIn(values.wordsOf(node));
    const isPath =
      node.type === 'Word' && !printed.has(node) && /\/getopt($|\s+-)/.test(node.value);
    return isPath ? node.value.slice(-100).replace(/\s+/g, ' ') : undefined;
  }
  return source.nodes.flatMap((node) => {
    const call = bypassAt(node);
    if (call === undefined) return [];
    const text = `'${call}' reaches the system's getopt, and not the function; write plain getopt`;
    return { index: source.lineOf(node), text, breaks: false };
  });
}

const isPrinting = ({ name }: Command): boolean => /^(echo|printf|print)$/.test(name?.value ?? '');

/** Whether the node needs a path where it will now get `getopt`, or nothing. */
function needsPath(node: SyntaxNode, values: Values): boolean {
  if (node.type === 'TestUnary')
    return FILE_TEST.test(node.operator) && values.of(node.operand) === LOOKED_UP;
  if (node.type === 'CommandExpansion')
    return /^(\$\(|`)\s*type\s+-[apt]+\s+getopt\b/.test(node.text);
  if (node.type !== 'Command' || isPrinting(node)) return false;
  const words = values.wordsOf(node);
  const isTest = words[0] === '[' || words[0] === 'test';
  return words.some(
    (word, nth) => word === LOOKED_UP && (!isTest || FILE_TEST.test(words[nth - 1])),
  );
}

/** `readonly _word` and `declare -i _status` hold in the function's subshell too. */
function takenName({ name, args }: Command, reserved: ReadonlySet<string>): string | undefined {
  const words = args.map(({ text }) => text.replace(/=.*/s, ''));
  const setsAttribute =
    /^(declare|typeset|local)$/.test(name?.value ?? '') &&
    words.some((word) => /^-\w*[Ailnru]/.test(word));
  return name?.value === 'readonly' || setsAttribute
    ? words.find((word) => reserved.has(word))
    : undefined;
}

/** What would stop working once getopt is a function. */
export function clashesIn(source: ParsedScript, values: Values): Diagnostic[] {
  const reserved = new Set(
    engineLines()
      .join('\n')
      .match(/\b_[a-z_]+/g),
  );
  function clashAt(node: SyntaxNode): string | undefined {
    if (needsPath(node, values)) {
      return `the script uses getopt's path, and a function has none; write plain getopt, or ${USE_STANDALONE}`;
    }
    const name = node.type === 'Command' && takenName(node, reserved);
    return name ? `the function needs to set a variable named ${name}; rename yours` : undefined;
  }
  return source.nodes.flatMap((node) => {
    const text = clashAt(node);
    return text ? { index: source.lineOf(node), text, breaks: true } : [];
  });
}

export function definitionsIn(source: ParsedScript): Diagnostic[] {
  const text = 'the script defines a getopt of its own here; remove or rename it';
  return source.nodes
    .filter((node) => node.type === 'Function' && node.name.value === 'getopt')
    .map((node) => ({ index: source.lineOf(node), text, breaks: true }));
}

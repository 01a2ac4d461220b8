// Walks the syntax trees of the unbash parser. Nothing here recurses, so depth is not a limit.
import { forEachChild } from 'unbash';
import type { Command, Function as FunctionDefinition, SyntaxNode } from 'unbash';

export type { FunctionDefinition };

/** unbash has no links to parents. A property on each node takes less memory than a map. */
type LinkedNode = SyntaxNode & { parent?: SyntaxNode };

export const parentOf = (node: LinkedNode): SyntaxNode | undefined => node.parent;

export function setParent(node: LinkedNode, parent: SyntaxNode): void {
  node.parent = parent;
}

export const isCommand = (node: SyntaxNode): node is Command => node.type === 'Command';

/** Arithmetic can have millions of nodes, and matters to us only if it contains a command. */
function isPlainArithmetic(node: SyntaxNode): boolean {
  if (node.type === 'ArithmeticExpansion') return !/\$\(|`/.test(node.text.slice('$('.length));
  return node.type === 'ArithmeticCommand' && !/\$\(|`/.test(node.body);
}

/**
 * Lists one or more nodes and their descendants in source order, and links each one to its parent.
 * The children of a node for which `isLeaf` returns true are left out.
 */
export function nodesIn(
  root: SyntaxNode | readonly SyntaxNode[],
  isLeaf: (node: SyntaxNode) => boolean = isPlainArithmetic,
): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  const pending = [root].flat().reverse();
  const children: SyntaxNode[] = [];
  const addChild = (child: SyntaxNode): number => children.push(child);
  while (pending.length > 0) {
    const node = pending.pop()!;
    nodes.push(node);
    if (isLeaf(node)) continue;
    forEachChild(node, addChild);
    // The children are moved to the stack in reverse, so that the first one is visited first.
    while (children.length > 0) {
      const child = children.pop()!;
      setParent(child, node);
      pending.push(child);
    }
  }
  return nodes;
}

/** Lists the ancestors of a node, nearest first. */
export function ancestorsOf(node: SyntaxNode): SyntaxNode[] {
  const ancestors: SyntaxNode[] = [];
  for (let parent = parentOf(node); parent !== undefined; parent = parentOf(parent)) {
    ancestors.push(parent);
  }
  return ancestors;
}

export function enclosingFunction(node: SyntaxNode): FunctionDefinition | undefined {
  let ancestor = parentOf(node);
  while (ancestor !== undefined && ancestor.type !== 'Function') ancestor = parentOf(ancestor);
  return ancestor;
}

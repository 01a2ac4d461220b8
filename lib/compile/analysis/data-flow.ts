// Follows standard output: which commands produce it, and where it goes.
import type { Command, Pipeline, Redirection, SyntaxNode } from 'unbash';
import { ancestorsOf, nodesIn } from '../syntax/syntax-tree';

export interface Destination {
  /** The later stages of the pipeline, in order. */
  readonly stages: readonly SyntaxNode[];
  /**
   * Where the output of the last stage goes: to /dev/null, to another redirection, to a command or process
   * substitution, or to the standard output of the script or function.
   */
  readonly end: 'discarded' | 'redirected' | 'captured' | 'inherited';
}

/** Later stages are not followed. The last one that is followed counts as captured. */
const MAX_STAGES = 16;

function outputRedirectionOf(node: SyntaxNode): Redirection | undefined {
  const isOutput = ({ operator, descriptor }: Redirection): boolean =>
    /^&?>/.test(operator) &&
    (descriptor === undefined || (descriptor.type === 'FileDescriptor' && descriptor.value === 1));
  return node.type === 'Command' || node.type === 'Redirected'
    ? node.redirects.findLast(isOutput)
    : undefined;
}

const redirectsOutput = (node: SyntaxNode): boolean => outputRedirectionOf(node) !== undefined;

function endOfRedirected(node: SyntaxNode): Destination['end'] {
  const redirection = outputRedirectionOf(node);
  return redirection?.type === 'Redirect' && redirection.target?.value === '/dev/null'
    ? 'discarded'
    : 'redirected';
}

export function destinationOf(source: SyntaxNode): Destination {
  const stages: SyntaxNode[] = [];
  let child = source;
  for (const parent of ancestorsOf(source)) {
    if (redirectsOutput(child)) return { stages, end: endOfRedirected(child) };
    if (parent.type === 'Function') break;
    if (parent.type === 'CommandExpansion' || parent.type === 'ProcessSubstitution') {
      return { stages, end: 'captured' };
    }
    if (parent.type === 'Pipeline') {
      const next = (parent.commands as readonly SyntaxNode[]).indexOf(child) + 1;
      for (const stage of parent.commands.slice(next, next + MAX_STAGES)) {
        stages.push(stage);
        if (redirectsOutput(stage)) return { stages, end: endOfRedirected(stage) };
      }
      if (stages.length >= MAX_STAGES) return { stages, end: 'captured' };
    }
    child = parent;
  }
  return { stages, end: 'inherited' };
}

/** Lists the commands and pipelines that can write to the standard output of some code. */
export function producersIn(code: SyntaxNode): (Command | Pipeline)[] {
  const isProducer = (node: SyntaxNode): node is Command | Pipeline =>
    node.type === 'Command' || (node.type === 'Pipeline' && node.commands.length > 1);
  const isLeaf = (node: SyntaxNode): boolean =>
    isProducer(node) || redirectsOutput(node) || /^(Word|Function|Arithmetic)/.test(node.type);
  return nodesIn(code, isLeaf)
    .filter(isProducer)
    .filter((node) => !redirectsOutput(node.type === 'Command' ? node : node.commands.at(-1)!));
}

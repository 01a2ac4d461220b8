// What every check receives and returns.
import type { SyntaxNode } from 'unbash';
import type { Analysis } from '../analysis/analyze';
import { findGetoptCallers, findGetoptCalls } from '../analysis/getopt-calls';
import type { GetoptCall } from '../analysis/getopt-calls';
import type { Invocation } from '../analysis/resolved-command';
import { TimeBudget } from '../analysis/time-budget';
import { isCommand } from '../syntax/syntax-tree';
import type { Problem } from './diagnostic';

export interface CheckContext extends Analysis {
  /** The user's own syntax nodes, in the script and in the files that it sources. */
  readonly nodes: readonly SyntaxNode[];
  /** One for each command among `nodes`. */
  readonly invocations: readonly Invocation[];
  readonly calls: readonly GetoptCall[];
  /** The names of the functions that call getopt, directly or through other functions. */
  readonly callers: ReadonlySet<string>;
  /** For running the patterns and the sed and awk programs that the script contains. */
  readonly budget: TimeBudget;
}

export interface Finding extends Problem {
  readonly node: SyntaxNode;
}

export type Check = (context: CheckContext) => Finding[];

const PATTERN_MILLISECONDS = 1000;

export function contextFor(analysis: Analysis, calls = findGetoptCalls(analysis)): CheckContext {
  const { files, values } = analysis;
  const nodes = ([] as SyntaxNode[]).concat(...files.all.map((file) => file.nodes));
  const invocations = nodes.filter(isCommand).map((command) => values.invocationOf(command));
  const callers = findGetoptCallers(calls, files);
  return {
    ...analysis,
    nodes,
    invocations,
    calls,
    callers,
    budget: new TimeBudget(PATTERN_MILLISECONDS),
  };
}

/** Attaches a problem to a node. The result is empty if there is no problem. */
export const findingAt = (node: SyntaxNode, problem: Problem | undefined): Finding[] =>
  problem ? [{ ...problem, node }] : [];

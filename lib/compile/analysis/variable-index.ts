// Lists the places in a file that can give a variable or a function parameter its value.
import type { Command, CommandArgument, ParameterExpansionPart, SyntaxNode } from 'unbash';
import { enclosingFunction, setParent } from '../syntax/syntax-tree';
import type { FunctionDefinition } from '../syntax/syntax-tree';

/** Something that yields a value. Null stands for input, as with `read name`. */
export type ValueSource = CommandArgument | ParameterExpansionPart | null;

export interface VariableIndex {
  /** The sources of each variable, by the key that `variableKey` returns. */
  readonly assignments: ReadonlyMap<string, readonly ValueSource[]>;
  readonly functions: ReadonlyMap<string, readonly FunctionDefinition[]>;
  /** The commands that have a literal name, by that name. */
  readonly calls: ReadonlyMap<string, readonly Command[]>;
}

/** A scope that stands for all functions. A local variable is visible in the functions called. */
export const ANY_FUNCTION = '*';

/** Identifies a global variable, or a variable that is local to the named function. */
export const variableKey = (name: string, scope = ''): string => `${scope} ${name}`;

export const declaredNameOf = ({ text }: CommandArgument): string => text.replace(/\+?=.*/s, '');

function append<Item>(map: Map<string, Item[]>, key: string, item: Item): void {
  const items = map.get(key);
  if (items === undefined) map.set(key, [item]);
  else items.push(item);
}

export function indexVariables(nodes: readonly SyntaxNode[]): VariableIndex {
  const assignments = new Map<string, ValueSource[]>();
  const functions = new Map<string, FunctionDefinition[]>();
  const calls = new Map<string, Command[]>();

  function assign(node: SyntaxNode, name: string, sources: readonly ValueSource[]): void {
    const scope = enclosingFunction(node)?.name.value;
    const isLocal = scope !== undefined && assignments.has(variableKey(name, scope));
    for (const source of sources) {
      append(assignments, variableKey(name, isLocal ? scope : ''), source);
      if (isLocal) append(assignments, variableKey(name, ANY_FUNCTION), source);
    }
  }

  function declareLocals(command: Command): void {
    const scope = enclosingFunction(command)?.name.value;
    if (scope === undefined || command.args.some(({ text }) => /^-\w*g/.test(text))) return;
    for (const word of command.args) {
      const key = variableKey(declaredNameOf(word), scope);
      if (!assignments.has(key)) assignments.set(key, []);
    }
  }

  function indexCommand(command: Command, name: string): void {
    append(calls, name, command);
    if (/^(local|declare|typeset)$/.test(name)) declareLocals(command);
    if (name === 'printf' && command.args.at(0)?.text === '-v') {
      assign(command, command.args.at(1)?.text ?? '', [null, ...command.args.slice(3)]);
    }
    if (!/^(read|mapfile|readarray)$/.test(name)) return;
    const strings = command.redirects.flatMap((each) =>
      each.type === 'HereString' ? (each.target ?? []) : [],
    );
    for (const { text } of command.args) assign(command, text, [null, ...strings]);
  }

  for (const node of nodes) {
    if (node.type === 'Assignment') {
      assign(node, node.name, node.value.type === 'Word' ? [node.value] : node.value.elements);
    } else if (node.type === 'For' || node.type === 'Select') {
      assign(node, node.name.value, node.wordlist ?? [argumentsOf(node)]);
    } else if (node.type === 'ParameterExpansion' && node.operation?.operator.endsWith('=')) {
      // : "${GETOPT:=/usr/bin/getopt}"
      assign(node, node.parameter, [node]);
    } else if (node.type === 'Function') {
      append(functions, node.name.value, node);
    } else if (node.type === 'Command' && node.name !== undefined) {
      indexCommand(node, node.name.value);
    }
  }
  return { assignments, functions, calls };
}

/** Returns the `$@` that is implied in `for name; do`. */
function argumentsOf(loop: SyntaxNode): ParameterExpansionPart {
  const { pos, end } = loop;
  const expansion: ParameterExpansionPart = {
    type: 'ParameterExpansion',
    pos,
    end,
    text: '${@}',
    parameter: '@',
    parameterPos: pos,
    parameterEnd: end,
    prefix: undefined,
    index: undefined,
    operation: undefined,
  };
  setParent(expansion, loop);
  return expansion;
}

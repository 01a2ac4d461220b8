// Finds the values that the words of a script may have, without running the script.
import { basename, resolve } from 'node:path';
import type {
  Command,
  CommandArgument,
  ParameterExpansionPart,
  Pipeline,
  Redirection,
  SyntaxNode,
  WordPart,
} from 'unbash';
import { toByteString } from '../syntax/script-text';
import { enclosingFunction, isCommand, nodesIn, parentOf } from '../syntax/syntax-tree';
import { directoryOf, fileNameOf, outputOfProgram } from './command-output';
import { producersIn } from './data-flow';
import type { FileSet } from './file-set';
import { resolveInvocation } from './resolved-command';
import type { Invocation } from './resolved-command';
import {
  MEASURED,
  OWN_DIRECTORY,
  OWN_NAME,
  OWN_PATH,
  UNKNOWN,
  isLiteral,
  isOwnFile,
  isTracked,
} from './placeholders';
import { ANY_FUNCTION, variableKey } from './variable-index';
import type { ValueSource } from './variable-index';
import { VariableSolver, addValue } from './variable-solver';
import type { Formula } from './variable-solver';

const MAX_VALUE_LENGTH = 10_000;

/** Bounds the memory for values, which can grow much faster than the script. */
const MAX_TOTAL_LENGTH = 200e6;

/** How ksh93 and zsh spell the path of the current file. */
const CURRENT_FILE = /^\$\{(\.sh\.file|\(%\):-%[xN]|0:[aAP])\}$/;

/** While the solver is running, an empty list means that a variable has no value yet. */
const isPending = (values: readonly string[]): boolean => values.length === 0;

function join(prefix: string, suffix: string): string {
  return prefix.length + suffix.length <= MAX_VALUE_LENGTH ? prefix + suffix : UNKNOWN;
}

/** Joins each prefix with each suffix, and keeps a bounded number of the results. */
function combine(prefixes: readonly string[], suffixes: readonly string[]): readonly string[] {
  if (suffixes.length === 1) return prefixes.map((prefix) => join(prefix, suffixes[0]));
  const combined = new Set<string>();
  for (const suffix of suffixes) {
    for (const prefix of prefixes) addValue(combined, join(prefix, suffix));
  }
  return [...combined];
}

export class WordValues {
  private readonly solver = new VariableSolver();
  private readonly invocations = new Map<Command, Invocation>();
  /** The main script as a path from its own directory, as in `"$(dirname "$0")/tool.sh"`. */
  private readonly ownPathByName: string;

  private totalLength = 0;

  constructor(private readonly files: FileSet) {
    this.ownPathByName = `${OWN_DIRECTORY}/${toByteString(basename(files.main.path))}`;
  }

  /** Returns every value that a word may have. There is at least one. */
  of(word: CommandArgument | WordPart): readonly string[] {
    if (word.type === 'Word' && word.parts === undefined) return [word.value];
    const values = this.solver.solve(() => this.evaluate(word));
    return values.length > 0 ? values : [UNKNOWN];
  }

  invocationOf(command: Command): Invocation {
    let invocation = this.invocations.get(command);
    if (invocation === undefined) {
      invocation = resolveInvocation(command, (word) => this.of(word));
      this.invocations.set(command, invocation);
    }
    return invocation;
  }

  private evaluate(node: CommandArgument | WordPart): readonly string[] {
    switch (node.type) {
      case 'Word':
        return node.parts ? this.concatenate(node.parts) : [node.value];
      case 'DoubleQuoted':
      case 'LocaleString':
        return this.concatenate(node.parts);
      case 'SimpleExpansion':
        return this.variable(node, node.text.slice(1));
      case 'ParameterExpansion':
        return this.expand(node);
      case 'CommandExpansion':
        return node.script ? this.outputOfCode(node.script) : [UNKNOWN];
      case 'ArithmeticExpansion':
        return this.calculate(node);
      case 'Assignment':
        return [UNKNOWN];
      default:
        return ['value' in node ? node.value : UNKNOWN];
    }
  }

  private concatenate(parts: readonly WordPart[]): readonly string[] {
    if (parts.length === 1) return this.evaluate(parts[0]);
    let values: readonly string[] = [''];
    for (const part of parts) values = combine(values, this.evaluate(part));
    for (const { length } of values) this.totalLength += length;
    if (this.totalLength > MAX_TOTAL_LENGTH) throw new RangeError('the values are too large');
    return values.map((value) => (value === this.ownPathByName ? OWN_PATH : value));
  }

  private formulasFor(sources: readonly ValueSource[]): Formula[] {
    return sources.map((source) => () => {
      if (source === null) return [UNKNOWN];
      const values = this.evaluate(source);
      const isArrayElement = parentOf(source)?.type === 'ArrayValue';
      return isArrayElement ? values.map((value) => value.replace(/^\[[^\]]*\]=/, '')) : values;
    });
  }

  /** Returns the values of the variable `name` where `node` refers to it. */
  private variable(node: SyntaxNode, name: string): readonly string[] {
    if (/^(0|BASH_ARGV0|ZSH_ARGZERO|ZSH_SCRIPT)$/.test(name)) return this.argumentZero();
    if (name === 'BASH_SOURCE') return this.currentFile(node);
    if (name === 'LINENO') return [MEASURED];
    const scope = enclosingFunction(node)?.name.value;
    if (/^(\d+|[@*])$/.test(name)) return scope ? this.parameter(scope, name) : [UNKNOWN];
    const key = [scope ?? '', '', ANY_FUNCTION]
      .map((each) => variableKey(name, each))
      .find((each) => this.files.isAssigned(each));
    if (key === undefined) return [UNKNOWN];
    return this.solver.read(key, () => this.formulasFor(this.files.assignmentsTo(key)));
  }

  /** When the file that gets the block is sourced, `$0` names another script. */
  private argumentZero(): readonly string[] {
    return { script: [OWN_PATH], library: [UNKNOWN], either: [OWN_PATH, UNKNOWN] }[this.files.role];
  }

  private currentFile(node: SyntaxNode): readonly string[] {
    const file = this.files.fileOf(node);
    return [file === this.files.main ? OWN_PATH : toByteString(resolve(file.path))];
  }

  /** Returns the arguments that any call of a function passes as `$1`, `$@` and so on. */
  private parameter(functionName: string, name: string): readonly string[] {
    return this.solver.read(variableKey(name, functionName), () => {
      const isShifted = this.files
        .definitionsOf(functionName)
        .some((body) =>
          nodesIn(body).some((node) => isCommand(node) && node.name?.value === 'shift'),
        );
      const sources = this.files.callsOf(functionName).flatMap(({ args }) => {
        const isPositional =
          /\d/.test(name) && !isShifted && !args.some(({ text }) => /[@*]/.test(text));
        return isPositional ? args.slice(Number(name) - 1, Number(name)) : args;
      });
      return this.formulasFor(sources);
    });
  }

  private expand(node: ParameterExpansionPart): readonly string[] {
    const { text, parameter, prefix, index, operation } = node;
    if (CURRENT_FILE.test(text)) return this.currentFile(node);
    if (prefix !== undefined) return [UNKNOWN];
    // The later elements of BASH_SOURCE name the callers, the last of which is the main script.
    const isCaller = parameter === 'BASH_SOURCE' && index !== undefined && index.text !== '0';
    const values = isCaller ? this.argumentZero() : this.variable(node, parameter);
    if (operation === undefined) return values;
    if (operation.type === 'Default') {
      if (operation.operator.endsWith('?')) return values;
      const operand = this.evaluate(operation.operand);
      return operation.operator.endsWith('+') ? ['', ...operand] : [...values, ...operand];
    }
    if (text.endsWith('##*/}')) return values.map(fileNameOf);
    if (/[^%]%\/\*\}$/.test(text)) return values.map(directoryOf);
    // Any other operation, such as ${0#./}, may or may not leave the value unchanged.
    return values.flatMap((value) => {
      if (value === MEASURED) return MEASURED;
      if (isLiteral(value) || !isTracked(value)) return UNKNOWN;
      return [UNKNOWN, isOwnFile(value) && operation.operator.startsWith('%') ? OWN_NAME : value];
    });
  }

  /** All that matters about a calculation is whether it starts from a measured position. */
  private calculate(arithmetic: WordPart): readonly string[] {
    const names = [...new Set(arithmetic.text.match(/[a-z_]\w*/gi))];
    const substitutions = nodesIn(arithmetic).filter((node) => node.type === 'Script');
    const inputs = [
      ...names.map((name) => this.variable(arithmetic, name)),
      ...substitutions.slice(0, 1).map((code) => this.outputOfCode(code)),
    ];
    if (inputs.some(isPending)) return [];
    return [inputs.some((values) => values.includes(MEASURED)) ? MEASURED : UNKNOWN];
  }

  /** Returns the possible outputs of a command substitution or of a function body. */
  private outputOfCode(code: SyntaxNode): readonly string[] {
    const outputs = new Set<string>();
    for (const producer of producersIn(code)) {
      const isPwd = isCommand(producer) && /^(\/bin\/)?pwd$/.test(producer.name?.value ?? '');
      const values = isPwd ? this.directoryBefore(producer, code) : this.outputOf(producer);
      for (const value of values) addValue(outputs, value);
    }
    return [...outputs];
  }

  /** Returns the directory in `$(cd "$directory" && pwd)`. */
  private directoryBefore(pwd: SyntaxNode, code: SyntaxNode): readonly string[] {
    const cd = nodesIn(code, isCommand)
      .filter(isCommand)
      .findLast(({ name, pos }) => pos < pwd.pos && /^(cd|pushd)$/.test(name?.value ?? ''));
    const target = cd?.args.at(-1);
    return target ? this.evaluate(target) : [UNKNOWN];
  }

  private outputOf(producer: Command | Pipeline): readonly string[] {
    if (producer.type === 'Pipeline') {
      const stageOutputs = producer.commands.filter(isCommand).map((stage) => this.outputOf(stage));
      if (stageOutputs.some(isPending)) return [];
      const outputs = stageOutputs.flat();
      if (outputs.includes(MEASURED)) return [MEASURED];
      // $(echo "$0" | sed 's,.*/,,')
      return outputs.some(isOwnFile) ? [OWN_NAME, UNKNOWN] : [UNKNOWN];
    }
    const invocation = resolveInvocation(producer, (word) => this.evaluate(word));
    const definitions = this.files.definitionsOf(invocation.program);
    if (definitions.length > 0 && invocation.launcher === undefined) {
      return this.solver.read(variableKey('output', `${invocation.program}()`), () =>
        definitions.map(
          ({ body }) =>
            () =>
              this.outputOfCode(body),
        ),
      );
    }
    const inputs = inputFilesOf(producer.redirects).map((word) => this.evaluate(word));
    if (invocation.name === undefined) return inputs.length > 0 ? [UNKNOWN] : [];
    const words = [invocation.name, ...invocation.args].map(({ values }) => values);
    return [...words, ...inputs].some(isPending) ? [] : outputOfProgram(invocation, inputs.flat());
  }
}

/** Returns the words that name the files in `< file` redirections. */
export function inputFilesOf(redirects: readonly Redirection[]): CommandArgument[] {
  return redirects.flatMap((each) =>
    /^<>?$/.test(each.operator) && 'target' in each ? (each.target ?? []) : [],
  );
}

// What a script's words stand for, as far as that can be told without running it.
import { basename } from 'node:path';
import type { Command, CommandArgument, SyntaxNode, Word, WordPart } from 'unbash';
import { nodesIn } from '../syntax/parsed-script';

// A value is text, with one of these in place of each part that only a run would give.
export const OWN_PATH = '\u{e000}';
export const OWN_NAME = '\u{e001}';
export const OWN_FOLDER = '\u{e002}';
/** Worked out from the script's own text, so it moves with the block. */
export const MEASURED = '\u{e003}';
/** What `command -v getopt` prints: a path until now, and `getopt` from now on. */
export const LOOKED_UP = '\u{e004}';
export const UNKNOWN = '\u{e005}';

const OWN_FILE = new RegExp(`^(.*/)?${OWN_PATH}$|^([${OWN_FOLDER}.]/)?${OWN_NAME}$`, 'u');
const TELLING = /[\u{e000}-\u{e004}]/u;
const LONGEST_VALUE = 10_000;
const DEEPEST_VARIABLE = 20;

export const isOwnFile = (value: string): boolean => OWN_FILE.test(value);
export const isLiteral = (value: string): boolean => !/[\u{e000}-\u{e005}]/u.test(value);

const isCommand = (node: SyntaxNode): node is Command => node.type === 'Command';

/** A command as its words' values, less any `exec`, `command` or `env` in front. */
export interface Invocation {
  readonly program: string;
  readonly args: readonly string[];
}

/** Takes no account of the order of commands: a variable has the most telling of its values. */
export class Values {
  private readonly assigned = new Map<string, Word[]>();
  private readonly ofVariable = new Map<string, string>();
  private readonly ofWord = new Map<CommandArgument, string>();
  private depth = 0;

  constructor(nodes: readonly SyntaxNode[]) {
    for (const node of nodes) {
      if (node.type === 'Assignment' && node.value.type === 'Word')
        this.note(node.name, node.value);
      // : "${GETOPT:=/usr/bin/getopt}"
      if (node.type === 'ParameterExpansion' && node.operation?.type === 'Default') {
        if (node.operation.operator.endsWith('='))
          this.note(node.parameter, node.operation.operand);
      }
    }
  }

  of(word: CommandArgument): string {
    if (!this.ofWord.has(word)) {
      const value = word.type === 'Word' && word.parts ? this.join(word.parts) : undefined;
      this.ofWord.set(word, value ?? (word.type === 'Word' ? word.value : word.text));
    }
    return this.ofWord.get(word)!;
  }

  wordsOf({ name, args }: Command): string[] {
    return name ? [name, ...args].map((word) => this.of(word)) : [];
  }

  invocationOf(command: Command): Invocation {
    const words = this.wordsOf(command);
    const first = words.findIndex(
      (word) => !/^((.*\/)?(exec|command|env|busybox)$|-|\w+=)/.test(word),
    );
    return { program: basename(words[first] ?? ''), args: words.slice(first + 1) };
  }

  private note(name: string, word: Word): void {
    if (!this.assigned.has(name)) this.assigned.set(name, []);
    this.assigned.get(name)!.push(word);
  }

  private join(parts: readonly WordPart[]): string {
    const value = parts.map((part) => this.ofPart(part)).join('');
    return value.length > LONGEST_VALUE ? UNKNOWN : value;
  }

  private ofPart(part: WordPart): string {
    switch (part.type) {
      case 'DoubleQuoted':
        return this.join(part.parts);
      case 'SimpleExpansion':
        return this.variable(part.text.slice(1));
      case 'ParameterExpansion':
        return this.expansion(part);
      case 'CommandExpansion':
        return this.output(nodesIn(part).filter(isCommand));
      case 'ArithmeticExpansion':
        return this.isMeasured(part) ? MEASURED : UNKNOWN;
      default:
        return 'value' in part ? part.value : UNKNOWN;
    }
  }

  private variable(name: string): string {
    if (/^(0|BASH_SOURCE|BASH_ARGV0|ZSH_ARGZERO|ZSH_SCRIPT)$/.test(name)) return OWN_PATH;
    if (name === 'LINENO') return MEASURED;
    if (!this.ofVariable.has(name) && this.depth < DEEPEST_VARIABLE) {
      // For a variable that is made from itself
      this.ofVariable.set(name, UNKNOWN);
      this.depth++;
      const values = [...new Set(this.assigned.get(name)?.map((word) => this.of(word)))];
      this.depth--;
      const telling = values.find(isOwnFile) ?? values.find((value) => TELLING.test(value));
      this.ofVariable.set(name, telling ?? (values.length === 1 ? values[0] : UNKNOWN));
    }
    return this.ofVariable.get(name) ?? UNKNOWN;
  }

  private expansion({
    text,
    parameter,
    operation,
    prefix,
  }: WordPart & { type: 'ParameterExpansion' }): string {
    // In ksh93 and zsh
    if (/^\$\{(\.sh\.file|\(%\):-%[xN]|0:[aAP])\}$/.test(text)) return OWN_PATH;
    const value = prefix ? UNKNOWN : this.variable(parameter);
    if (operation === undefined) return value;
    if (operation.type === 'Default') return value === UNKNOWN ? this.of(operation.operand) : value;
    if (!isOwnFile(value)) return value === MEASURED ? MEASURED : UNKNOWN;
    return text.endsWith('##*/}') ? OWN_NAME : text.endsWith('%/*}') ? OWN_FOLDER : UNKNOWN;
  }

  /** Of `$(...)` */
  private output(commands: readonly Command[]): string {
    if (commands.length === 0) return UNKNOWN;
    const [name, ...args] = this.wordsOf(commands[0]);
    if (args.at(-1) === 'getopt' && /^(command|type|whence)$/.test(name)) {
      if (name !== 'command' || /^-p?[vV]$/.test(args[0])) return LOOKED_UP;
    }
    const { program } = this.invocationOf(commands[0]);
    const last = args.at(-1) ?? '';
    // SED=$(command -v sed)
    if (/^(which|type)$/.test(program) || args[0] === '-v') return last;
    if (/^(g?readlink|g?realpath|cd)$/.test(program) && TELLING.test(last)) return last;
    if (isOwnFile(last) && program === 'basename') return OWN_NAME;
    if (isOwnFile(last) && program === 'dirname') return OWN_FOLDER;
    return commands.some((command) => this.isMeasured(command)) ? MEASURED : UNKNOWN;
  }

  private isMeasured(root: SyntaxNode): boolean {
    return nodesIn(root).some((node) => {
      if (node.type === 'ArithmeticWord')
        return this.variable(node.value.replace(/\W/g, '')) === MEASURED;
      return node.type === 'Word' && (isOwnFile(this.of(node)) || this.of(node) === MEASURED);
    });
  }
}

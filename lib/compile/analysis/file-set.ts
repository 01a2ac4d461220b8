// A script together with the files that it sources. They share their variables and functions.
import type { Command, SyntaxNode } from 'unbash';
import { ancestorsOf } from '../syntax/syntax-tree';
import type { FunctionDefinition } from '../syntax/syntax-tree';
import type { ShellFile } from './shell-file';
import type { ValueSource } from './variable-index';

/** Whether the main file is run as a script, is sourced as a library, or may be either. */
export type Role = 'script' | 'library' | 'either';

export class FileSet {
  readonly all: ShellFile[] = [];

  private readonly functions = new Map<string, FunctionDefinition[]>();

  constructor(
    readonly main: ShellFile,
    readonly role: Role,
  ) {
    this.add(main);
  }

  /** Whether any of the files defines our getopt function. */
  get hasBlock(): boolean {
    return this.all.some((file) => file.providesGetopt);
  }

  add(file: ShellFile): void {
    this.all.push(file);
    this.functions.clear();
  }

  fileOf(node: SyntaxNode): ShellFile {
    const statement = ancestorsOf(node).at(-1) ?? node;
    return this.all.find((file) => file.topLevel.has(statement))!;
  }

  isAssigned(key: string): boolean {
    return this.all.some(({ variables }) => variables.assignments.has(key));
  }

  assignmentsTo(key: string): ValueSource[] {
    return this.all.flatMap(({ variables }) => variables.assignments.get(key) ?? []);
  }

  definitionsOf(functionName: string): readonly FunctionDefinition[] {
    if (!this.functions.has(functionName)) {
      const definitions = this.all.flatMap(
        ({ variables }) => variables.functions.get(functionName) ?? [],
      );
      this.functions.set(functionName, definitions);
    }
    return this.functions.get(functionName)!;
  }

  callsOf(functionName: string): Command[] {
    return this.all.flatMap(({ variables }) => variables.calls.get(functionName) ?? []);
  }
}

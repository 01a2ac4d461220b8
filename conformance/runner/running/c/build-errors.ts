// Explains why a getopt.c does not build, when no automatic fix applies.
import { readFileSync } from 'node:fs';
import { UsageError } from '../../support/errors';

export const REENTRANT_ADVICE =
  'if the parser keeps its state in a struct, write a wrapper: see "Test a reentrant parser" in docs/conformance.md';

/** A preprocessor condition around the definition of a getopt function. */
export interface Guard {
  directive: string;
  location: string;
}

/** The files compile, but define no getopt function. */
export class NoFunctionError extends UsageError {
  readonly guards: Guard[];

  constructor(paths: readonly string[], wanted: readonly string[], hasOtherSymbols: boolean) {
    const guards = paths.flatMap(guardsIn);
    const problem = `${paths.join(', ')} defines none of ${wanted.join(', ')}`;
    super(`${problem}; ${adviceForNoFunction(guards, hasOtherSymbols)}`);
    this.guards = guards;
  }
}

function guardsIn(path: string): Guard[] {
  const open: Guard[] = [];
  for (const [index, line] of readFileSync(path, 'latin1').split(/\r?\n/).entries()) {
    if (/^\s*#\s*endif/.test(line)) {
      open.pop();
    } else if (/^\s*#\s*if/.test(line)) {
      open.push({ directive: line.trim(), location: `${path}:${index + 1}` });
    } else if (/^(\w[\w\s*]*)?getopt(_long)?\s*\([^;]*$/.test(line) && open.length > 0) {
      return open;
    }
  }
  return [];
}

function adviceForNoFunction(guards: readonly Guard[], hasOtherSymbols: boolean): string {
  if (guards.length > 0) {
    const conditions = guards.map(({ directive, location }) => `'${directive}' (${location})`);
    return `the code is inside ${conditions.join(' and ')}; use -D to make the condition true`;
  }
  return hasOtherSymbols
    ? `if the functions have other names, use --prefix or -D NAME=getopt; ${REENTRANT_ADVICE}`
    : 'the file compiles to nothing; check its #if lines, and use -D to define what they need';
}

export function missingHeaderIn(output: string): string | undefined {
  return /error: '?([\w./-]+)(?:: No such file|' file not found)/.exec(output)?.[1];
}

/** Returns advice for the output of a compiler or a linker, if the cause is a common one. */
export function adviceFor(output: string): string | undefined {
  const header = missingHeaderIn(output);
  if (header) return `add -I with the directory that contains ${header}`;
  const symbol = /undefined reference to .([\w:]+)/.exec(output)?.[1];
  if (symbol) {
    return `add the file that defines ${symbol} with --source, add its library to LDFLAGS, or replace it with -D`;
  }
  if (output.includes('too few arguments') && output.includes('bindings.h'))
    return REENTRANT_ADVICE;
  const undeclared =
    /unknown type name .(\w+)|undeclared identifier .(\w+)|(\w+). undeclared|declaration of function .(\w+)/;
  const name = undeclared.exec(output)?.slice(1).find(Boolean);
  return name && `add the header that declares ${name} with --source, or define it with -D`;
}

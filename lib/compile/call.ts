// A getopt call with fixed options, as given on the command line or in an opening marker.
import { addLongOptions } from '../command/script-tables';
import type { LongOption } from '../types';
import { cli, withFullFlags } from './compile-options';
import type { ParsedCommandLine } from './compile-options';
import { CompileError } from './compile-error';

export interface FixedCall {
  /** The program name for error messages. If it is undefined, they use the script's name. */
  readonly name: string | undefined;
  readonly optstring: string;
  readonly longopts: readonly LongOption[];
  readonly allowsSingleDash: boolean;
  readonly isQuiet: boolean;
  readonly functionName: string;
  readonly variable: string;
}

const NOT_IN_MARKER = [
  'help',
  'version',
  'lint',
  'update',
  'remove',
  'check',
  'standalone',
  'force',
] as const;

/** Rejects text that a script cannot store exactly, or that sh cannot handle as getopt does. */
function checkText({ optstring, longopts, name = '' }: FixedCall): void {
  if (optstring.includes('\x01')) {
    throw new CompileError('\\x01 cannot be a short option: getopt treats it as an operand');
  }
  const nonAscii = [...optstring].find((character) => character > '\x7f');
  if (nonAscii !== undefined) {
    throw new CompileError(
      `the short option '${nonAscii}' is not ASCII: getopt reads each of its bytes as an option`,
    );
  }
  const names = [name, ...longopts.map((entry) => entry.name)];
  const invalid = names.find((text) => /[\0\ufffd\p{Cs}]/u.test(text));
  if (invalid !== undefined) {
    throw new CompileError(`'${invalid}' is not UTF-8 text, so it cannot be stored exactly`);
  }
}

/** @throws CompileError if the command line does not describe a call that can be compiled. */
export function callFrom({ options, operands }: ParsedCommandLine): FixedCall {
  if (operands.length > 0) {
    throw new CompileError(
      `extra operand '${operands[0]}': to process a script, give a mode such as --lint or --embed; an optstring goes after -o`,
    );
  }
  const optstring = options.options.value;
  if (optstring === undefined) {
    throw new CompileError(
      "missing option '-o': give a mode such as --lint or --embed, or an optstring (-o '' for no short options)",
    );
  }
  const longopts: LongOption[] = [];
  for (const { value } of options.longoptions.all) {
    if (!addLongOptions(longopts, value)) {
      throw new CompileError('empty long option after -l or --long argument');
    }
  }
  const call = {
    name: options.name.value,
    optstring,
    longopts,
    allowsSingleDash: options.alternative.given,
    isQuiet: options.quiet.given,
    functionName: options.function.value,
    variable: options.variable.value,
  };
  checkText(call);
  return call;
}

/** Returns the call that a marker's arguments describe, or null for `--embed`. */
export function callInMarker(args: readonly string[]): FixedCall | null {
  const parsed = cli.parse({ args: withFullFlags(args) });
  const stray = NOT_IN_MARKER.find((name) => parsed.options[name].given);
  if (stray !== undefined)
    throw new CompileError(`--${stray} is not allowed in a marker; remove it`);
  if (parsed.errors.length > 0) {
    throw new CompileError(`${parsed.errors[0].message.replace(/^.*?: /, '')}; correct the marker`);
  }
  return parsed.options.embed.given && parsed.operands.length === 0 ? null : callFrom(parsed);
}

// Classifies the ways in which a single command can use the script's own path.
import { lookupKindOf } from '../analysis/command-output';
import { childShellCodeOf } from '../analysis/getopt-calls';
import { OWN_NAME, OWN_PATH, isLiteral, isOwnFile } from '../analysis/placeholders';
import { isPrinting } from '../analysis/resolved-command';
import type { Argument, Invocation } from '../analysis/resolved-command';
import { OTHER_INTERPRETER } from './language';

/** Commands that use only a file's name or attributes, or that copy or run the whole file. */
const HARMLESS = new Set(
  `. [ basename cd chgrp chmod chown complete cp cygpath debconf declare dirname eval exit export expr frontend getopt
  getopts greadlink grealpath install killall let ln local ls man mktemp mv pgrep pidof pkill readlink
  readonly realpath rm rsync scp set source stat test touch trap typeset`.split(/\s+/),
);

/** The usual names of functions that print a message, for when their library cannot be found. */
const MESSAGE_FUNCTION =
  /(^|_)(debug|die|echo|err|error|fail|fatal|info|log|msg|warn|warning)(_|$)/i;

/** Programs that may open a file whose name is written inside their own program text. */
const TAKES_PROGRAM_TEXT = /^([gmn]?awk|ed|ex)$/;

/** Also recognizes the path in `if=$0` and `--file=$0`. */
const namesOwnFile = (value: string): boolean => isOwnFile(value.replace(/^-{0,2}[\w-]+=/, ''));

export const mentionsOwnFile = (value: string): boolean =>
  value.includes(OWN_PATH) || value.includes(OWN_NAME);

/** Whether all the values of a word name the script, only some do, or none does. */
export type Certainty = 'certain' | 'possible' | undefined;

export function certaintyOf(values: readonly string[], isMatch = namesOwnFile): Certainty {
  if (!values.some(isMatch)) return undefined;
  return values.every((value) => value === '' || isMatch(value)) ? 'certain' : 'possible';
}

export function strongestOf(certainties: readonly Certainty[]): Certainty {
  return certainties.includes('certain') ? 'certain' : certainties.find(Boolean);
}

/** Whether the command is `"$@"`, which runs the arguments of the enclosing function. */
export const runsArguments = ({ name }: Invocation): boolean =>
  /^"?\$\{?[@*]\}?"?$/.test(name?.node.text ?? '');

/** Whether a command is known not to read the files that its arguments name. */
export function isHarmlessCommand(invocation: Invocation): boolean {
  const { name, program } = invocation;
  return (
    HARMLESS.has(program) ||
    MESSAGE_FUNCTION.test(program) ||
    isPrinting(invocation) ||
    lookupKindOf(invocation) !== undefined ||
    certaintyOf(name?.values ?? []) === 'certain'
  );
}

/** Recognizes `exec wrapper "$0" "$@"`, which runs the script again. */
export function restartsScript({ launcher, name, program, args }: Invocation): boolean {
  if (launcher !== 'exec' || OTHER_INTERPRETER.test(program)) return false;
  // An unknown program could be any interpreter, unless it is in a variable such as $SHELL.
  if (!isLiteral(program) && !/sh/i.test(name?.node.text ?? '')) return false;
  return args.some(
    ({ values }, index) => values.some(isOwnFile) && /@/.test(args[index + 1]?.node.text),
  );
}

/** Returns the arguments of a text filter that name the script as an input file. */
export function ownFileOperandsOf(invocation: Invocation): Map<Argument, Certainty> {
  const { args } = invocation;
  const operands = new Map<Argument, Certainty>();
  for (const [index, word] of args.entries()) {
    // The script's bare name counts as a file only as the last of several arguments.
    const isLast = index > 0 && index === args.length - 1;
    const certainty = certaintyOf(
      word.values,
      (value) => namesOwnFile(value) || (isLast && value === OWN_NAME),
    );
    if (certainty !== undefined && !isGrepPattern(invocation, index)) operands.set(word, certainty);
  }
  return operands;
}

/** In `ps ax | grep "$0"`, the path is the pattern and not a file. */
function isGrepPattern({ program, args }: Invocation, index: number): boolean {
  if (!program.endsWith('grep')) return false;
  const isPatternOption = (word: Argument | undefined): boolean =>
    /^-\w*e$/.test(word?.value ?? '');
  if (args.some(isPatternOption)) return isPatternOption(args[index - 1]);
  return index === args.findIndex(({ value }) => !/^(-|\d+$)/.test(value));
}

/** Whether the path is part of code that is not analyzed, as in `sh -c "head $0"`. */
export function hasOwnPathInCode(invocation: Invocation): boolean {
  const { name, program, args } = invocation;
  // In `"${command[@]}"`, the path may be any word of the command.
  if (name && /\[[@*]\]/.test(name.node.text) && certaintyOf(name.values) === 'possible') {
    return true;
  }
  const takesProgram = TAKES_PROGRAM_TEXT.test(program) || OTHER_INTERPRETER.test(program);
  const code = takesProgram ? args.flatMap(({ values }) => values) : childShellCodeOf(invocation);
  // A command that starts with the path only runs the script again.
  return code.some((text) => text.replace(/^(exec )?\W{0,2}/u, '').includes(OWN_PATH));
}

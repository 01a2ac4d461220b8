// Classifies the ways in which a single command can use the script's own path.
import { lookupKindOf } from '../analysis/command-output';
import { childShellCodeOf } from '../analysis/getopt-calls';
import { OWN_NAME, OWN_PATH, UNKNOWN, isLiteral, isOwnFile } from '../analysis/placeholders';
import { isPrinting } from '../analysis/resolved-command';
import type { Argument, Invocation } from '../analysis/resolved-command';
import { OTHER_INTERPRETER } from './language';

/** Commands that use only a file's name or attributes, or that copy or run the whole file. */
const HARMLESS = new Set(
  `. [ basename cd chgrp chmod chown complete cp cygpath debconf declare dirname eval exit export expr frontend getopt
  getopts greadlink grealpath install killall let ln local ls man mktemp mv pgrep pidof pkill readlink
  readonly realpath rm rsync  scp source stat test touch trap typeset`.split(/\s+/),
);

/** The usual names of functions that print a message, for when their library cannot be found. */
const MESSAGE_FUNCTION =
  /(^|_)(debug|die|echo|err|error|fail|fatal|info|log|msg|warn|warning)(_|$)/i;

/** Common programs that read the files in their arguments, besides the emulated text filters. */
export const READER = /^(base64|cut|less|more|nl|od|sort|tac|uniq|wc)$/;

/** Programs that may open a file whose name is written inside their own program text. */
const TAKES_PROGRAM_TEXT = /^([gmn]?awk|ed|ex)$/;

/** Also recognizes the path in `if=$0` and `--file=$0`. */
const namesOwnFile = (value: string): boolean => isOwnFile(value.replace(/^-{0,2}[\w-]+=/, ''));

export const mentionsOwnFile = (value: string, ownName: string): boolean =>
  value.includes(OWN_PATH) || value.includes(OWN_NAME) || value.endsWith(ownName);

/** Whether all the values of a word name the script, only some do, or none does. */
export type Certainty = 'certain' | 'possible' | undefined;

export function certaintyOf(values: readonly string[]): Certainty {
  if (!values.some(namesOwnFile)) return undefined;
  return values.every((value) => value === '' || namesOwnFile(value)) ? 'certain' : 'possible';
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

/** Whether a value has the script's file name, in the current directory or in an unknown one. */
function hasOwnName(value: string, ownName: string): boolean {
  const name = value.replace(new RegExp(`^(\\./|.*${UNKNOWN}/)`, 'u'), '');
  // Without an extension, a name such as "series" is more likely to be one of the script's data files.
  if (name === ownName) return name.includes('.');
  // The extension is for "${0%.sh}.sh".
  return name.replace(/\.\w*sh$/, '') === OWN_NAME;
}

/** Returns the arguments of a text filter or another reader that may name the script as input. */
export function ownFileOperandsOf(
  invocation: Invocation,
  ownName: string,
): Map<Argument, Certainty> {
  const { program, args } = invocation;
  const pattern = program.endsWith('grep') ? grepPatternIn(args) : undefined;
  const operands = new Map<Argument, Certainty>();
  for (const word of args.filter((each) => each !== pattern)) {
    const isNamesake =
      word === args.at(-1) && word.values.some((value) => hasOwnName(value, ownName));
    const certainty = certaintyOf(word.values) ?? (isNamesake ? 'possible' : undefined);
    if (certainty !== undefined) operands.set(word, certainty);
  }
  return operands;
}

/** In `ps ax | grep "$0"`, the path is the pattern and not a file. */
function grepPatternIn(args: readonly Argument[]): Argument | undefined {
  return args.find(({ value }, index) => {
    const before = args[index - 1]?.value ?? '';
    if (/^(--|--regexp|-\w*e)$/.test(before)) return true;
    return !value.startsWith('-') && !/^-\w*[ABCfm]$/.test(before);
  });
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

// The part of `main` that prints the help, the version or an error, and then exits.
import { writeNow, writeToStderr } from '../host/write';
import type { Effects } from './cli-interface';
import { widthFor } from './help/columns';
import { helpPage } from './help/help-page';
import type { ParseState } from './parse/parse-state';
import type { ParseError } from './parse/parse-result';
import type { Command } from './table/command-tree';
import { nameOf } from './table/entry';

const USAGE_ERROR = 2;
/** Help that goes to a `stdout` function must not depend on the terminal that a test runs in. */
const WIDTH_IN_TESTS = 80;

function exitWith(status: number, { exit }: Effects): void {
  if (exit) exit(status);
  else process.exit(status);
}

function printAndExit(text: string, name: string, effects: Effects): void {
  const { stdout, stderr = writeToStderr } = effects;
  stdout?.(text);
  try {
    if (!stdout) writeNow(1, text);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'EPIPE') stderr(`${name}: write error: ${message}\n`);
    return exitWith(1, effects);
  }
  exitWith(0, effects);
}

export function exitWithUsageError(
  lines: readonly string[],
  { name, byKey }: Command,
  effects: Effects,
): void {
  const { stderr = writeToStderr } = effects;
  stderr(
    `${lines.join('\n')}\nTry '${name} ${nameOf(byKey.get('help')!)}' for more information.\n`,
  );
  exitWith(USAGE_ERROR, effects);
}

function linesOf({ message, suggestions, hint }: ParseError): string[] {
  const lines = [message];
  const alternatives = suggestions.map((each) => `'${each}'`).join(' or ');
  if (alternatives) lines.push(`Did you mean ${alternatives}?`);
  if (hint) lines.push(hint);
  return lines;
}

export function exitOnHelpOrError(state: ParseState, effects: Effects): void {
  for (let command: Command | null = state.command; command !== null; command = command.outer) {
    const { name, table, depth } = command;
    const { help, version } = state.levels[depth].options;
    if (help.value) {
      // `tool --help build` shows the page of `build`, but a default command has to be named.
      const subject = depth > state.namedCommand.depth ? command : state.namedCommand;
      const width = effects.stdout ? WIDTH_IN_TESTS : widthFor({});
      return printAndExit(helpPage(subject, width), name, effects);
    }
    if (table.version && version.value)
      return printAndExit(`${name} ${table.version}\n`, name, effects);
  }
  const { commandOfFirstError, parsed } = state;
  if (commandOfFirstError)
    exitWithUsageError(linesOf(parsed.errors[0]), commandOfFirstError, effects);
}

// What a program's main usually does with help, version and errors.
import { writeNow, writeToStderr } from '../host/write';
import type { Effects } from './cli-interface';
import { widthFor } from './help/columns';
import { helpPage } from './help/help-page';
import type { ParseState } from './parse/parse-state';
import type { ParseError } from './parse/parse-result';
import type { Command } from './table/command-tree';
import { nameOf } from './table/entry';

const USAGE_ERROR = 2;
/** A test's help must not depend on the terminal that it runs in. */
const WIDTH_IN_TESTS = 80;

function finish(status: number, { exit }: Effects): void {
  if (exit) exit(status);
  else process.exit(status);
}

function print(text: string, name: string, effects: Effects): void {
  const { stdout, stderr = writeToStderr } = effects;
  stdout?.(text);
  try {
    if (!stdout) writeNow(1, text);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'EPIPE') stderr(`${name}: write error: ${message}\n`);
    return finish(1, effects);
  }
  finish(0, effects);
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
  finish(USAGE_ERROR, effects);
}

function linesOf({ message, suggestions, hint }: ParseError): string[] {
  const near = suggestions.map((each) => `'${each}'`).join(' or ');
  return [message, ...(near ? [`Did you mean ${near}?`] : []), ...(hint ? [hint] : [])];
}

export function exitOnHelpOrError(state: ParseState, effects: Effects): void {
  for (let command: Command | null = state.command; command !== null; command = command.outer) {
    const { name, table, depth } = command;
    const { help, version } = state.levels[depth].options;
    if (help.value) {
      return print(
        helpPage(
          depth > state.namedCommand.depth ? command : state.namedCommand,
          effects.stdout ? WIDTH_IN_TESTS : widthFor({}),
        ),
        name,
        effects,
      );
    }
    if (table.version && version.value) return print(`${name} ${table.version}\n`, name, effects);
  }
  const { commandOfFirstError, parsed } = state;
  if (commandOfFirstError)
    exitWithUsageError(linesOf(parsed.errors[0]), commandOfFirstError, effects);
}

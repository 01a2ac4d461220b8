// Reads the arguments of a command line into the parse state, entering commands as it meets them.
// A word is one element of argv.
import type { GetoptError, Parser, Value } from '../..';
import type { Environment } from '../../host/environment';
import {
  defaultCommandOf,
  hasHelpCommand,
  belongsToDefaultCommand,
  acceptsWord,
} from '../table/command-tree';
import { parserFor, spellingAt, startWord } from '../table/grammar';
import type { Spelling } from '../table/grammar';
import { isNegativeNumber, toValue } from '../table/value';
import type { InvalidValueError } from '../table/value';
import type { ParseState } from './parse-state';
import { suggestForCommand, suggestForOption } from './suggestions';
import type { Suggestions } from './suggestions';

type ArgvParser = Parser<Value, string>;

function takeOption({ option, entry }: Spelling, text: string | null, state: ParseState): void {
  const { spec, enables } = entry;
  if (spec.value === undefined) return state.addOccurrence(entry, option, enables);
  if (text === null) return state.addOccurrence(entry, option, null);
  try {
    state.addOccurrence(entry, option, toValue(text, spec));
  } catch (thrown) {
    const error = thrown as InvalidValueError;
    state.addInvalidValue(spec, option, `argument '${error.item}' for '${option}'`, error);
  }
}

function takeOperand(word: string, state: ParseState): void {
  state.operands.push(word);
  state.forward(word);
}

/** Rewrites getopt's message for an ambiguous option, because it would reveal hidden options. */
function takeAmbiguity(error: GetoptError, word: string, state: ParseState): void {
  const { name, grammar } = state.command;
  const [first, ...others] = error.candidates.map((each) => grammar.byName.get(each)!);
  const candidates = [first, ...others.filter(({ entry }) => entry !== first.entry)]
    .filter(({ entry }) => !entry.spec.hidden)
    .map(({ option }) => option.slice(2));
  const dashes = word.startsWith('--') ? '--' : '-';
  const list = candidates.map((each) => ` '${dashes}${each}'`).join('');
  const message = `${name}: option '${word}' is ambiguous${list && `; possibilities:${list}`}`;
  state.addError({ ...error, candidates, message });
}

/** Records a known option, or any error other than an unknown option. */
function takeResult(g: ArgvParser, result: Value, word: string, state: ParseState): void {
  const { error } = g;
  if (error === null) takeOption(spellingAt(g, result, state.command.grammar), g.optarg, state);
  else if (error.kind === 'ambiguous-option') takeAmbiguity(error, word, state);
  else state.addError(error);
}

/**
 * Reads the word of options at `optind`. Returns false if it meets an option that must be left to
 * the default command. `optind` is then on the rest of the word.
 */
function readOptions(g: ArgvParser, state: ParseState): boolean {
  const { table, grammar } = state.command;
  const { unknown = 'error' } = table;
  const start = g.optind;
  const word = g.argv[start];
  let suggested: Suggestions | undefined;
  let unknownLetters = '';
  // This is the index of the current option character in a cluster such as `-abc`.
  let position = 1;
  while (g.optind === start) {
    const result = position === 1 ? startWord(g, grammar) : g.getopt();
    const { error } = g;
    if (error?.kind !== 'unknown-option') {
      takeResult(g, result, word, state);
    } else if (table.defaultCommand && (position === 1 || error.option !== '--')) {
      // A dash inside a cluster is excluded, because the rest of `-a-b` would look like `--b`.
      g.optind = start;
      g.argv[start] = `-${word.slice(position)}`;
      return false;
    } else if (unknown === 'error') {
      suggested ??= suggestForOption(word, state.command);
      state.addError(error, suggested);
    } else if (position === 1 && (unknown === 'forward' || g.optind > start)) {
      // Keep the whole word as one unknown option, and skip the rest of it.
      g.optind = start + 1;
      g.optreset = 1;
      state.parsed.unknown.push(word);
      state.forward(word);
    } else {
      state.parsed.unknown.push(error.option);
      unknownLetters += error.option.slice(1);
    }
    position += (error?.option.slice(1) ?? String(result)).length;
  }
  if (unknownLetters !== '') state.forward(`-${unknownLetters}`);
  return true;
}

/** What follows the options of one table. */
type Ending = 'command' | 'default command' | 'operands';

/** Reads the options and operands of one table, and leaves `optind` on the first unread word. */
function readTable(g: ArgvParser, state: ParseState, env: Environment): Ending {
  const { command } = state;
  const { table } = command;
  const { argv } = g;
  while (g.optind < argv.length) {
    g.longindex = -1;
    const word = argv[g.optind];
    if (word === '--') {
      g.optind++;
      state.forward(word);
      for (const level of state.levels) level.separator ??= state.operands.length;
      break;
    }
    if (table.defaultCommand && belongsToDefaultCommand(word, command)) return 'default command';
    const isOperand =
      word.length < 2 || word[0] !== '-' || (table.negativeNumbers && isNegativeNumber(word));
    if (!isOperand) {
      if (!readOptions(g, state)) return 'default command';
    } else if (wantsCommand(word, state)) {
      return 'command';
    } else {
      takeOperand(word, state);
      g.optind++;
      // Reading the environment is slow, and matters only if the next word starts with a dash.
      const matters = argv[g.optind]?.startsWith('-');
      if (matters && (table.order === 'posix' || env.POSIXLY_CORRECT !== undefined)) break;
    }
  }
  return 'operands';
}

/** Whether this operand is in the position of a command name. */
function wantsCommand(word: string, { command, operands }: ParseState): boolean {
  if (command.commands.length === 0) return false;
  return !command.table.operands?.length || (operands.length === 0 && command.byWord.has(word));
}

/**
 * Returns the number of words consumed, which is 0 for the default command, or null on an error.
 */
function enterCommand(word: string, next: string | undefined, state: ParseState): number | null {
  const { command } = state;
  if (word === 'help' && hasHelpCommand(command)) {
    // A request for help takes precedence over errors, so `help biuld` must not count as one.
    const isValidTarget = next === undefined || next.startsWith('-') || acceptsWord(next, command);
    if (isValidTarget) state.addOccurrence(command.byKey.get('help')!, word, true);
    return 1;
  }
  const named = command.byWord.get(word);
  const inner = named ?? defaultCommandOf(command);
  if (inner === undefined || !acceptsWord(word, command)) {
    state.addProblem(
      'unknown-command',
      null,
      `unknown command '${word}'`,
      suggestForCommand(word, command),
    );
    return null;
  }
  state.enter(inner);
  if (named) state.namedCommand = named;
  return named ? 1 : 0;
}

export function readWords(args: readonly string[], state: ParseState, env: Environment): void {
  const { command } = state;
  const g = parserFor([command.name].concat(args), command.grammar);
  const ending = readTable(g, state, env);
  const { argv } = g;
  let index = g.optind;
  if (ending === 'default command') {
    state.enter(defaultCommandOf(command)!);
    return readWords(argv.slice(index), state, env);
  }
  while (index < argv.length && wantsCommand(argv[index], state)) {
    const taken = enterCommand(argv[index], argv[index + 1], state);
    if (taken === null) break;
    index += taken;
    // The command parses the rest, unless a `--` has already ended the options.
    if (ending === 'command') return readWords(argv.slice(index), state, env);
  }
  for (; index < argv.length; index++) takeOperand(argv[index], state);
}

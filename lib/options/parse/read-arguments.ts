// Reads the words of a command line into the draft.
import type { GetoptError, Parser, Value } from '../..';
import type { Environment } from '../../host/environment';
import { defaultOf, hasHelpWord, isMeantForDefault, takesWord } from '../table/command-tree';
import { parserFor, spellingAt, startWord } from '../table/grammar';
import type { Spelling } from '../table/grammar';
import { isNegativeNumber, itemsOf, toItem } from '../table/value';
import type { Draft } from './parse-state';
import { adviceOnCommand, adviceOnOption } from './suggestions';
import type { Advice } from './suggestions';

type Scanner = Parser<Value, string>;

function takeOption({ option, entry }: Spelling, text: string | null, draft: Draft): void {
  const { spec, enables } = entry;
  if (spec.value === undefined) return draft.addOccurrence(entry, option, enables);
  if (text === null) return draft.addOccurrence(entry, option, null);
  const values: unknown[] = [];
  for (const item of itemsOf(text, spec)) {
    try {
      values.push(toItem(item, spec));
    } catch (thrown) {
      return draft.refuseValue(spec, option, item, `argument '${item}' for '${option}'`, thrown);
    }
  }
  draft.addOccurrence(entry, option, spec.list ? values : values[0]);
}

function takeOperand(word: string, draft: Draft): void {
  draft.operands.push(word);
  draft.forward(word);
}

/** getopt's own message would give away the hidden options. */
function takeAmbiguity(error: GetoptError, word: string, draft: Draft): void {
  const { name, grammar } = draft.command;
  const [first, ...others] = error.candidates.map((each) => grammar.byName.get(each)!);
  const candidates = [first, ...others.filter(({ entry }) => entry !== first.entry)]
    .filter(({ entry }) => !entry.spec.hidden)
    .map(({ option }) => option.slice(2));
  const dashes = word.startsWith('--') ? '--' : '-';
  const list = candidates.map((each) => ` '${dashes}${each}'`).join('');
  const message = `${name}: option '${word}' is ambiguous${list && `; possibilities:${list}`}`;
  draft.addError({ ...error, candidates, message });
}

/**
 * Reads one word of options, whose first call gave `result`. Returns false if it stops at an option
 * that is left to the default command, with `optind` on what remains of the word.
 */
function readOptions(
  g: Scanner,
  start: number,
  word: string,
  result: Value,
  draft: Draft,
): boolean {
  const { table, grammar } = draft.command;
  const { unknown = 'error' } = table;
  let advice: Advice | undefined;
  let strayLetters = '';
  // `position` is where the letter stands in a cluster.
  for (let position = 1; ; result = g.getopt()) {
    const { error } = g;
    if (error === null) takeOption(spellingAt(g, result, grammar), g.optarg, draft);
    else if (error.kind === 'ambiguous-option') takeAmbiguity(error, word, draft);
    else if (error.kind !== 'unknown-option') draft.addError(error);
    else if (table.defaultCommand && (position === 1 || error.option !== '--')) {
      g.argv[(g.optind = start)] = `-${word.slice(position)}`;
      return false;
    } else if (unknown === 'error') {
      draft.addError(error, (advice ??= adviceOnOption(word, draft.command)));
    } else if (position === 1 && (unknown === 'forward' || g.optind > start)) {
      [g.optind, g.optreset] = [start + 1, 1];
      draft.parsed.unknown.push(word);
      draft.forward(word);
    } else {
      draft.parsed.unknown.push(error.option);
      strayLetters += error.option.slice(1);
    }
    if (g.optind > start) break;
    position += (error?.option.slice(1) ?? String(result)).length;
  }
  if (strayLetters !== '') draft.forward(`-${strayLetters}`);
  return true;
}

/** Where the options of one table end. */
type Ending = 'command' | 'default command' | 'operands';

/** Leaves `optind` on the first word not taken. */
function readTable(g: Scanner, draft: Draft, env: Environment): Ending {
  const { command } = draft;
  const { table, grammar } = command;
  for (const { argv } = g; g.optind < argv.length; g.longindex = -1) {
    const start = g.optind;
    const word = argv[start];
    if (word === '--') {
      g.optind++;
      draft.forward(word);
      for (const level of draft.levels) level.separator ??= draft.operands.length;
      break;
    }
    if (table.defaultCommand && isMeantForDefault(word, command)) return 'default command';
    const isOperand =
      word.length < 2 || word[0] !== '-' || (table.negativeNumbers && isNegativeNumber(word));
    if (!isOperand) {
      if (!readOptions(g, start, word, startWord(g, grammar), draft)) return 'default command';
    } else if (wantsCommand(word, draft)) {
      return 'command';
    } else {
      takeOperand(argv[g.optind++], draft);
      // Reading the environment is slow, and matters only before a word with a dash.
      const matters = argv[g.optind]?.startsWith('-');
      if (matters && (table.order === 'posix' || env.POSIXLY_CORRECT !== undefined)) break;
    }
  }
  return 'operands';
}

/** Whether this operand stands where a command does. */
function wantsCommand(word: string, { command, operands }: Draft): boolean {
  if (command.commands.length === 0) return false;
  return !command.table.operands?.length || (operands.length === 0 && command.byWord.has(word));
}

/** Returns how many words it took: none for the default command, and null if there is no command. */
function enterCommand(word: string, next: string | undefined, draft: Draft): number | null {
  const { command } = draft;
  if (word === 'help' && hasHelpWord(command)) {
    // Help wins over errors, so `help biuld` must not ask for it.
    const isSound = next === undefined || next.startsWith('-') || takesWord(next, command);
    if (isSound) draft.addOccurrence(command.byKey.get('help')!, word, true);
    return 1;
  }
  const named = command.byWord.get(word);
  const inner = named ?? defaultOf(command);
  if (inner === undefined || !takesWord(word, command)) {
    draft.complain(
      'unknown-command',
      null,
      `unknown command '${word}'`,
      adviceOnCommand(word, command),
    );
    return null;
  }
  draft.enter(inner);
  if (named) draft.namedCommand = named;
  return named ? 1 : 0;
}

export function readWords(args: readonly string[], draft: Draft, env: Environment): void {
  const { command } = draft;
  const g = parserFor([command.name].concat(args), command.grammar);
  const ending = readTable(g, draft, env);
  const { argv } = g;
  let index = g.optind;
  if (ending === 'default command') {
    draft.enter(defaultOf(command)!);
    return readWords(argv.slice(index), draft, env);
  }
  while (index < argv.length && wantsCommand(argv[index], draft)) {
    const taken = enterCommand(argv[index], argv[index + 1], draft);
    if (taken === null) break;
    index += taken;
    // After `--` there may be commands, but no more options.
    if (ending === 'command') return readWords(argv.slice(index), draft, env);
  }
  while (index < argv.length) takeOperand(argv[index++], draft);
}

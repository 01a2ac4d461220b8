// Holds the result of one parse while it is being built.
import type { Command } from '../table/command-tree';
import type { Entry } from '../table/entry';
import type { OptionSpec } from '../table/spec';
import type { InvalidValueError } from '../table/value';
import type { Occurrence, OptionResult, ParseError, Parsed, ParsedCommand } from './parse-result';
import { suggestForValue } from './suggestions';
import type { Suggestions } from './suggestions';

const NOT_GIVEN: OptionResult = Object.freeze({
  given: false,
  count: 0,
  first: undefined,
  last: undefined,
  all: Object.freeze([]),
  value: undefined,
});

/** The part of the result that belongs to the program or to one command. */
interface Level {
  readonly options: Record<string, OptionResult>;
  readonly operands: string[];
  named: Record<string, unknown>;
  separator: number | null;
  command?: ParsedCommand | undefined;
}

const emptyOptionsCache = new WeakMap<Command, Level['options']>();

/** Returns a new `options` object in which no option has been given. */
function emptyOptions(command: Command): Level['options'] {
  let empty = emptyOptionsCache.get(command);
  if (empty === undefined) {
    const keys = command.entries.map(({ key }) => key);
    // With `version: process.env.VERSION`, the types include this key even if the value is
    // undefined.
    if ('version' in command.table) keys.push('version');
    empty = Object.fromEntries(keys.map((key) => [key, NOT_GIVEN]));
    emptyOptionsCache.set(command, empty);
  }
  return { ...empty };
}

export class ParseState {
  readonly parsed: Parsed & { forwarded: string[] };
  /** The results of the program and of each command entered so far, indexed by depth. */
  readonly levels: Level[];
  /** `main` refers the user to the help page of this command. */
  commandOfFirstError: Command | null = null;
  /** The innermost command that the user named, as opposed to a default one. */
  namedCommand: Command;

  /** `command` starts as the root, and is always the innermost command entered so far. */
  constructor(public command: Command) {
    const root = {
      options: emptyOptions(command),
      sequence: [],
      operands: [],
      named: {},
      separator: null,
      unknown: [],
      forwarded: [],
      errors: [],
    };
    this.parsed = root;
    this.levels = [root];
    this.namedCommand = command;
  }

  get operands(): string[] {
    return this.levels[this.command.depth].operands;
  }

  /** Records a word that no option used, if the table forwards such words. */
  forward(word: string): void {
    if (this.command.table.unknown === 'forward') this.parsed.forwarded.push(word);
  }

  enter(command: Command): void {
    const { separator } = this.levels[0];
    const level = {
      name: command.key,
      options: emptyOptions(command),
      operands: [],
      named: {},
      separator,
      command: undefined,
    };
    this.levels[this.command.depth].command = level;
    this.levels.push(level);
    this.command = command;
  }

  resultOf({ depth, key }: Entry): OptionResult {
    return this.levels[depth].options[key];
  }

  addOccurrence(entry: Entry, option: string, value: unknown): void {
    const { depth, key } = entry;
    const last = { key, option, value };
    const earlier = this.resultOf(entry);
    const all = earlier.given ? (earlier.all as Occurrence[]) : [];
    all.push(last);
    const values = entry.spec.multiple && (earlier.given ? (earlier.value as unknown[]) : []);
    if (values) values.push(value);
    this.levels[depth].options[key] = {
      given: true,
      count: all.length,
      first: all[0],
      last,
      all,
      value: values || value,
    };
    if (depth === 0) this.parsed.sequence.push(last);
  }

  /** Sets the value of an option that was not on the command line. */
  setFallbackValue({ depth, key }: Entry, value: unknown): void {
    this.levels[depth].options[key] = { ...NOT_GIVEN, value };
  }

  addError(error: Omit<ParseError, 'suggestions'>, suggested: Suggestions = {}): void {
    this.commandOfFirstError ??= this.command;
    this.parsed.errors.push({ ...error, suggestions: [], ...suggested });
  }

  /** Adds an error that getopt does not detect. The message starts with the command's name. */
  addProblem(
    kind: ParseError['kind'],
    option: string | null,
    problem: string,
    suggested?: Suggestions,
  ): void {
    this.addError(
      { kind, option, candidates: [], message: `${this.command.name}: ${problem}` },
      suggested,
    );
  }

  /** `subject` says where the value came from, such as `argument 'x' for '--jobs'`. */
  addInvalidValue(
    spec: OptionSpec,
    option: string | null,
    subject: string,
    error: InvalidValueError,
  ): void {
    const problem = `invalid ${subject}: ${error.message}`;
    this.addProblem('invalid-value', option, problem, suggestForValue(error.item, spec));
  }
}

// The result of one parse, as it grows.
import { messageOf } from '../../host/message-of';
import type { Command } from '../table/command-tree';
import type { Entry } from '../table/entry';
import type { OptionSpec } from '../table/spec';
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

/** One table's part of the result. */
interface Level {
  readonly options: Record<string, OptionResult>;
  readonly operands: string[];
  named: Record<string, unknown>;
  separator: number | null;
  command?: ParsedCommand | undefined;
}

const emptyOptionsCache = new WeakMap<Command, Level['options']>();

function emptyOptions(command: Command): Level['options'] {
  let empty = emptyOptionsCache.get(command);
  if (empty === undefined) {
    const keys = command.entries.map(({ key }) => key);
    // The types promise it for a `version` that may be undefined, such as a variable's.
    if ('version' in command.table) keys.push('version');
    emptyOptionsCache.set(
      command,
      (empty = Object.fromEntries(keys.map((key) => [key, NOT_GIVEN]))),
    );
  }
  return { ...empty };
}

export class ParseState {
  readonly parsed: Parsed & { forwarded: string[] };
  /** By depth. */
  readonly levels: Level[];
  /** The command in which the first error was made. */
  commandOfFirstError: Command | null = null;
  /** The innermost command that the user named, as opposed to a default one. */
  namedCommand: Command;

  /** `command` is the innermost one so far. */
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

  /** A word that no option used. */
  forward(word: string): void {
    if (this.command.table.unknown === 'forward') this.parsed.forwarded.push(word);
  }

  enter(command: Command): void {
    const { separator } = this.levels[0];
    const [name, options] = [command.key, emptyOptions(command)];
    const level = { name, options, operands: [], named: {}, separator, command: undefined };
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

  /** For an option that was not given. */
  setFallbackValue({ depth, key }: Entry, value: unknown): void {
    this.levels[depth].options[key] = { ...NOT_GIVEN, value };
  }

  addError(error: Omit<ParseError, 'suggestions'>, suggested: Suggestions = {}): void {
    this.commandOfFirstError ??= this.command;
    this.parsed.errors.push({ ...error, suggestions: [], ...suggested });
  }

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

  /** `subject` says where the text came from, and `thrown` why it was refused. */
  addInvalidValue(
    spec: OptionSpec,
    option: string | null,
    text: string,
    subject: string,
    thrown: unknown,
  ): void {
    this.addProblem(
      'invalid-value',
      option,
      `invalid ${subject}: ${messageOf(thrown)}`,
      suggestForValue(text, spec),
    );
  }
}

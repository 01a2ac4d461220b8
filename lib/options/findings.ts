import { messageOf } from '../host/message-of';
import { adviceOnValue } from './advice';
import type { Advice } from './advice';
import type { Command } from './command';
import type { Entry } from './entries';
import type { Occurrence, OptionResult, ParseError, Parsed, ParsedCommand } from './types';

export const NOT_GIVEN: OptionResult = Object.freeze({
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
  command?: ParsedCommand | undefined;
}

const blanks = new WeakMap<Command, Level['options']>();

function blankOptions(command: Command): Level['options'] {
  let blank = blanks.get(command);
  if (blank === undefined) {
    blanks.set(
      command,
      (blank = Object.fromEntries(command.entries.map(({ key }) => [key, NOT_GIVEN]))),
    );
  }
  return { ...blank };
}

/** The result of one parse, as it grows. */
export class Findings {
  readonly parsed: Parsed;
  /** By depth. */
  readonly levels: Level[];
  /** The command in which the first error was made. */
  commandAtFault: Command | null = null;

  /** `command` is the innermost one so far. */
  constructor(public command: Command) {
    const root = {
      options: blankOptions(command),
      sequence: [],
      operands: [],
      unknown: [],
      errors: [],
    };
    this.parsed = root;
    this.levels = [root];
  }

  get operands(): string[] {
    return this.levels[this.command.depth].operands;
  }

  enter(name: string, command: Command): void {
    const level = { name, options: blankOptions(command), operands: [], command: undefined };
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
    this.levels[depth].options[key] = {
      given: true,
      count: all.length,
      first: all[0],
      last,
      all,
      value,
    };
    if (depth === 0) this.parsed.sequence.push(last);
  }

  /** For an option that was not given. */
  fallBack({ depth, key }: Entry, value: unknown): void {
    this.levels[depth].options[key] = { ...NOT_GIVEN, value };
  }

  addError(error: Omit<ParseError, 'suggestions'>, advice: Advice = {}): void {
    this.commandAtFault ??= this.command;
    this.parsed.errors.push({ ...error, suggestions: [], ...advice });
  }

  complain(
    kind: ParseError['kind'],
    option: string | null,
    problem: string,
    advice?: Advice,
  ): void {
    this.addError(
      { kind, option, candidates: [], message: `${this.command.name}: ${problem}` },
      advice,
    );
  }

  /** `subject` says where the text came from, and `thrown` why it was refused. */
  refuseValue(
    { spec }: Entry,
    option: string,
    text: string,
    subject: string,
    thrown: unknown,
  ): void {
    this.complain(
      'invalid-value',
      option,
      `invalid ${subject}: ${messageOf(thrown)}`,
      adviceOnValue(text, spec),
    );
  }
}

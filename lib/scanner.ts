import type { Dashes, Fault, Order, Rules } from './dialect';
import { indexOfName, isPosixlyCorrect, writeToStderr } from './host';
import { Optstring } from './optstring';
import { SkippedOperands } from './skipped-operands';
import {
  LONG_OPTION_FOLLOWS,
  NOT_FOUND,
  DASH,
  characterOf,
  lengthOf,
  codeOf,
  no_argument,
  optional_argument,
  required_argument,
} from './tables';
import type {
  ErrorKind,
  GetoptError,
  LongOption,
  LongOptions,
  Parser,
  Settings,
  Value,
} from './types';
import { checkRow, reject } from './validate';

const BETWEEN_WORDS = 0;

/** `file`, `-` or the empty word. */
function isOperand(word: string): boolean {
  return word.length < 2 || word.charCodeAt(0) !== DASH;
}

/** `--` */
function endsOptions(word: string): boolean {
  return word.length === 2 && word.charCodeAt(1) === DASH && word.charCodeAt(0) === DASH;
}

/** The one scanner. Whatever differs between C libraries, it asks of its `rules`. */
export class Scanner implements Parser {
  argv: string[];
  optind: number;
  optarg: string | null = null;
  optopt: Value = 0;
  opterr = 1;
  longindex = -1;
  attached = false;
  error: GetoptError | null = null;
  errno: 'EINVAL' | null = null;
  /** The index of the word in which the last option began. */
  wordIndex = 0;

  private readonly rules: Rules;
  private readonly settings: Settings;
  private readonly optstring: Optstring;
  private readonly longopts: LongOptions;
  private tablesNeedCheck: boolean;

  private nameIndex: number;
  private order: Order;
  private readonly skipped = new SkippedOperands();
  private word = '';
  /** Where the next option starts in `word`: 2 after the `a` of `-abc`. */
  private position = BETWEEN_WORDS;
  /** The next `=` in `word`, or its end. Kept, as a long name may be tried at every position. */
  private nameEnd = -1;
  private lastingOptopt: Value = 0;
  private result: Value = 0;

  constructor(
    rules: Rules,
    argv: string[],
    optstring: string,
    longopts: LongOptions,
    settings: Settings,
  ) {
    this.rules = rules;
    this.settings = settings;
    this.optstring = Optstring.of(rules, optstring);
    this.longopts = this.optstring.aliases ?? longopts;
    this.tablesNeedCheck = rules.checkTables !== null;
    this.argv = argv;
    this.nameIndex = this.findProgramName();
    this.optind = this.nameIndex + 1;
    this.order = rules.order(this.optstring.prefix, settings);
  }

  get code(): number {
    return codeOf(this.result);
  }

  getopt(): Value {
    this.error = null;
    if (!(this.optind > this.nameIndex)) this.restart();
    this.skipped.settleFrom(this.argv, this.optind);
    const isRefused = this.tablesNeedCheck && this.refusesTables();
    const hasMore = !isRefused && (this.position !== BETWEEN_WORDS || this.seek());
    if (hasMore || this.rules.resetsAtEnd) {
      this.optarg = null;
      this.attached = false;
      this.optopt = this.lastingOptopt;
    }
    return (this.result = hasMore ? this.read() : -1);
  }

  /** Has no `return`, so a loop that is left early can be resumed. */
  [Symbol.iterator](): Iterator<Value> {
    return this;
  }

  next(): IteratorResult<Value> {
    const value = this.getopt();
    return { done: value === -1, value };
  }

  // Finding the next word

  /** `optind = 0` starts afresh; `optind = 1` only goes back to the first word. */
  private restart(): void {
    if (!Number.isInteger(this.optind) || this.optind < 0) {
      reject('optind', 'an index into argv', this.optind);
    }
    this.nameIndex = this.findProgramName();
    if (this.optind === 0) {
      this.skipped.settleFrom(this.argv, 0);
      this.skipped.forgetFrom(0);
      this.position = BETWEEN_WORDS;
      this.order = this.rules.order(this.optstring.prefix, this.settings);
    }
    this.optind = this.nameIndex + 1;
  }

  /** Moves `optind` to the next word to report, and enters it if it holds options. */
  private seek(): boolean {
    if (this.skipped.isEmpty && this.enterOptions()) return true;
    this.passOperands();
    if (this.enterOptions()) return true;
    if (this.optind < this.argv.length) return this.order === 'return';
    if (!this.skipped.isEmpty) this.optind = this.skipped.gather(this.argv);
    return false;
  }

  private enterOptions(): boolean {
    if (this.optind >= this.argv.length) return false;
    const word = this.wordAt(this.optind);
    if (isOperand(word) || endsOptions(word)) return false;
    this.wordIndex = this.optind;
    this.enterWord(word, 1);
    return true;
  }

  /** Skips operands if the order says so, and all that follows a `--`. */
  private passOperands(): void {
    const { argv, skipped } = this;
    const start = Math.min(this.optind, argv.length);
    let end = this.permutes() ? this.endOfOperands(start) : start;
    // Reading the environment costs half as much as a whole scan, and `-a -b x y` does not need it.
    if (this.order === 'undecided' && !(end === argv.length && skipped.isEmpty)) {
      this.order = isPosixlyCorrect(this.settings) ? 'stop' : 'permute';
      if (this.order === 'stop') {
        skipped.forgetFrom(0);
        end = start;
      }
    }
    skipped.forgetFrom(start);
    if (this.permutes()) {
      skipped.add(argv, start, end);
      this.optind = end;
    }
    if (end < argv.length && endsOptions(this.wordAt(end))) {
      skipped.add(argv, end + 1, argv.length);
      this.optind = argv.length;
    }
  }

  private permutes(): boolean {
    return this.order === 'undecided' || this.order === 'permute';
  }

  private endOfOperands(start: number): number {
    let end = start;
    while (end < this.argv.length && isOperand(this.wordAt(end))) end++;
    return end;
  }

  private wordAt(index: number): string {
    const word = this.argv[index];
    return typeof word === 'string' ? word : reject(`argv[${index}]`, 'a string', word);
  }

  // Reading one option

  private read(): Value {
    if (this.position === BETWEEN_WORDS) return this.readOperand();
    const letter = this.word.codePointAt(this.position)!;
    if (!this.rules.triesLong(letter, this.position, this.word, this.optstring.letters))
      return this.readShort(letter);
    if (letter !== DASH) return this.readLong('-');
    this.position++;
    return this.readLong('--');
  }

  /** `file`, under a leading `-` */
  private readOperand(): Value {
    this.takeNextWord();
    return 1;
  }

  /** One letter of `-abc` */
  private readShort(letter: number): Value {
    const takes = this.optstring.takes(letter);
    this.position += lengthOf(letter);
    const isLast = this.position === this.word.length;
    if (isLast) this.leaveWord();

    if (takes === NOT_FOUND) return this.failShort('unknown-option', letter);
    if (takes === no_argument) return this.succeed(characterOf(letter));
    return this.readShortArgument(letter, takes, isLast);
  }

  /** `-fvalue`, `-f value`, `-W name` */
  private readShortArgument(letter: number, takes: number, isLast: boolean): Value {
    if (isLast && this.isRequired(takes) && this.optind >= this.argv.length) {
      return this.failShort('missing-argument', letter);
    }
    if (takes === LONG_OPTION_FOLLOWS) {
      if (isLast) this.enterWord(this.wordAt(this.optind), 0);
      return this.readLong('-W ');
    }
    if (!isLast) {
      this.takeAttached(this.position);
      this.leaveWord();
    } else if (this.isRequired(takes)) {
      this.takeNextWord();
    }
    return this.succeed(characterOf(letter));
  }

  /** `--name`, `--name=value`, `--name value`, and the same after `-` or `-W` */
  private readLong(dashes: Dashes): Value {
    const { word, position: start, optstring } = this;
    if (this.nameEnd < start) {
      const equals = word.indexOf('=', start);
      this.nameEnd = equals === NOT_FOUND ? word.length : equals;
    }
    const name = word.slice(start, this.nameEnd);
    const match = this.rules.findLong(this.longopts, name, dashes, optstring.letters);
    if (match === NOT_FOUND && dashes === '-') {
      const letter = word.codePointAt(start)!;
      if (this.rules.fallsBackToShort(optstring.letters, letter)) return this.readShort(letter);
    }
    this.leaveWord();

    if (match === NOT_FOUND) return this.failLong('unknown-option', dashes, name);
    if (typeof match !== 'number')
      return this.failLong('ambiguous-option', dashes, name, { candidates: match });
    const row = this.longopts[match] as LongOption;
    checkRow(row, match); // It may have been added since the scan began.

    if (this.nameEnd < word.length) {
      if (row.has_arg === no_argument)
        return this.failLong('unexpected-argument', dashes, name, { row });
      this.takeAttached(this.nameEnd + 1);
    } else if (this.isRequired(row.has_arg)) {
      if (this.optind >= this.argv.length)
        return this.failLong('missing-argument', dashes, name, { row });
      this.takeNextWord();
    } else if (dashes === '-W ' && this.rules.wNameIsOptarg) {
      this.optarg = name;
      this.attached = start > 0;
    }

    if (optstring.aliases === null) this.longindex = match;
    if (!row.flag) return this.succeed(row.val);
    row.flag.value = row.val;
    return 0;
  }

  private enterWord(word: string, position: number): void {
    this.word = word;
    this.position = position;
    this.nameEnd = -1;
  }

  private leaveWord(): void {
    this.optind++;
    this.position = BETWEEN_WORDS;
  }

  private isRequired(takes: number): boolean {
    if (takes === optional_argument) return this.rules.optionalMeansRequired;
    return takes === required_argument || takes === LONG_OPTION_FOLLOWS;
  }

  private takeAttached(start: number): void {
    this.optarg = this.word.slice(start);
    this.attached = true;
  }

  private takeNextWord(): void {
    this.optarg = this.wordAt(this.optind++);
  }

  // Reporting

  private succeed(value: Value): Value {
    if (!this.rules.optoptLasts) this.optopt = value;
    return value;
  }

  private failShort(kind: ErrorKind, letter: number): Value {
    const name = characterOf(letter);
    return this.fail({ kind, name, typed: name });
  }

  private failLong(kind: ErrorKind, dashes: Dashes, name: string, known?: Partial<Fault>): Value {
    return this.fail({ kind, dashes, name, typed: name + this.word.slice(this.nameEnd), ...known });
  }

  private fail(fault: Fault): '?' | ':' {
    const { kind, dashes = '-', name, candidates = [] } = fault;
    const message = `${this.argv[this.findProgramName()]}: ${this.rules.describe(fault)}`;
    this.error = { kind, option: dashes + name, candidates, message };
    this.optopt = this.rules.optoptFor(fault);
    if (this.rules.optoptLasts) this.lastingOptopt = this.optopt;

    if (this.optstring.letters.startsWith(':'))
      return this.rules.colonErrors.includes(kind) ? ':' : '?';
    if (this.opterr) (this.settings.stderr ?? writeToStderr)(`${message}\n`);
    return '?';
  }

  private refusesTables(): boolean {
    const fault = this.rules.checkTables!(this.optstring.letters, this.longopts);
    if (fault !== null) this.fail(fault);
    this.errno = fault === null ? null : 'EINVAL';
    return (this.tablesNeedCheck = fault !== null);
  }

  private findProgramName(): number {
    return this.settings.offset ?? indexOfName(this.argv);
  }
}

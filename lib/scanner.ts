import type { Dashes, Fault, Order, Rules } from './dialect';
import { indexOfName, isPosixlyCorrect, writeToStderr } from './host';
import { SkippedOperands } from './skipped-operands';
import {
  LONG_OPTION_FOLLOWS,
  NOT_FOUND,
  characterAt,
  codeOf,
  no_argument,
  optional_argument,
  required_argument,
} from './tables';
import type { GetoptError, LongOption, LongOptions, Parser, Settings, Value } from './types';
import { checkRow, reject } from './validate';

const DASH = 0x2d;
const BETWEEN_WORDS = 0;

/** `file`, `-` or the empty word. */
function isOperand(word: string): boolean {
  return word.length < 2 || word.charCodeAt(0) !== DASH;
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
  private readonly prefix: string;
  private readonly letters: string;
  private readonly longopts: LongOptions;
  private readonly hasAliases: boolean;
  private tablesNeedCheck: boolean;

  private nameIndex: number;
  private order: Order;
  private skipped = new SkippedOperands();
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
    const { prefix, letters, aliases } = rules.readOptstring(optstring);
    this.rules = rules;
    this.settings = settings;
    this.prefix = prefix;
    this.letters = letters;
    this.longopts = aliases ?? longopts;
    this.hasAliases = aliases !== null;
    this.tablesNeedCheck = rules.checkTables !== null;
    this.argv = argv;
    this.nameIndex = this.findProgramName();
    this.optind = this.nameIndex + 1;
    this.order = rules.order(prefix, settings);
  }

  get code(): number {
    return codeOf(this.result);
  }

  getopt(): Value {
    this.error = null;
    if (!(this.optind > this.nameIndex)) this.restart();
    this.skipped.settleFrom(this.argv, Math.min(this.optind, this.argv.length));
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
    return {
      next: (): IteratorResult<Value> => {
        const value = this.getopt();
        return { done: value === -1, value };
      },
    };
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
      this.order = this.rules.order(this.prefix, this.settings);
    }
    this.optind = this.nameIndex + 1;
  }

  /** Moves `optind` to the next word to report, or to the first operand if there is none. */
  private seek(): boolean {
    const { argv } = this;
    if (this.order === 'undecided' && this.orderMatters()) this.decideOrder();
    let index = Math.min(this.optind, argv.length);
    this.skipped.forgetFrom(index);

    if (this.order === 'undecided' || this.order === 'permute') {
      const start = index;
      this.optind = index = this.endOfOperands(start);
      this.skipped.add(argv, start, index);
    }
    if (index < argv.length && argv[index] === '--') {
      this.skipped.add(argv, index + 1, argv.length);
      this.optind = index = argv.length;
    }
    if (index < argv.length) return this.order === 'return' || !isOperand(this.wordAt(index));
    if (!this.skipped.isEmpty) this.optind = this.skipped.gather(argv);
    return false;
  }

  /** Reading the environment costs as much as a whole scan, and `-a -b x y` does not need it. */
  private orderMatters(): boolean {
    if (!this.skipped.isEmpty) return true;
    const end = this.endOfOperands(this.optind);
    return end < this.argv.length && (end > this.optind || this.argv[end] === '--');
  }

  private decideOrder(): void {
    this.order = isPosixlyCorrect(this.settings) ? 'stop' : 'permute';
    if (this.order === 'stop') this.skipped = new SkippedOperands();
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
    if (this.position === BETWEEN_WORDS) {
      this.wordIndex = this.optind;
      this.enterWord(1);
      if (isOperand(this.word)) {
        this.optarg = this.word;
        this.leaveWord();
        return 1;
      }
    }
    if (!this.rules.triesLong(this.word, this.position, this.letters)) return this.readShort();
    if (this.word.charCodeAt(this.position) !== DASH) return this.readLong('-');
    this.position++;
    return this.readLong('--');
  }

  /** `-a`, `-abc`, `-fvalue`, `-f value` */
  private readShort(): Value {
    const letter = characterAt(this.word, this.position);
    const takes = this.rules.findShort(this.letters, letter);
    this.position += letter.length;
    const isLast = this.position === this.word.length;
    if (isLast) this.leaveWord();

    if (takes === NOT_FOUND)
      return this.fail({ kind: 'unknown-option', name: letter, typed: letter });
    if (takes === no_argument) return this.succeed(letter);
    if (isLast && this.isRequired(takes) && this.optind >= this.argv.length) {
      return this.fail({ kind: 'missing-argument', name: letter, typed: letter });
    }
    if (takes === LONG_OPTION_FOLLOWS) {
      if (isLast) this.enterWord(0);
      return this.readLong('-W ');
    }
    if (!isLast) {
      this.takeAttached(this.position);
      this.leaveWord();
    } else if (this.isRequired(takes)) {
      this.takeNextWord();
    }
    return this.succeed(letter);
  }

  /** `--name`, `--name=value`, `--name value`, and the same after `-` or `-W` */
  private readLong(dashes: Dashes): Value {
    const { word, position: start } = this;
    if (this.nameEnd < start) {
      const equals = word.indexOf('=', start);
      this.nameEnd = equals === NOT_FOUND ? word.length : equals;
    }
    const name = word.slice(start, this.nameEnd);
    const match = this.rules.findLong(this.longopts, name, dashes, this.letters);
    if (match === NOT_FOUND && dashes === '-') {
      if (this.rules.fallsBackToShort(this.letters, characterAt(word, start)))
        return this.readShort();
    }
    this.leaveWord();

    const typed = this.nameEnd === word.length ? name : word.slice(start);
    if (match === NOT_FOUND) return this.fail({ kind: 'unknown-option', dashes, name, typed });
    if (typeof match !== 'number') {
      return this.fail({ kind: 'ambiguous-option', dashes, name, typed, candidates: match });
    }
    const row = this.longopts[match] as LongOption;
    checkRow(row, match); // It may have been added since the scan began.

    if (this.nameEnd < word.length) {
      if (row.has_arg === no_argument) {
        return this.fail({ kind: 'unexpected-argument', dashes, name, typed, row });
      }
      this.takeAttached(this.nameEnd + 1);
    } else if (this.isRequired(row.has_arg)) {
      if (this.optind >= this.argv.length) {
        return this.fail({ kind: 'missing-argument', dashes, name, typed, row });
      }
      this.takeNextWord();
    } else if (dashes === '-W ' && this.rules.wNameIsOptarg) {
      this.optarg = name;
      this.attached = start > 0;
    }

    if (!this.hasAliases) this.longindex = match;
    if (!row.flag) return this.succeed(row.val);
    row.flag.value = row.val;
    return 0;
  }

  private enterWord(position: number): void {
    this.word = this.wordAt(this.optind);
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

  private fail(fault: Fault): '?' | ':' {
    const { kind, dashes = '-', name, candidates = [] } = fault;
    const message = `${this.argv[this.findProgramName()]}: ${this.rules.describe(fault)}`;
    this.error = { kind, option: dashes + name, candidates, message };
    this.optopt = this.rules.optoptFor(fault);
    if (this.rules.optoptLasts) this.lastingOptopt = this.optopt;

    if (this.letters.startsWith(':')) return this.rules.colonErrors.includes(kind) ? ':' : '?';
    if (this.opterr) (this.settings.stderr ?? writeToStderr)(`${message}\n`);
    return '?';
  }

  private refusesTables(): boolean {
    const fault = this.rules.checkTables!(this.letters, this.longopts);
    if (fault !== null) this.fail(fault);
    this.errno = fault === null ? null : 'EINVAL';
    return (this.tablesNeedCheck = fault !== null);
  }

  private findProgramName(): number {
    return this.settings.offset ?? indexOfName(this.argv);
  }
}

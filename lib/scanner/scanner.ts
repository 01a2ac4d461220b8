// The scanner, which reads one option per step. It has no knowledge of dialects, and gets every
// behaviour that differs between C libraries from `tables.rules`.
import { no_argument } from '../has-arg';
import { isSet } from '../host/environment';
import type { ErrorKind, LongOption, Value } from '../types';
import { isMissingArgument } from './bookkeeping';
import { DASH, NOT_FOUND, characterOf, utf16Length } from './characters';
import { LONG_OPTION_FOLLOWS, isLetterOf } from './optstring';
import { longOptionAt } from './longopts-entries';
import type {
  CallResult,
  Dashes,
  ScanError,
  Globals,
  WordKind,
  OperandOrder,
  Scan,
  Tables,
} from './rules';
import { wordAt } from './words';

const BETWEEN_WORDS = -1;

export class Scanner implements Scan, CallResult {
  found: WordKind = 'options';
  result: Value = 0;
  argument: string | null = null;
  isAttached = false;
  error: ScanError | null = null;
  dialectState: Value | null = null;
  /** The long option that the last call read. */
  protected longOption: LongOption | null = null;

  /** The first call creates this, because it depends on that call's optstring. */
  private order: OperandOrder | null = null;
  private word = '';
  /** The index in `word` of the next option, such as 2 after the `a` of `-abc`. */
  private position = BETWEEN_WORDS;
  /**
   * The index in `word` of the next `=`, or the word's length. It is cached because some dialects
   * try a long name at every position of a cluster, which would otherwise take quadratic time.
   */
  private nameEnd = -1;

  constructor(
    readonly g: Globals,
    public tables: Tables,
    /** This is undefined until it is needed, because reading the environment is slow. */
    private posixlyCorrect: boolean | undefined,
  ) {}

  get isInsideWord(): boolean {
    return this.position !== BETWEEN_WORDS;
  }

  isPosixlyCorrect(): boolean {
    this.posixlyCorrect ??= isSet('POSIXLY_CORRECT');
    return this.posixlyCorrect;
  }

  /** Reads one option, and updates `optind`, `optarg` and `optopt`. */
  protected step(): void {
    this.clearCallResult();
    const order = this.operandOrder();
    if (this.isInsideWord) order.resumeCluster?.(this);
    else this.found = order.seek(this);
    this.recordResult(this.readFound());
    order.afterCall?.(this);
  }

  /** Replaces `step` when the optstring and `longopts` have failed validation. */
  protected endWithoutReading(): void {
    this.clearCallResult();
    this.recordResult(-1);
  }

  /** Adjusts to an `optind` that the caller has written. Returns false if that requires a reset. */
  protected followOptind(): boolean {
    return this.operandOrder().followOptind(this);
  }

  /** Discards the rest of the cluster, and forgets the skipped operands. */
  protected reset(posixlyCorrect: boolean | undefined): void {
    this.order?.beforeReset(this.g.argv);
    this.order = null;
    this.position = BETWEEN_WORDS;
    this.posixlyCorrect = posixlyCorrect;
  }

  private clearCallResult(): void {
    this.argument = null;
    this.longOption = null;
    this.error = null;
    this.isAttached = false;
  }

  private operandOrder(): OperandOrder {
    this.order ??= new this.tables.rules.operands.Order(this.tables.prefix);
    return this.order;
  }

  private recordResult(result: Value): void {
    this.result = result;
    this.tables.rules.bookkeeping.record(this.g, this);
  }

  private readFound(): Value {
    if (this.found === 'operand') return this.readOperand();
    if (this.found !== 'options') return -1;
    if (this.isInsideWord) return this.readOption();
    const word = this.g.argv[this.g.optind];
    if (word === '-') return this.readLoneDash();
    this.enterWord(word, 1);
    return this.readOption();
  }

  /** Reads `file` when the optstring starts with `-`. */
  private readOperand(): Value {
    this.takeNextWord();
    return 1;
  }

  /** Reads `-` in a dialect where it can be an option. */
  private readLoneDash(): Value {
    this.enterWord('-', 0);
    return this.readShort(DASH);
  }

  private readOption(): Value {
    const { word, position, tables } = this;
    const letter = word.codePointAt(position)!;
    const mayBeLong = tables.rules.matching.triesLong(letter, position, word, tables.letters);
    return mayBeLong ? this.readLong(letter === DASH ? '--' : '-') : this.readShort(letter);
  }

  /** Reads one letter of `-abc`. */
  private readShort(letter: number): Value {
    const { hasArgCache, letters, rules } = this.tables;
    hasArgCache[letter] ??= rules.syntax.hasArgOf(letters, letter);
    const hasArg = hasArgCache[letter];
    this.position += utf16Length(letter);
    if (this.position === this.word.length) this.leaveWord();
    return hasArg === no_argument ? characterOf(letter) : this.readShortArgument(letter, hasArg);
  }

  /** Reads the rest of `-fvalue`, `-f value` or `-W name`. */
  private readShortArgument(letter: number, hasArg: number): Value {
    if (hasArg === NOT_FOUND) return this.failShort('unknown-option', letter);
    const { g } = this;
    const needsWord = !this.isInsideWord && this.tables.rules.syntax.needsArgument(hasArg);
    if (needsWord && g.optind >= g.argv.length) return this.failShort('missing-argument', letter);
    if (hasArg === LONG_OPTION_FOLLOWS) {
      if (needsWord) this.enterWord(wordAt(g.argv, g.optind), 0);
      return this.readLong('-W ');
    }
    if (needsWord) {
      this.takeNextWord();
    } else if (this.isInsideWord) {
      this.takeAttached(this.position);
      this.leaveWord();
    }
    return characterOf(letter);
  }

  /** Reads `--name`, `-name`, or the `name` of `-W name`. */
  private readLong(dashes: Dashes): Value {
    const { word, tables } = this;
    const start = dashes === '--' ? this.position + 1 : this.position;
    const { matching } = tables.rules;
    if (this.nameEnd < start) {
      const equals = word.indexOf('=', start);
      this.nameEnd = equals === NOT_FOUND ? word.length : equals;
    }
    const name = word.slice(start, this.nameEnd);
    const match = matching.find(tables, name, dashes);
    if (match === NOT_FOUND && dashes === '-') {
      const letter = word.codePointAt(start)!;
      const { fallsBackToShort = isLetterOf } = matching;
      if (fallsBackToShort(tables.letters, letter)) return this.readShort(letter);
    }
    this.leaveWord();

    if (match === NOT_FOUND) return this.failLong('unknown-option', dashes, name);
    if (typeof match === 'number') return this.readLongArgument(match, dashes, name);
    return this.failLong('ambiguous-option', dashes, name, { candidates: match });
  }

  /** Reads the rest of `--name=value` or `--name value`. */
  private readLongArgument(index: number, dashes: Dashes, name: string): Value {
    const { g, tables } = this;
    const longOption = longOptionAt(tables.longopts, index)!;
    this.longOption = longOption;

    if (this.nameEnd < this.word.length) {
      if (longOption.has_arg === no_argument)
        return this.failLong('unexpected-argument', dashes, name, { longOption });
      this.takeAttached(this.nameEnd + 1);
    } else if (tables.rules.syntax.needsArgument(longOption.has_arg)) {
      if (g.optind >= g.argv.length)
        return this.failLong('missing-argument', dashes, name, { longOption });
      this.takeNextWord();
    } else if (dashes === '-W ') {
      tables.rules.bookkeeping.saveNameAfterW?.(this, name);
    }

    if (tables.aliases === null) g.longindex = index;
    if (!longOption.flag) return longOption.val;
    longOption.flag.value = longOption.val;
    return 0;
  }

  private enterWord(word: string, position: number): void {
    this.word = word;
    this.position = position;
    this.nameEnd = -1;
  }

  private leaveWord(): void {
    this.g.optind++;
    this.position = BETWEEN_WORDS;
  }

  private takeAttached(start: number): void {
    this.argument = this.word.slice(start);
    this.isAttached = true;
  }

  private takeNextWord(): void {
    this.argument = wordAt(this.g.argv, this.g.optind);
    this.g.optind++;
  }

  private failShort(kind: ErrorKind, letter: number): Value {
    const name = characterOf(letter);
    return this.fail({ kind, name, typed: name });
  }

  private failLong(
    kind: ErrorKind,
    dashes: Dashes,
    name: string,
    known?: Partial<ScanError>,
  ): Value {
    return this.fail({ kind, dashes, name, typed: name + this.word.slice(this.nameEnd), ...known });
  }

  private fail(error: ScanError): Value {
    const { letters, rules } = this.tables;
    this.error = error;
    const { returnsColon = isMissingArgument } = rules.wording;
    return letters.startsWith(':') && returnsColon(error) ? ':' : '?';
  }
}

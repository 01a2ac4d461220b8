import { no_argument } from '../has-arg';
import { isSet } from '../host/environment';
import type { ErrorKind, LongOption, Value } from '../types';
import { isMissingArgument } from './bookkeeping';
import { DASH, NOT_FOUND, characterOf, utf16Length } from './characters';
import { LONG_OPTION_FOLLOWS, isLetterOf } from './optstring';
import { longOptionAt } from './rows';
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

/** The one scanner. It reads options, and asks the rules of its tables whatever differs in C. */
export class Scanner implements Scan, CallResult {
  found: WordKind = 'options';
  result: Value = 0;
  argument: string | null = null;
  isAttached = false;
  error: ScanError | null = null;
  note: Value | null = null;
  /** The long option that the last call read. */
  protected longOption: LongOption | null = null;

  /** Made by the first call, from its tables. */
  private order: OperandOrder | null = null;
  private word = '';
  /** Where the next option starts in `word`: 2 after the `a` of `-abc`. */
  private position = BETWEEN_WORDS;
  /** The next `=` in `word`, or its end. Kept, as a long name may be tried at every position. */
  private nameEnd = -1;

  constructor(
    readonly g: Globals,
    public tables: Tables,
    /** Undefined until someone asks, since reading the environment is slow. */
    private posixlyCorrect: boolean | undefined,
  ) {}

  get isInsideWord(): boolean {
    return this.position !== BETWEEN_WORDS;
  }

  isPosixlyCorrect(): boolean {
    return (this.posixlyCorrect ??= isSet('POSIXLY_CORRECT'));
  }

  /** Reads one option, and brings `optind`, `optarg` and `optopt` up to date. */
  protected step(): void {
    this.clearCallResult();
    const order = this.operandOrder();
    if (this.isInsideWord) order.resume?.(this);
    else this.found = order.seek(this);
    this.recordResult(this.readFound());
    order.finish?.(this);
  }

  /** In place of a call whose tables are refused. */
  protected refuse(): void {
    this.clearCallResult();
    this.recordResult(-1);
  }

  /** The caller has written `optind`. Returns false if the scan can go on only after a reset. */
  protected follow(): boolean {
    return this.operandOrder().follow(this);
  }

  /** Drops the rest of the cluster, and forgets the operands that were passed. */
  protected reset(posixlyCorrect: boolean | undefined): void {
    this.order?.abandon(this.g.argv);
    this.order = null;
    this.position = BETWEEN_WORDS;
    this.posixlyCorrect = posixlyCorrect;
  }

  private clearCallResult(): void {
    this.argument = this.longOption = this.error = null;
    this.isAttached = false;
  }

  private operandOrder(): OperandOrder {
    return (this.order ??= new this.tables.rules.operands.Order(this.tables.prefix));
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

  /** `file`, under a leading `-` */
  private readOperand(): Value {
    this.takeNextWord();
    return 1;
  }

  /** `-`, where that is an option */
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

  /** One letter of `-abc` */
  private readShort(letter: number): Value {
    const { tables } = this;
    const takes = (tables.hasArgCache[letter] ??= tables.rules.syntax.takes(
      tables.letters,
      letter,
    ));
    if ((this.position += utf16Length(letter)) === this.word.length) this.leaveWord();
    return takes === no_argument ? characterOf(letter) : this.readShortArgument(letter, takes);
  }

  /** `-fvalue`, `-f value`, `-W name` */
  private readShortArgument(letter: number, takes: number): Value {
    if (takes === NOT_FOUND) return this.failShort('unknown-option', letter);
    const { g } = this;
    const needsWord = !this.isInsideWord && this.tables.rules.syntax.needsArgument(takes);
    if (needsWord && g.optind >= g.argv.length) return this.failShort('missing-argument', letter);
    if (takes === LONG_OPTION_FOLLOWS) {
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

  /** `--name`, and the same after `-` or `-W` */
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
      if ((matching.fallsBackToShort ?? isLetterOf)(tables.letters, letter))
        return this.readShort(letter);
    }
    this.leaveWord();

    if (match === NOT_FOUND) return this.failLong('unknown-option', dashes, name);
    if (typeof match === 'number') return this.readLongArgument(match, dashes, name);
    return this.failLong('ambiguous-option', dashes, name, { candidates: match });
  }

  /** `--name=value`, `--name value` */
  private readLongArgument(index: number, dashes: Dashes, name: string): Value {
    const { g, tables } = this;
    const longOption = (this.longOption = longOptionAt(tables.longopts, index)!);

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
    this.argument = wordAt(this.g.argv, this.g.optind++);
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
    return letters.startsWith(':') && (rules.wording.returnsColon ?? isMissingArgument)(error)
      ? ':'
      : '?';
  }
}

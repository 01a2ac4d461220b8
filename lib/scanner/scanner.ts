import { no_argument } from '../has-arg';
import { isSet } from '../host/environment';
import type { ErrorKind, LongOption, Value } from '../types';
import { checkRow } from '../validate';
import { DASH, NOT_FOUND, characterOf, lengthOf } from './characters';
import { LONG_OPTION_FOLLOWS } from './optstring';
import type { Next, OperandOrder, Scan } from './orders/order';
import type { Call, Dashes, Fault, Globals, Tables } from './rules';
import { wordAt } from './words';

const BETWEEN_WORDS = -1;

/** The one scanner. It reads options, and asks the rules of its tables whatever differs in C. */
export class Scanner implements Scan, Call {
  found: Next = 'options';
  result: Value = 0;
  argument: string | null = null;
  isAttached = false;
  takes = NOT_FOUND;
  nameAfterW: string | null = null;
  fault: Fault | null = null;
  latestFault: Fault | null = null;

  private order: OperandOrder;
  private word = '';
  /** Where the next option starts in `word`: 2 after the `a` of `-abc`. */
  private position = BETWEEN_WORDS;
  /** The next `=` in `word`, or its end. Kept, as a long name may be tried at every position. */
  private nameEnd = -1;

  constructor(
    readonly g: Globals,
    public tables: Tables,
    public posixlyCorrect: boolean | undefined,
  ) {
    this.order = new tables.rules.operands.Order();
  }

  get isInsideWord(): boolean {
    return this.position !== BETWEEN_WORDS;
  }

  isPosixlyCorrect(): boolean {
    return (this.posixlyCorrect ??= isSet('POSIXLY_CORRECT'));
  }

  /** Reads one option, and brings `optind`, `optarg` and `optopt` up to date. */
  call(): void {
    this.forgetCall();
    if (this.isInsideWord) this.order.resume?.(this);
    else if ((this.found = this.order.seek(this)) === 'options') this.enterOptions();

    if (this.found === 'options') this.result = this.readOption();
    else this.result = this.found === 'operand' ? this.readOperand() : -1;
    this.tables.rules.bookkeeping.record(this.g, this);
    this.order.finish?.(this);
  }

  /** In place of a call whose tables are refused. */
  refuse(): void {
    this.forgetCall();
    this.result = -1;
    this.tables.rules.bookkeeping.record(this.g, this);
  }

  /** The caller has written `optind`. Returns false if the scan can go on only after a reset. */
  follow(): boolean {
    return this.order.follow(this);
  }

  /** Drops the rest of the cluster, and forgets the operands that were passed. */
  reset(posixlyCorrect: boolean | undefined): void {
    this.order.abandon(this.g.argv);
    this.order = new this.tables.rules.operands.Order();
    this.position = BETWEEN_WORDS;
    this.posixlyCorrect = posixlyCorrect;
  }

  private forgetCall(): void {
    this.argument = this.nameAfterW = this.fault = null;
    this.isAttached = false;
  }

  /** `file`, under a leading `-` */
  private readOperand(): Value {
    this.takeNextWord();
    return 1;
  }

  private readOption(): Value {
    const { word, position, tables } = this;
    const letter = word.codePointAt(position)!;
    if (
      position === 0 ||
      !tables.rules.matching.triesLong(letter, position, word, tables.letters)
    ) {
      return this.readShort(letter);
    }
    if (letter !== DASH) return this.readLong('-');
    this.position++;
    return this.readLong('--');
  }

  /** One letter of `-abc` */
  private readShort(letter: number): Value {
    const takes = (this.takes = this.tables.rules.syntax.takes(this.tables.letters, letter));
    this.position += lengthOf(letter);
    if (this.position === this.word.length) this.leaveWord();

    if (takes === NOT_FOUND) return this.failShort('unknown-option', letter);
    return takes === no_argument ? characterOf(letter) : this.readShortArgument(letter, takes);
  }

  /** `-fvalue`, `-f value`, `-W name` */
  private readShortArgument(letter: number, takes: number): Value {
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
    const { word, position: start, tables } = this;
    const { matching } = tables.rules;
    if (this.nameEnd < start) {
      const equals = word.indexOf('=', start);
      this.nameEnd = equals === NOT_FOUND ? word.length : equals;
    }
    const name = word.slice(start, this.nameEnd);
    const match = matching.find(tables, name, dashes);
    if (match === NOT_FOUND && dashes === '-') {
      const letter = word.codePointAt(start)!;
      if (matching.fallsBackToShort(tables.letters, letter)) return this.readShort(letter);
    }
    this.leaveWord();

    if (match === NOT_FOUND) return this.failLong('unknown-option', dashes, name);
    if (typeof match === 'number') return this.readLongArgument(match, dashes, name);
    return this.failLong('ambiguous-option', dashes, name, { candidates: match });
  }

  /** `--name=value`, `--name value` */
  private readLongArgument(index: number, dashes: Dashes, name: string): Value {
    const { g, tables } = this;
    const row = tables.longopts[index] as LongOption;
    checkRow(row, index); // It may have been added since the scan began.

    if (this.nameEnd < this.word.length) {
      if (row.has_arg === no_argument)
        return this.failLong('unexpected-argument', dashes, name, { row });
      this.takeAttached(this.nameEnd + 1);
    } else if (tables.rules.syntax.needsArgument(row.has_arg)) {
      if (g.optind >= g.argv.length)
        return this.failLong('missing-argument', dashes, name, { row });
      this.takeNextWord();
    } else if (dashes === '-W ') {
      this.nameAfterW = name;
    }

    if (tables.aliases === null) g.longindex = index;
    if (!row.flag) return row.val;
    row.flag.value = row.val;
    return 0;
  }

  /** After the dash, unless that is all there is. */
  private enterOptions(): void {
    const word = this.g.argv[this.g.optind];
    this.enterWord(word, word.length === 1 ? 0 : 1);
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

  private failLong(kind: ErrorKind, dashes: Dashes, name: string, known?: Partial<Fault>): Value {
    return this.fail({ kind, dashes, name, typed: name + this.word.slice(this.nameEnd), ...known });
  }

  private fail(fault: Fault): Value {
    const { letters, rules } = this.tables;
    this.fault = this.latestFault = fault;
    return letters.startsWith(':') && rules.wording.returnsColon(fault) ? ':' : '?';
  }
}

// Wraps each step of the scanner with the work that concerns the caller: reacting to writes of
// `optind` and `optreset`, switching to another optstring, and printing messages.
import { indexOfName } from '../host/argv';
import { writeToStderr } from '../host/write';
import type { LongOptionTable, Settings, Value } from '../types';
import { reject } from '../host/reject';
import { NO_LONGOPTS } from './longopts';
import type { ScanError, Globals, Tables } from './rules';
import { Scanner } from './scanner';
import { readTables } from './tables';

export class Session extends Scanner {
  /** The `optind` that the last call left. Any other value means that the caller has written it. */
  expectedOptind: number;
  private readonly firstArgv: string[];
  private readonly firstNameIndex: number;
  /**
   * The tables of the last `callWith`. A loop passes the same ones each time, so they are reused.
   */
  private lastOverride: { optstring: string; longopts: unknown; tables: Tables } | null = null;
  /** The last tables that passed CLIP's validation. */
  private accepted: Tables | null = null;

  constructor(
    g: Globals,
    tables: Tables,
    private readonly settings: Settings,
  ) {
    super(g, tables, settings.posixlyCorrect);
    this.firstArgv = g.argv;
    this.firstNameIndex = settings.offset ?? indexOfName(g.argv);
    this.expectedOptind = this.firstNameIndex + 1;
  }

  call(): Value {
    const { g } = this;
    g.error = null;
    if (g.optind !== this.expectedOptind || g.optreset) this.applyCallerChanges();
    if (this.tables.rules.syntax.findTableError === undefined || this.acceptsTables()) this.step();
    this.expectedOptind = g.optind;
    if (this.error !== null) this.report(this.error);
    return this.result;
  }

  /** Makes one call with another optstring and `longopts`. */
  callWith(optstring: string, longopts: LongOptionTable | null = NO_LONGOPTS): Value {
    const { tables: ownTables, lastOverride: last } = this;
    if (last === null || last.optstring !== optstring || last.longopts !== longopts) {
      const { rules: ownRules } = ownTables;
      const rules = longopts === NO_LONGOPTS ? ownRules : (ownRules.withLongOptions ?? ownRules);
      this.lastOverride = { optstring, longopts, tables: readTables(rules, optstring, longopts) };
    }
    this.tables = this.lastOverride!.tables;
    try {
      return this.call();
    } finally {
      this.tables = ownTables;
    }
  }

  /** Returns the reason for the error that `g.argument` throws. */
  explainMissingArgument(): string {
    const { longOption, result, g } = this;
    if (g.error !== null) return `'${g.error.option}' caused an error`;
    if (longOption !== null) return `'--${longOption.name}' has no argument`;
    return typeof result === 'string'
      ? `'-${result}' has no argument`
      : 'there is no current option';
  }

  /** Validates an `optind` or `optreset` that the caller has written, and resets if necessary. */
  private applyCallerChanges(): void {
    const { g } = this;
    if (typeof g.optind !== 'number' || g.optind !== Math.floor(Math.abs(g.optind))) {
      reject('optind', 'an index into argv', g.optind);
    }
    const firstWord = this.nameIndex() + 1;
    const isReset = g.optind === 0 || Boolean(g.optreset);
    const { restartAt = Math.max } = this.tables.rules.operands;
    g.optind = isReset ? restartAt(g.optind, firstWord) : Math.max(g.optind, firstWord);
    g.optreset = 0;
    if (isReset || !this.followOptind()) this.reset(this.settings.posixlyCorrect);
  }

  /** Runs CLIP's validation. On failure it ends the call with -1, a message and `errno`. */
  private acceptsTables(): boolean {
    const { tables } = this;
    const error = tables === this.accepted ? null : tables.rules.syntax.findTableError!(tables);
    this.g.errno = error && 'EINVAL';
    this.accepted = error ? null : tables;
    if (error === null) return true;
    this.endWithoutReading();
    this.report(error);
    return false;
  }

  private report(error: ScanError): void {
    const { g } = this;
    const { letters, rules } = this.tables;
    const { wording } = rules;
    const { kind, dashes = '-', name, candidates = [] } = error;
    const program =
      this.settings.programName ??
      wording.programName?.(`${this.firstArgv[this.firstNameIndex]}`) ??
      g.argv[this.nameIndex()];
    const message = `${program}: ${wording.describe(error, this)}`;
    g.error = { kind, option: dashes + name, candidates, message };
    if (!g.opterr || letters.startsWith(':') || wording.isSilent?.(error)) return;
    const { stderr = writeToStderr } = this.settings;
    stderr(`${message}\n`);
  }

  private nameIndex(): number {
    const { argv } = this.g;
    if (argv === this.firstArgv) return this.firstNameIndex;
    return this.settings.offset ?? indexOfName(argv);
  }
}

import { indexOfName } from '../host/argv';
import { writeToStderr } from '../host/write';
import type { LongOptions, Settings, Value } from '../types';
import { reject } from '../validate';
import { NO_LONGOPTS } from './longopts';
import type { Fault, Globals, Tables } from './rules';
import { Scanner } from './scanner';
import { readTables } from './tables';

/** The dealings with the caller around each call: what it wrote, its tables and its messages. */
export class Session {
  readonly scanner: Scanner;
  /** As the last call left it. */
  optind: number;
  private readonly firstArgv: string[];
  private readonly firstNameIndex: number;
  /** The last that CLIP found no fault in. */
  private acceptedTables: Tables | null = null;

  constructor(
    private readonly g: Globals,
    readonly ownTables: Tables,
    private readonly settings: Settings,
  ) {
    this.scanner = new Scanner(g, ownTables, settings.posixlyCorrect);
    this.firstArgv = g.argv;
    this.firstNameIndex = settings.offset ?? indexOfName(g.argv);
    this.optind = this.firstNameIndex + 1;
  }

  call(tables: Tables): Value {
    const { g, scanner } = this;
    scanner.tables = tables;
    g.error = null;
    if (g.optind !== this.optind || g.optreset) this.obeyCaller();
    if (tables.rules.syntax.findFault === undefined || this.accepts(tables)) scanner.call();
    this.optind = g.optind;
    if (scanner.fault !== null) this.report(scanner.fault);
    return scanner.result;
  }

  /** A loop passes the same tables to every call, so they are read only when they change. */
  otherTables(optstring: string, longopts: LongOptions = NO_LONGOPTS): Tables {
    const own = this.ownTables.rules;
    const rules = longopts === NO_LONGOPTS ? own : (own.withLongOptions ?? own);
    const last = this.scanner.tables;
    const isSame = last.rules === rules && last.optstring === optstring;
    if (isSame && (last.aliases !== null || last.longopts === longopts)) return last;
    return readTables(rules, optstring, longopts);
  }

  private obeyCaller(): void {
    const { g, scanner } = this;
    if (typeof g.optind !== 'number' || g.optind !== Math.floor(Math.abs(g.optind))) {
      reject('optind', 'an index into argv', g.optind);
    }
    const firstWord = this.nameIndex() + 1;
    const isReset = g.optind === 0 || Boolean(g.optreset);
    const { operands } = scanner.tables.rules;
    g.optind = isReset ? operands.restartAt(g.optind, firstWord) : Math.max(g.optind, firstWord);
    g.optreset = 0;
    if (isReset || !scanner.follow()) scanner.reset(this.settings.posixlyCorrect);
  }

  private accepts(tables: Tables): boolean {
    const fault = tables === this.acceptedTables ? null : tables.rules.syntax.findFault!(tables);
    this.g.errno = fault === null ? null : 'EINVAL';
    this.acceptedTables = fault === null ? tables : null;
    if (fault === null) return true;
    this.scanner.refuse();
    this.report(fault);
    return false;
  }

  private report(fault: Fault): void {
    const { g, scanner } = this;
    const { letters, rules } = scanner.tables;
    const { wording } = rules;
    const { kind, dashes = '-', name, candidates = [] } = fault;
    const program = wording.programName(
      `${g.argv[this.nameIndex()]}`,
      `${this.firstArgv[this.firstNameIndex]}`,
    );
    const message = `${program}: ${wording.describe(fault, scanner)}`;
    g.error = { kind, option: dashes + name, candidates, message };
    if (!g.opterr || letters.startsWith(':') || wording.isSilent?.(fault)) return;
    (this.settings.stderr ?? writeToStderr)(`${message}\n`);
  }

  private nameIndex(): number {
    const { argv } = this.g;
    if (argv === this.firstArgv) return this.firstNameIndex;
    return this.settings.offset ?? indexOfName(argv);
  }
}

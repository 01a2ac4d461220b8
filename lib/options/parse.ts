import { indexOfName } from '../host/argv';
import { Parser } from '../scanner/parser';
import { readTables } from '../scanner/tables';
import { checkStrings, reject } from '../validate';
import type { Entry } from './entries';
import type { Grammar, Spelling } from './grammar';
import type { Occurrence, OptionResult, ParseError, Parsed, Table } from './types';
import { toValue } from './values';

type Results = Record<string, OptionResult>;
type Vectors = readonly (readonly string[])[];

const NOT_GIVEN: OptionResult = Object.freeze({
  given: false,
  count: 0,
  first: undefined,
  last: undefined,
  all: Object.freeze([]),
  value: undefined,
});
const NO_SETTINGS = {};

function record(parsed: Parsed, last: Occurrence): void {
  const results: Results = parsed.options;
  const earlier = results[last.key];
  const all = earlier.given ? (earlier.all as Occurrence[]) : [];
  all.push(last);
  results[last.key] = {
    given: true,
    count: all.length,
    first: all[0],
    last,
    all,
    value: last.value,
  };
  parsed.sequence.push(last);
}

/** The unknown option with any `=value`, which `error.option` leaves out. */
function unknownWord(g: Parser, option: string): string {
  const word = g.argv[g.optind - 1];
  const isLong = !Parser.isInsideWord(g) && option !== '-=' && word.startsWith(`${option}=`);
  return isLong ? word : option;
}

export class TableParser {
  private readonly noneGiven: Results;

  constructor(
    private readonly table: Table,
    private readonly grammar: Grammar,
    entries: readonly Entry[],
  ) {
    this.noneGiven = Object.fromEntries(entries.map(({ key }) => [key, NOT_GIVEN]));
  }

  parse(vectors: Vectors): Parsed {
    if (vectors.length === 0) reject('argv', 'an array of strings', undefined);
    const options = { ...this.noneGiven };
    const parsed: Parsed = { options, sequence: [], operands: [], unknown: [], errors: [] };
    for (const vector of vectors) this.scan(this.copyOf(vector), parsed);
    this.countOperands(parsed);
    return parsed;
  }

  /** The scanner permutes its argv, and takes the name for messages from it. */
  private copyOf(vector: readonly string[]): string[] {
    checkStrings('argv', vector, 0);
    if (vector[0]?.startsWith('-')) reject('argv[0]', "the program's name", vector[0]);
    const argv = vector.slice(indexOfName(vector));
    argv[0] = this.table.name;
    return argv;
  }

  private scan(argv: string[], parsed: Parsed): void {
    const { rules, optstring, longopts, byLetter, byLongindex } = this.grammar;
    const g = new Parser(argv, readTables(rules, optstring, longopts), NO_SETTINGS);
    g.opterr = 0;
    for (let c; (c = g.getopt()) !== -1; g.longindex = -1) {
      if (g.error === null) {
        this.accept(
          g.longindex < 0 ? byLetter.get(c)! : byLongindex[g.longindex],
          g.optarg,
          parsed,
        );
      } else if (g.error.kind === 'unknown-option' && this.table.unknown === 'collect') {
        parsed.unknown.push(unknownWord(g, g.error.option));
      } else {
        parsed.errors.push(g.error);
      }
    }
    for (let index = g.optind; index < argv.length; index++) parsed.operands.push(argv[index]);
  }

  private accept({ option, entry }: Spelling, text: string | null, parsed: Parsed): void {
    const { key, spec, enables } = entry;
    if (spec.value === undefined) return record(parsed, { key, option, value: enables });
    try {
      record(parsed, { key, option, value: text === null ? null : toValue(text, spec) });
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      const problem = `invalid argument '${text}' for '${option}': ${reason}`;
      parsed.errors.push(this.error('invalid-value', option, problem));
    }
  }

  private countOperands({ operands, errors }: Parsed): void {
    const specs = this.table.operands ?? [];
    const missing = specs.filter(({ optional }) => !optional)[operands.length];
    if (missing)
      errors.push(this.error('missing-operand', null, `missing operand <${missing.name}>`));
    if (operands.length > specs.length && !specs.some(({ repeated }) => repeated)) {
      errors.push(this.error('extra-operand', null, `extra operand '${operands[specs.length]}'`));
    }
  }

  private error(kind: ParseError['kind'], option: string | null, problem: string): ParseError {
    return { kind, option, candidates: [], message: `${this.table.name}: ${problem}` };
  }
}

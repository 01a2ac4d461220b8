// Writes the body of a reproducer: C code that makes a case's calls and prints the result of each.
import type {
  CallingPattern,
  Change,
  LongoptsEntry,
  Move,
  ScanInput,
  SecondScan,
} from '../../protocol';
import type { Build } from '../running/c/build-adapter';
import { HAS_ARG } from '../running/c/symbol-names';
import type { Names } from '../running/c/symbol-names';

/** A falsy line is left out. */
type Line = string | false | undefined;

export const LOCAL_NAMES = [
  'args',
  'c',
  'calls',
  'count',
  'first',
  'flags',
  'found',
  'i',
  'shorts',
  'longs',
];

/** Returns a string literal in ASCII, with no trigraph. */
function literal(text: string): string {
  const bytes = Buffer.from(text).toString('latin1');
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${bytes.replace(/["\\]|(?<=\?)\?/g, '\\$&').replace(/[^ -~]/g, octal)}"`;
}

function moveStatement(move: Move, { optind, optreset }: Names): string {
  if ('reset' in move) return `${optreset} = 1;`;
  if ('to' in move) return `${optind} = ${move.to} < count ? ${move.to} : count;`;
  const sum = `${optind} + ${move.by}`;
  return move.by < 0
    ? `${optind} = ${sum} < 1 ? 1 : ${sum};`
    : `${optind} = ${sum} > count ? count : ${sum};`;
}

class ScanWriter {
  /** The static data of all scans. Only a constant is in read-only memory, as in the case. */
  readonly declarations: string[] = [];
  private readonly isLong: boolean;
  private readonly flagCount: number;
  private readonly qualifier: string;

  constructor(
    private readonly input: ScanInput,
    private readonly build: Build,
  ) {
    const phases = [input, input.second, ...(input.changes ?? [])];
    const tables = phases.map((phase) => phase?.longopts ?? []);
    const maxEntries = Math.max(...tables.map(({ length }) => length));
    this.isLong = input.function !== 'getopt';
    this.qualifier = this.uses('constants') ? 'static const' : 'static';
    this.flagCount = this.uses('own-flags') ? maxEntries : 1;
    if (!tables.flat().some(({ flag }) => flag)) this.flagCount = 0;

    const { declarations } = this;
    if (this.flagCount > 0) declarations.push(`static int flags[${this.flagCount}];`);
    declarations.push('int calls = 0, count;', 'char **args, *shorts;');
    if (this.isLong) declarations.push(`${build.names.entry} *longs;`);
    if (!this.uses('reused-memory')) return;
    const size = JSON.stringify(input).length;
    declarations.push(`static char reused_shorts[${size}], *reused_args[${size}];`);
    if (this.isLong && input.longopts !== null) {
      declarations.push(`static ${build.names.entry} reused_longs[${maxEntries + 1}];`);
    }
  }

  /** Returns a block that runs one scan, prints every call, and then prints argv. */
  block(scan: ScanInput | SecondScan): Line[] {
    const { names } = this.build;
    const { moves = [], changes = [] } = scan === this.input ? this.input : {};
    const appended = changes.flatMap(({ append = [] }) => append);
    const maxCalls = ([...scan.argv, ...appended].join(' ').length + 9) * (moves.length + 1);
    const spare = this.uses('spare-words') ? ['-z', 'spare'] : [];
    const lines = [
      `int first = calls, c = 0, i${this.hasLongindex() ? ', found' : ''};`,
      this.assign('args', this.declareArgv([...scan.argv, ...spare])),
      `count = ${scan.argv.length};`,
      ...this.setValues({ longopts: [], ...scan }),
      'optind' in scan && `${names.optind} = ${scan.optind};`,
      `while (calls - first < ${maxCalls}) {`,
      ...changes.map((change) => `  if (calls == ${change.after}) { ${this.change(change)} }`),
      ...moves.map(
        (move) => `  if (calls == ${move.after}) { ${moveStatement(move, names)} c = 0; }`,
      ),
      '  if (c == -1) break;',
      ...this.call().map((line) => line && `  ${line}`),
      '}',
      'for (i = 0; args[i]; i++) printf("argv[%d]=%s\\n", i, args[i]);',
    ];
    return ['  {', ...lines.map((line) => line && `    ${line}`), '  }'];
  }

  private call(): Line[] {
    const { names, unit } = this.build;
    const { optind, optarg, optopt } = names;
    const args = ['count', unit.language === 'c' ? '(void *)args' : 'args', 'shorts'];
    if (this.isLong) args.push('longs', this.hasLongindex() ? '&found' : '0');
    const forEachFlag = this.flagCount > 0 && `for (i = 0; i < ${this.flagCount}; i++)`;
    return [
      this.hasLongindex() && 'found = -1;',
      forEachFlag && `${forEachFlag} flags[i] = -1;`,
      this.uses('cleared-optarg') && `${optarg} = 0;`,
      `c = ${names[this.input.function as keyof Names]}(${args.join(', ')});`,
      'printf(c > 31 && c < 127 ? "call %d: ret=\'%c\'" : "call %d: ret=%d", ++calls, c);',
      `printf(" optind=%d optarg=%s", ${optind}, ${optarg} ? ${optarg} : "NULL");`,
      optopt &&
        `printf(${optopt} > 31 && ${optopt} < 127 ? " optopt='%c'" : " optopt=%d", ${optopt});`,
      this.hasLongindex() && 'printf(" longindex=%d", found);',
      forEachFlag && `${forEachFlag} printf(" flag=%d", flags[i]);`,
      this.uses('kept-optarg') &&
        `for (i = 0; i < count; i++) if (${optarg} >= args[i] && ${optarg} <= args[i] + strlen(args[i])) printf(" (in argv[%d])", i);`,
      'printf("\\n");',
      'fflush(stdout);',
    ];
  }

  private change(change: Change): string {
    const { append, posixlyCorrect } = change;
    const statements = this.setValues(change);
    if (append) {
      const { argv, changes = [] } = this.input;
      const earlier = changes
        .slice(0, changes.indexOf(change))
        .flatMap((each) => each.append ?? []);
      const spare = this.uses('spare-words') ? ['-z', 'spare'] : [];
      const longer = this.declareArgv([...argv, ...earlier, ...append, ...spare]);
      statements.push(`for (i = 0; i < count; i++) ${longer}[i] = args[i];`);
      statements.push(this.assign('args', longer), `count += ${append.length};`);
    }
    if (posixlyCorrect === true) statements.push('setenv("POSIXLY_CORRECT", "1", 1);');
    if (posixlyCorrect === false) statements.push('unsetenv("POSIXLY_CORRECT");');
    return statements.filter(Boolean).join(' ');
  }

  private setValues({ optstring, longopts, opterr }: Partial<ScanInput>): Line[] {
    const { names } = this.build;
    return [
      optstring !== undefined && this.assign('shorts', this.declareText(optstring), '(char *)'),
      this.isLong && longopts === null && 'longs = 0;',
      this.isLong &&
        !!longopts &&
        this.assign('longs', this.declareLongopts(longopts), `(${names.entry} *)`),
      opterr !== undefined && names.opterr && `${names.opterr} = ${opterr};`,
    ];
  }

  private assign(pointer: string, array: string, cast = ''): string {
    if (!this.uses('reused-memory'))
      return `${pointer} = ${this.uses('constants') ? cast : ''}${array};`;
    return `memcpy(reused_${pointer}, ${array}, sizeof ${array}); ${pointer} = reused_${pointer};`;
  }

  private declare(type: string, stem: string, initializer: string): string {
    const name = `${stem}${this.declarations.length}`;
    this.declarations.push(`${type}${name}[] = ${initializer};`);
    return name;
  }

  private declareText(text: string): string {
    return this.declare(`${this.qualifier} char `, 'text', literal(text));
  }

  private declareString(text: string): string {
    return (this.uses('constants') ? '(char *)' : '') + this.declareText(text);
  }

  private declareArgv(words: readonly string[]): string {
    const pointers = [...words.map((word) => this.declareString(word)), '0'];
    return this.declare('static char *', 'argv', `{${pointers.join(', ')}}`);
  }

  private declareLongopts(entries: readonly LongoptsEntry[]): string {
    const { names, entryMembers } = this.build;
    const values = entries.map(({ name, has_arg, flag, val }, index) => ({
      name: this.declareString(name),
      has_arg: names[HAS_ARG[has_arg]],
      flag: flag ? `&flags[${this.uses('own-flags') ? index : 0}]` : 0,
      val: typeof val === 'number' ? val : `'${val.replace(/['\\]/, '\\$&')}'`,
    }));
    const initializers = [...values, {}].map(
      (entry: Record<string, string | number | undefined>) =>
        `{${entryMembers.map((member) => entry[member] ?? 0).join(', ')}}`,
    );
    return this.declare(
      `${this.qualifier} ${names.entry} `,
      'table',
      `{${initializers.join(', ')}}`,
    );
  }

  private hasLongindex(): boolean {
    return this.isLong && !this.uses('null-longindex');
  }

  private uses(pattern: CallingPattern): boolean {
    return this.input.habits?.includes(pattern) ?? false;
  }
}

/** Returns the declarations for the start of `main`, and the statements that run the scans. */
export function scanCode(
  input: ScanInput,
  build: Build,
): { declarations: string[]; statements: string[] } {
  const writer = new ScanWriter(input, build);
  const blocks = [input, input.second].flatMap((scan) => (scan ? writer.block(scan) : []));
  return {
    declarations: writer.declarations.map((line) => `  ${line}`),
    statements: blocks.filter((line): line is string => Boolean(line)),
  };
}

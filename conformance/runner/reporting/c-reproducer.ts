// A program that repeats one case, for a bug report. It is C89 and C++, and draws no usual warning.
import type { CallingPattern, Move, LongoptsEntry, ScanInput, SecondScan } from '../../protocol';
import { shellWord, sideBySide } from './describe-case';
import type { Difference } from '../judging/results';
import type { Build } from '../running/c/build-adapter';
import { C_FUNCTIONS, HAS_ARG } from '../running/c/symbol-names';
import type { Names } from '../running/c/symbol-names';
import { OTHER_MAIN, includeLine } from '../running/c/translation-unit';

type Line = string | false | undefined;

interface Context extends Build {
  readonly input: ScanInput;
  has: (habit: CallingPattern) => boolean;
}

const LOCAL_NAMES = ['args', 'c', 'calls', 'first', 'flags', 'letters', 'nth', 'row', 'rows'];

const ignoring = (warning: string): string => `#pragma GCC diagnostic ignored "-W${warning}"`;

/** In ASCII, with no trigraph. */
function stringOf(text: string): string {
  const bytes = Buffer.from(text).toString('latin1');
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${bytes.replace(/["\\]|(?<=\?)\?/g, '\\$&').replace(/[^ -~]/g, octal)}"`;
}

function statementFor(move: Move, { optind, optreset }: Names, argc: number): string {
  if ('reset' in move) return `${optreset} = 1`;
  if ('to' in move) return `${optind} = ${Math.min(move.to, argc)}`;
  const limit = move.by < 0 ? 1 : argc;
  return `${optind} = ${optind} + ${move.by} ${move.by < 0 ? '<' : '>'} ${limit} ? ${limit} : ${optind} + ${move.by}`;
}

/** The variables of one scan. Only a constant is in read-only memory, as in the case. */
function declarationsOf(
  { argv, optstring, longopts }: ScanInput | SecondScan,
  { input, names, members, has }: Context,
): Line[] {
  const [qualifier, cast] = has('constants') ? ['static const', '(char *)'] : ['static', ''];
  const words = has('spare-words') ? [...argv, '-z', 'spare'] : argv;
  const rows = input.function === 'getopt' || longopts === null ? null : (longopts ?? []);
  const texts = [
    `letters[] = ${stringOf(optstring)}`,
    ...words.map((word, nth) => `word${nth}[] = ${stringOf(word)}`),
    ...(rows ?? []).map(({ name }, nth) => `name${nth}[] = ${stringOf(name)}`),
  ];
  const valuesOf = (
    { has_arg, flag, val }: LongoptsEntry,
    nth: number,
  ): Record<string, string | number | undefined> => ({
    name: `${cast}name${nth}`,
    has_arg: names[HAS_ARG[has_arg]],
    flag: flag ? `&flags[${has('own-flags') ? nth : 0}]` : 0,
    val: typeof val === 'number' ? val : `'${val.replace(/['\\]/, '\\$&')}'`,
  });
  const table = [...(rows ?? []).map(valuesOf), {}].map(
    (row: Record<string, string | number | undefined>) =>
      `{${members.map((name) => row[name] ?? 0).join(', ')}}`,
  );
  return [
    `${qualifier} char ${texts.join(', ')};`,
    `static char *args[] = {${[...words.map((_, nth) => `${cast}word${nth}`), 0].join(', ')}};`,
    rows?.some(({ flag }) => flag) &&
      `static int flags[] = {${Array<number>(has('own-flags') ? rows.length : 1)
        .fill(-1)
        .join(', ')}};`,
    rows !== null && `${qualifier} ${names.row} rows[] = {${table.join(', ')}};`,
  ];
}

/** One scan, as a block that prints every call and then argv. */
function blockFor(scan: ScanInput | SecondScan, context: Context): Line[] {
  const { input, names, has, unit } = context;
  const { optind, optarg, optopt } = names;
  const [argc, moves] = [scan.argv.length, scan === input ? (input.moves ?? []) : []];
  const isLong = input.function !== 'getopt';
  const [hasIndex, hasFlags] = [
    isLong && !has('null-longindex'),
    scan.longopts?.some(({ flag }) => flag),
  ];
  const given = [
    argc,
    unit.language === 'c' ? '(void *)args' : 'args',
    has('constants') ? '(char *)letters' : 'letters',
    ...(isLong
      ? [
          scan.longopts === null ? 0 : has('constants') ? `(${names.row} *)rows` : 'rows',
          hasIndex ? '&row' : 0,
        ]
      : []),
  ];
  const mostCalls = (scan.argv.join(' ').length + 9) * (moves.length + 1);
  const lines: Line[] = [
    ...declarationsOf(scan, context),
    `int first = calls, c = 0, nth${hasIndex ? ', row' : ''};`,
    'optind' in scan && `${optind} = ${scan.optind};`,
    scan.opterr !== undefined && names.opterr && `${names.opterr} = ${scan.opterr};`,
    `while (calls - first < ${mostCalls}) {`,
    ...moves.map(
      (move) => `  if (calls == ${move.after}) ${statementFor(move, names, argc)}, c = 0;`,
    ),
    '  if (c == -1) break;',
    hasIndex && '  row = -1;',
    has('cleared-optarg') && `  ${optarg} = 0;`,
    `  c = ${names[input.function as keyof Names]}(${given.join(', ')});`,
    `  printf("call %d: ret=%d optind=%d optarg=%s", ++calls, c, ${optind}, ${optarg} ? ${optarg} : "(null)");`,
    optopt && `  printf(" optopt=%d", ${optopt});`,
    hasIndex && '  printf(" longindex=%d", row);',
    hasFlags &&
      '  for (nth = 0; nth < (int)(sizeof flags / sizeof *flags); nth++) printf(" flag=%d", flags[nth]), flags[nth] = -1;',
    has('kept-optarg') &&
      `  for (nth = 0; nth < ${argc}; nth++) if (${optarg} >= args[nth] && ${optarg} <= args[nth] + strlen(args[nth])) printf(" (in argv[%d])", nth);`,
    '  printf("\\n"), fflush(stdout);',
    '}',
    'for (nth = 0; args[nth]; nth++) printf("argv[%d]=%s\\n", nth, args[nth]);',
  ];
  return ['  {', ...lines.map((line) => line && `    ${line}`), '  }'];
}

export function programFor(
  input: ScanInput,
  differences: readonly Difference[],
  build: Build,
): string {
  const { unit, names, supplied, compiler } = build;
  const has = (habit: CallingPattern): boolean => input.habits?.includes(habit) ?? false;
  const context = { ...build, input, has };
  const command = [...compiler, unit.language === 'c' ? 'bug.c' : 'bug.cpp']
    .map(shellWord)
    .join(' ');
  const heading = [
    `${command} && ${input.posixlyCorrect ? 'POSIXLY_CORRECT=1 ' : ''}./a.out`,
    ...differences.flatMap(sideBySide),
  ];
  const includes = unit.paths.map(includeLine);
  const showsStart =
    has('first-values') &&
    `  printf("optind=%d opterr=%d\\n", ${names.optind}, ${names.opterr ?? 1});`;
  const unused = C_FUNCTIONS.filter(
    (name) => name !== input.function && unit.statics.has(names[name]!),
  );
  const blocks = [input, input.second].flatMap((scan) => (scan ? blockFor(scan, context) : []));
  const lines: Line[] = [
    `/* ${heading.join('\n   ').replace(/[/?](?=[*?])|\*(?=\/)/g, '$& ')} */`,
    ...(unit.defined.has(OTHER_MAIN)
      ? ['#define main unused_main', ...includes, '#undef main']
      : includes),
    '#include <stdio.h>',
    has('kept-optarg') && '#include <string.h>',
    blocks.some((line) => line && line.length > 500) && ignoring('overlength-strings'),
    LOCAL_NAMES.some((name) => unit.defined.has(name)) && ignoring('shadow'),
    ...supplied,
    'int main(void) {',
    '  int calls = 0;',
    ...unused.map((name) => `  (void)${names[name]};`),
    showsStart,
    ...blocks,
    showsStart,
    '  return 0;',
    '}',
  ];
  return lines.filter(Boolean).join('\n');
}

// A few lines of C that repeat one case, for a bug report.
import type { Move, Row, ScanInput } from '../../../protocol';
import type { Build } from './build';
import { HAS_ARG } from './names';
import type { Names } from './names';
import { includeLine } from './unit';

/** In ASCII, with no trigraph. */
function stringOf(text: string): string {
  const bytes = Buffer.from(text).toString('latin1');
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${bytes.replace(/["\\]|(?<=\?)\?/g, '\\$&').replace(/[^ -~]/g, octal)}"`;
}

function rowOf({ name, has_arg, flag, val }: Row, names: Names): string {
  const value = typeof val === 'number' ? val : `'${val.replace(/['\\]/, '\\$&')}'`;
  return `{${stringOf(name)}, ${names[HAS_ARG[has_arg]]}, ${flag ? '&flag' : 0}, ${value}}`;
}

function statementFor(move: Move, { optind, optreset }: Names, argc: number): string {
  if ('reset' in move) return `${optreset} = 1`;
  if ('to' in move) return `${optind} = ${Math.min(move.to, argc)}`;
  const limit = move.by < 0 ? 1 : argc;
  return `${optind} = ${optind} + ${move.by} ${move.by < 0 ? '<' : '>'} ${limit} ? ${limit} : ${optind} + ${move.by}`;
}

export function programFor(input: ScanInput, { paths, names, hasMain, supplied }: Build): string {
  const { argv, longopts = [], moves = [] } = input;
  const { optind, optarg, optopt } = names;
  const isLong = input.function !== 'getopt';
  const table = isLong ? `, ${longopts ? 'rows' : 0}, &index` : '';
  const rows = [...(longopts ?? []).map((row) => rowOf(row, names)), '{0}'];
  const shown = `"%d optind=%d optarg=%s${optopt ? ' optopt=%d' : ''}${isLong ? ' index=%d flag=%d' : ''}\\n"`;
  const values = ['c', optind, `${optarg} ? ${optarg} : "(null)"`, optopt, isLong && 'index, flag'];
  const includes = paths.map(includeLine);
  return [
    ...(hasMain ? ['#define main unused_main', ...includes, '#undef main'] : includes),
    '#include <stdio.h>',
    ...supplied,
    `int main(void) {${input.posixlyCorrect ? ' /* Run it with POSIXLY_CORRECT set. */' : ''}`,
    `  char *argv[] = {${[...argv.map(stringOf), 0].join(', ')}};`,
    isLong && '  int index = -1, flag = 0;',
    isLong && longopts && `  ${names.row} rows[] = {${rows.join(', ')}};`,
    input.opterr === 0 && `  ${names.opterr} = 0;`,
    '  for (int calls = 0, c = 0; calls < 99; calls++) {',
    ...moves.map(
      (move) => `    if (calls == ${move.after}) ${statementFor(move, names, argv.length)}, c = 0;`,
    ),
    '    if (c == -1) break;',
    `    c = ${names[input.function as keyof Names]}(${argv.length}, argv, ${stringOf(input.optstring)}${table});`,
    `    printf(${shown}, ${values.filter(Boolean).join(', ')});`,
    '  }',
    '}',
  ]
    .filter(Boolean)
    .join('\n');
}

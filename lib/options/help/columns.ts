// Lays out tab-separated text in aligned columns.
import { reject } from '../../host/reject';
import { widthOf } from './width';
import { wrap } from './wrap';

/** The layout settings of `formatColumns`. */
export interface Layout {
  /** The width in columns, at least 4. The default is the terminal's width, or 80 without one. */
  readonly width?: number | undefined;
  /** The number of spaces between columns. The default is 2. */
  readonly gap?: number | undefined;
}

/** Half of a line must have room for one double-width character. */
const MIN_WIDTH = 4;

/** A row is an array of cells, and a cell is an array of lines. */
type Row = string[][];

export function widthFor({ width }: Layout): number {
  if (width === undefined) return Math.max(MIN_WIDTH, globalThis.process?.stdout?.columns || 80);
  const isValid = Number.isInteger(width) && width >= MIN_WIDTH;
  return isValid ? width : reject('width', `an integer of ${MIN_WIDTH} or more`, width);
}

/** Returns the start of each column. A row's last cell wraps, so it never widens its column. */
function startsOf(rows: readonly Row[], gap: number): number[] {
  const starts = [0];
  for (let column = 0; rows.some((row) => column < row.length - 1); column++) {
    const lines = rows.flatMap((row) => (column < row.length - 1 ? row[column] : []));
    const widest = lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);
    starts.push(starts[column] + widest + gap);
  }
  return starts;
}

function sideBySide(cells: Row, starts: readonly number[]): string[] {
  const height = Math.max(...cells.map((cell) => cell.length));
  return Array.from({ length: height }, (_, index) =>
    cells.reduce(
      (line, cell, column) =>
        line + ' '.repeat(Math.max(0, starts[column] - widthOf(line))) + (cell[index] ?? ''),
      '',
    ),
  );
}

function layOutRow(row: Row, starts: readonly number[], width: number): string[] {
  const leading = row.slice(0, -1);
  const wrapLast = (start: number): string[] =>
    row.at(-1)!.flatMap((line) => wrap(line, width - start));
  const start = starts[leading.length];
  if (start <= width / 2) return sideBySide([...leading, wrapLast(start)], starts);

  // Less than half the width is left, so the last cell goes on lines of its own.
  const indent = Math.floor(width / 4);
  const above = sideBySide(leading, starts).flatMap((line) => wrap(line, width));
  const below = sideBySide([wrapLast(indent)], [indent]);
  return [above, below].filter((lines) => /[^ ]/.test(lines.join(''))).flat();
}

function layOutTable(text: string, width: number, gap: number): string[] {
  if (text === '') return [];
  const rows = text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t').map((cell) => cell.split('\v')));
  const starts = startsOf(rows, gap);
  return rows.flatMap((row) => layOutRow(row, starts, width));
}

/**
 * Aligns tab-separated text in columns and wraps it to a width, as the help page does.
 *
 * @param text - The text to format. `\t` starts the next column, `\v` breaks a line inside a cell,
 * and `\f` starts an independent table. A line without a tab is only wrapped.
 * @param layout - The total `width`, and the `gap` between columns.
 * @returns The formatted text. Every line ends with a newline.
 * @throws A `TypeError` if `text` is not a string, or if the width or the gap is invalid.
 * @example
 * ```ts
 * import { formatColumns } from 'getopt-long/options';
 *
 * process.stdout.write(formatColumns('fast\tskips checks\ncareful\tthe default'));
 * // Prints: fast     skips checks
 * // Prints: careful  the default
 * ```
 */
export function formatColumns(text: string, layout: Layout = {}): string {
  const { gap = 2 } = layout;
  if (typeof text !== 'string') reject('text', 'a string', text);
  if (!Number.isInteger(gap) || gap < 0) reject('gap', 'an integer of 0 or more', gap);
  const width = widthFor(layout);
  return text
    .split(/\f(?:\r?\n)?/)
    .flatMap((table) => layOutTable(table, width, gap))
    .map((line) => `${line.replace(/(?<! ) +$/, '')}\n`)
    .join('');
}

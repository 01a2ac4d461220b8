/** A colour, a link or another of a terminal's escape sequences. */
export const ESCAPE_SEQUENCE = '\x1b(?:\\[[0-?]*[ -/]*[@-~]|\\][^\x07\x1b]*(?:\x07|\x1b\\\\))';

const ESCAPE_SEQUENCES = new RegExp(ESCAPE_SEQUENCE, 'g');

let measureUnicode: ((text: string) => number) | undefined;

/** In terminal columns. */
export function widthOf(text: string): number {
  const visible = text.replace(ESCAPE_SEQUENCES, '');
  if (!/[^ -~]/.test(visible)) return visible.length;
  // Loading its Unicode tables takes longer than a program's whole parse, so it waits until needed.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const measure = (measureUnicode ??= (require('string-width') as typeof import('string-width'))
    .default);
  // In pieces wider than any terminal, as Node 20 splits a text into characters in quadratic time.
  return visible.match(/.{1,1000}/gsu)!.reduce((sum, piece) => sum + measure(piece), 0);
}

// Measures text in terminal columns.

/** Matches a terminal escape sequence, such as a colour or a hyperlink. */
export const ESCAPE_SEQUENCE = '\x1b(?:\\[[0-?]*[ -/]*[@-~]|\\][^\x07\x1b]*(?:\x07|\x1b\\\\))';

const ESCAPE_SEQUENCES = new RegExp(ESCAPE_SEQUENCE, 'g');

let measureUnicode: ((text: string) => number) | undefined;

export function widthOf(text: string): number {
  const visible = text.replace(ESCAPE_SEQUENCES, '');
  if (!/[^ -~]/.test(visible)) return visible.length;
  // Loading the Unicode tables takes longer than a whole parse, so it is delayed until now.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  measureUnicode ??= (require('string-width') as typeof import('string-width')).default;
  const measure = measureUnicode;
  // Node 20 takes quadratic time to split text into characters, so long text is measured in pieces.
  return visible.match(/.{1,1000}/gsu)!.reduce((sum, piece) => sum + measure(piece), 0);
}

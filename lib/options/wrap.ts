// Measures and wraps text in terminal columns.

let measureUnicode: ((text: string) => number) | undefined;

export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // Loading its Unicode tables takes longer than a program's whole parse, so it waits until needed.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  measureUnicode ??= (require('string-width') as typeof import('string-width')).default;
  return measureUnicode(text);
}

/** Each word with the spaces before it. */
export function wordsOf(text: string): string[] {
  return text.match(/ *[^ ]+/g) ?? [];
}

/** Cuts a piece that no line can hold: between words if it has several, else between characters. */
function cutToFit(piece: string, width: number): string[] {
  if (widthOf(piece.replace(/^ +/, '')) <= width) return [piece];
  const words = wordsOf(piece);
  if (words.length > 1) return words.flatMap((word) => cutToFit(word, width));
  return Array.from(new Intl.Segmenter().segment(piece), ({ segment }) => segment);
}

/** Fills lines with pieces such as ` word`. Every line after the first starts with `indent` spaces. */
export function fill(pieces: readonly string[], width: number, indent = 0): string[] {
  const margin = ' '.repeat(Math.min(indent, Math.floor(width / 2)));
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces.flatMap((each) => cutToFit(each, width - margin.length))) {
    if (widthOf(line + piece) <= width) {
      line += piece;
      continue;
    }
    if (/[^ ]/.test(line)) lines.push(line);
    line = margin + piece.replace(/^ +/, '');
  }
  return [...lines, line];
}

/** Wraps one line, keeping its indentation. */
export function wrap(text: string, width: number): string[] {
  return fill(wordsOf(text), width, Math.max(0, text.search(/[^ ]/)));
}

// Wraps text to a width. A word that is wider than a line is not broken, because it may be a URL.
import { ESCAPE_SEQUENCE, widthOf } from './width';

/** Chinese, Japanese and Korean characters. A line may break before any of them. */
const CJK = '\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff\uac00-\ud7a3\uf900-\ufaff\u{20000}-\u{3ffff}';

/** Splits text into words, each with the spaces before it. */
function wordsOf(text: string): string[] {
  return text.match(new RegExp(`(?<! ) *(?:${ESCAPE_SEQUENCE}|[^ ])+`, 'g')) ?? [];
}

function cutBeforeCjk(word: string): string[] {
  return word.match(
    new RegExp(` *(?:${ESCAPE_SEQUENCE})*.(?:${ESCAPE_SEQUENCE}|[^${CJK}])*`, 'gsu'),
  )!;
}

/**
 * Splits a piece that is wider than a line at spaces and CJK characters, but never inside a URL.
 */
function cutToFit(piece: string, width: number): string[] {
  if (widthOf(piece.replace(/^ +/, '')) <= width) return [piece];
  return wordsOf(piece).flatMap((word) => (word.includes('://') ? word : cutBeforeCjk(word)));
}

/**
 * Fills lines with pieces such as ` word`. Every line after the first starts with `indent` spaces.
 */
export function fill(pieces: readonly string[], width: number, indent = 0): string[] {
  const margin = ' '.repeat(Math.min(indent, Math.floor(width / 2)));
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const piece of pieces.flatMap((each) => cutToFit(each, width - margin.length))) {
    used += widthOf(piece);
    if (used <= width) {
      line += piece;
      continue;
    }
    if (/[^ ]/.test(line)) lines.push(line);
    line = margin + piece.replace(/^ +/, '');
    used = widthOf(line);
  }
  return [...lines, line];
}

/** Wraps one line, keeping its indentation. */
export function wrap(text: string, width: number): string[] {
  return fill(wordsOf(text), width, Math.max(0, text.search(/[^ ]/)));
}

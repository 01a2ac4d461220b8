// Helpers for putting values into messages and reports.
import { escapeControls } from '../../../lib/host/escape-controls';
import { quoteForSh } from '../../../lib/sh/quote';

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Escapes every character that could control a terminal, break a line or be invalid in XML. */
export function printable(text: string): string {
  const escaped = escapeControls(text.replaceAll('\n', '\\n'));
  return escaped.replace(/[\p{Cs}\ufffe\uffff]/gu, unicodeEscape);
}

/** Formats a value as indented JSON that is safe to print on a terminal. */
export function toJson(value: object): string {
  // JSON.stringify escapes only the controls below U+0020.
  const otherControls = /[\x7f-\x9f\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
  return `${JSON.stringify(value, null, 2).replace(otherControls, unicodeEscape)}\n`;
}

/** Quotes an argument for a shell, if it needs quoting. */
export function shellWord(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (printable(word) === word) return quoteForSh(word);
  return `$'${printable(word.replace(/[\\']/g, '\\$&'))}'`;
}

/** Shortens a long text for display. A run of one character becomes `xxx...(9000 times)`. */
export function abridge(text: string): string {
  const short = text.replace(
    /(.)\1{39,}/g,
    (run, character: string) => `${character.repeat(3)}...(${run.length} times)`,
  );
  return short.length > 400 ? `${short.slice(0, 300)} ... ${short.slice(-80)}` : short;
}

/** Joins names as in `a, b and c`. */
export function joinWithAnd(names: readonly string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join();
}

/** Returns `1 case` or `2 cases`. */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

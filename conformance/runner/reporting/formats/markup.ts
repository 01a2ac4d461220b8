import { printable } from '../../support/phrasing';

/** Escapes text for an HTML or XML element or attribute. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

// Translates the regular expressions of grep, sed and awk, and shell patterns, to JavaScript.
import { UnsupportedError, requireLiteral } from './filter';

const CHARACTER_CLASSES = new Map(
  Object.entries({
    alnum: 'a-zA-Z0-9',
    alpha: 'a-zA-Z',
    blank: ' \\t',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-/:-@[-`{-~',
    space: '\\s',
    upper: 'A-Z',
  }),
);

/** A bracket expression, an escape, or a character that is special only in the extended syntax. */
const SPECIAL = /\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|\\.|[(){}|+?]/g;

function translateClass(name: string): string {
  const members = CHARACTER_CLASSES.get(name);
  if (members === undefined) throw new UnsupportedError();
  return members;
}

function translate(special: string, isExtended: boolean): string {
  if (special.startsWith('[')) {
    const members = special.slice(1, -1).replace(/^(\^?)\]/, '$1\\]');
    return `[${members.replace(/\[:(\w+):\]/g, (_, name: string) => translateClass(name))}]`;
  }
  if (/^\\[<>]/.test(special)) return '\\b';
  // JavaScript would take Perl's \K and \h, among others, for plain letters.
  if (/^\\[^\W\dbBdnrsStwW]/.test(special)) throw new UnsupportedError();
  if (isExtended || !/[(){}|+?]/.test(special)) return special;
  return special.length === 1 ? `\\${special}` : special[1];
}

export const escapeRegExp = (text: string): string => text.replace(/[\\.*+?()[\]{}|^$]/g, '\\$&');

/** @throws UnsupportedError if the pattern is not literal text, or cannot be translated. */
export function toRegExp(pattern: string, isExtended: boolean, flags = ''): RegExp {
  const source = requireLiteral(pattern).replace(SPECIAL, (each) => translate(each, isExtended));
  try {
    return new RegExp(source, flags);
  } catch {
    throw new UnsupportedError();
  }
}

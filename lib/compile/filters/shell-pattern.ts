// Translates the patterns of `case` and `[[ == ]]` to regular expressions.
import type { Word, WordPart } from 'unbash';
import type { WordValues } from '../analysis/word-values';
import { UnsupportedError } from './filter';
import { escapeRegExp, toRegExp } from './regular-expression';

function translate(part: WordPart, values: WordValues): string {
  if (part.type === 'Glob') {
    return { star: '.*', question: '.', bracket: part.value.replace(/^\[!/, '[^') }[part.kind];
  }
  const texts = values.of(part);
  if (texts.length > 1 || part.type === 'ExtendedGlob') throw new UnsupportedError();
  return escapeRegExp(texts[0]);
}

/** @throws UnsupportedError if part of the pattern is known only at run time. */
export function shellPatternToRegExp(pattern: Word, values: WordValues): RegExp {
  const source = pattern.parts?.map((part) => translate(part, values)).join('');
  return toRegExp(`^${source ?? escapeRegExp(pattern.value)}$`, true, 's');
}

// Quotes text for Bourne-family shells.

/** Quotes text as one word, which sh, bash and zsh read back unchanged. */
export function quoteForSh(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * Writes text as one word on one line, with quotes only where they are needed. Text with a control
 * character uses `$'...'`, which bash and zsh understand but an older sh does not.
 */
export function spellForSh(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  if (!/[^ -~\x80-\uffff]/.test(word)) return quoteForSh(word);
  const escape = (character: string): string =>
    character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `$'${word.replace(/[^ -~\x80-\uffff]|['\\]/g, escape)}'`;
}

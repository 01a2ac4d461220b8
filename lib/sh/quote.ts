/** One word that sh, bash and zsh read back unchanged. */
export function quoteForSh(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** One word on one line, as a person would type it. Only control characters need bash or zsh. */
export function spellForSh(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  if (!/[^ -~\x80-\uffff]/.test(word)) return quoteForSh(word);
  const escape = (character: string): string =>
    character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `$'${word.replace(/[^ -~\x80-\uffff]|['\\]/g, escape)}'`;
}

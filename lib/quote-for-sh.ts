/** One word that sh, bash and zsh read back unchanged. */
export function quoteForSh(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

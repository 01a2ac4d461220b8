import type { Entry } from '../entries';

const quote = (word: string): string => `'${word.replace(/[\\']/g, '\\$&')}'`;

function valueFlags({ spec }: Entry): string[] {
  if (spec.value === undefined) return [];
  const required = spec.optional ? [] : ['-r'];
  if (!spec.choices) return required;
  // fish evaluates the list after -a, so the choices are quoted twice.
  return [...required, '-f', '-a', quote(spec.choices.map(quote).join(' '))];
}

export function fishScript(name: string, entries: readonly Entry[]): string[] {
  return entries.map((entry) =>
    [
      `complete -c ${name}`,
      ...entry.shorts.map((letter) => `-s ${quote(letter)}`),
      ...entry.longs.map((long) => `-l ${quote(long)}`),
      ...valueFlags(entry),
      `-d ${quote(entry.help)}`,
    ].join(' '),
  );
}

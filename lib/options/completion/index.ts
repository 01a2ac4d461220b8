import { reject } from '../../validate';
import type { Entry } from '../entries';
import type { Shell, Table } from '../types';
import { bashScript } from './bash';
import { fishScript } from './fish';
import { zshScript } from './zsh';

const WRITERS = { bash: bashScript, zsh: zshScript, fish: fishScript };

export function completionScript(shell: Shell, { name }: Table, entries: readonly Entry[]): string {
  if (!Object.hasOwn(WRITERS, shell)) reject('shell', 'one of bash, zsh, fish', shell);
  // Shells read a command's name as a pattern, or as part of a function's.
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u.test(name))
    reject('table.name', 'a plain command name to complete', name);
  const oneLiners = entries.map((entry) => ({ ...entry, help: entry.help.replace(/\s+/g, ' ') }));
  return `${WRITERS[shell](name, oneLiners).join('\n')}\n`;
}

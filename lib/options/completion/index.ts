// Each script holds the table as quoted data, and reads the command line with code of its own. The
// shells' helpers (compgen -W, _arguments, complete -a) all evaluate the text that they are given.
import { reject } from '../../host/reject';
import type { Command } from '../table/command-tree';
import { bashScript } from './bash';
import { fishScript } from './fish';
import { lookupsOf } from './lookup-table';
import { zshScript } from './zsh';

/** A shell for which `completion` can generate a script. */
export type Shell = 'bash' | 'zsh' | 'fish';

const WRITERS = { bash: bashScript, zsh: zshScript, fish: fishScript };

/** A plain identifier that no other program's script, nor the shell's own `_files`, can have. */
function functionNameFor(program: string): string {
  const spell = (character: string): string => `_${character.codePointAt(0)!.toString(16)}_`;
  return `_getopt_long_${program.replace(/[^A-Za-z0-9]/gu, spell)}`;
}

export function completionScript(shell: Shell, root: Command): string {
  const { name } = root;
  if (!Object.hasOwn(WRITERS, shell)) reject('shell', 'one of bash, zsh, fish', shell);
  // Shells read a command's name as a pattern. A literal with \p would slow every program's start.
  if (!new RegExp('^[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+-]*$', 'u').test(name)) {
    reject('table.name', 'a plain command name to complete', name);
  }
  return WRITERS[shell](name, functionNameFor(name), lookupsOf(root));
}

// Generates shell completion scripts. Each script contains the table as quoted data and has its own
// code for reading the command line, because the shells' helpers (compgen -W, _arguments and
// complete -a) would evaluate the table's text as shell code.
import { reject } from '../../host/reject';
import type { Command } from '../table/command-tree';
import { bashScript } from './bash';
import { fishScript } from './fish';
import { lookupsOf } from './lookup-table';
import { zshScript } from './zsh';

/** A shell for which `completion` can generate a script. */
export type Shell = 'bash' | 'zsh' | 'fish';

const WRITERS = { bash: bashScript, zsh: zshScript, fish: fishScript };

/** Returns a function name that cannot collide with another program's, or with zsh's `_files`. */
function functionNameFor(program: string): string {
  const spell = (character: string): string => `_${character.codePointAt(0)!.toString(16)}_`;
  return `_getopt_long_${program.replace(/[^A-Za-z0-9]/gu, spell)}`;
}

export function completionScript(shell: Shell, root: Command): string {
  const { name } = root;
  if (!Object.hasOwn(WRITERS, shell)) reject('shell', 'one of bash, zsh, fish', shell);
  // Shells treat the command's name as a pattern, so it must be plain. The expression is built here
  // because a literal with \p would slow the start of every program that loads this file.
  if (!new RegExp('^[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+-]*$', 'u').test(name)) {
    reject(
      'table.name',
      "made of letters, digits, '_', '.', '+' and '-' to generate completions",
      name,
    );
  }
  return WRITERS[shell](name, functionNameFor(name), lookupsOf(root));
}

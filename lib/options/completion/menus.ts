// What a completion script needs to know, with each command's table as a numbered menu.
import type { Command } from '../command';
import { hasArgOf, spellingsOf } from '../entries';

export interface Offer {
  readonly word: string;
  readonly help: string;
}

export interface ValuedOption {
  readonly spellings: readonly string[];
  readonly hasArg: number;
  readonly isList: boolean;
  readonly choices: readonly string[];
}

export interface Menu {
  readonly options: readonly Offer[];
  /** Hidden ones too, since the word after one is its value all the same. */
  readonly valued: readonly ValuedOption[];
  readonly commands: readonly (Offer & { readonly menu: number })[];
  readonly stopsAtOperand: boolean;
}

/** On one line, with nothing that acts on a terminal. */
function offer(word: string, help = ''): Offer {
  // eslint-disable-next-line no-control-regex
  return { word, help: help.replace(/\x1b\[[\d;]*m/g, '').replace(/[\s\0-\x1f\x7f]+/g, ' ') };
}

function flatten(command: Command): Command[] {
  return [command, ...[...command.commands.values()].flatMap(flatten)];
}

export function menusOf(root: Command): Menu[] {
  const all = flatten(root);
  return all.map(({ table, entries, inherited, commands }) => ({
    options: [...entries, ...inherited]
      .filter(({ spec }) => !spec.hidden)
      .flatMap((entry) => spellingsOf(entry).map((word) => offer(word, entry.help))),
    valued: [...entries, ...inherited]
      .filter((entry) => hasArgOf(entry) > 0)
      .map((entry) => ({
        spellings: spellingsOf(entry),
        hasArg: hasArgOf(entry),
        isList: entry.spec.list === true,
        choices: entry.spec.choices ?? [],
      })),
    commands: [...commands].map(([word, inner]) => ({
      ...offer(word, inner.table.summary),
      menu: all.indexOf(inner),
    })),
    stopsAtOperand: table.order === 'posix',
  }));
}

// Finds the words in which a script spells out a name or path that contains "getopt".
import type { Word } from 'unbash';
import { destinationOf } from '../analysis/data-flow';
import { isPrinting } from '../analysis/resolved-command';
import { parentOf } from '../syntax/syntax-tree';
import type { CheckContext } from './check-context';

export interface GetoptWord {
  readonly word: Word;
  readonly values: readonly string[];
}

/** Whether the word is text for the user, as in `echo "try gnu-getopt"` or `die "no getopt"`. */
function isMessage(word: Word, context: CheckContext): boolean {
  const parent = parentOf(word);
  if (parent?.type !== 'Command' || parent.name === word) return false;
  if (isPrinting(context.values.invocationOf(parent)))
    return destinationOf(parent).end !== 'captured';
  return /\s/.test(word.value) && !word.value.includes('$(');
}

/** A word that only repeats a variable is left out, since the assignment is the place to fix. */
export function wordsOutsideMessages(context: CheckContext): GetoptWord[] {
  const words = context.nodes.filter(
    (node): node is Word => node.type === 'Word' && /getopt|\/\$/.test(node.text),
  );
  return words.flatMap((word) => {
    if (/^"?(\$\w+|\$\{.*\}|\$\(.*\)|`.*`)"?$/s.test(word.text) && !/\/\$/.test(word.text))
      return [];
    const values = context.values.of(word).filter((value) => value.includes('getopt'));
    return values.length > 0 && !isMessage(word, context) ? { word, values } : [];
  });
}

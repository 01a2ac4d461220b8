import { quoteForSh } from '../../quote-for-sh';
import { hasArgOf, spellingsOf } from '../entries';
import type { Entry } from '../entries';

const wordList = (words: readonly string[]): string => words.map(quoteForSh).join(' ');

/** The branch for `-o |` and `--output=|`. With no choices, bash falls back to file names. */
function valueBranch(entry: Entry): string[] {
  if (hasArgOf(entry) === 0) return [];
  const attached = entry.longs.map((name) => `--${name}=`);
  const patterns = entry.spec.optional ? attached : [...spellingsOf(entry), ...attached];
  if (patterns.length === 0) return [];
  return [
    `    ${patterns.map(quoteForSh).join('|')}) words=(${wordList(entry.spec.choices ?? [])}) ;;`,
  ];
}

/** Matches in a loop of its own, because `compgen -W` would expand the words. */
export function bashScript(name: string, entries: readonly Entry[]): string[] {
  return [
    `_complete_${name}() {`,
    '  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} word words=()',
    '  COMPREPLY=()',
    '  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do [[ $word == -- ]] && return; done',
    '  if [[ $current == = ]]; then previous+== current=',
    '  elif [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD-2]}=; fi',
    '  case $previous in',
    ...entries.flatMap(valueBranch),
    `    *) [[ $current == -* ]] && words=(${wordList(entries.flatMap(spellingsOf))}) ;;`,
    '  esac',
    '  for word in "${words[@]}"; do',
    '    printf -v word %q "$word"',
    '    [[ $word == "$current"* ]] && COMPREPLY+=("$word")',
    '  done',
    '  return 0',
    '}',
    `complete -o default -F _complete_${name} ${name}`,
  ];
}

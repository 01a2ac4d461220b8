// The shell functions that the bash and zsh scripts share. They never index an array, because bash
// counts from 0 and zsh from 1.
import { quoteForSh } from '../../sh/quote';
import type { Lookup } from './lookup-table';

const array = (words: readonly string[]): string => `(${words.map(quoteForSh).join(' ')})`;

function branchFor({ keys, numbers = {}, candidates }: Lookup, showsHelp: boolean): string {
  const code = Object.entries(numbers).map(([name, value]) => `${name}=${value}`);
  if (candidates) code.push(`candidates=${array(candidates.map(({ word }) => word))}`);
  if (candidates && showsHelp) code.push(`helps=${array(candidates.map(({ help }) => help))}`);
  return `  ${keys.map(quoteForSh).join(' | ')}) ${code.join(' ')} ;;\n`;
}

/**
 * Defines `${name}__analyze CURRENT EARLIER...`, which takes the unquoted words of the command line.
 * It sets `candidates`, `helps` and `wants_files` for the part of the current word after `head`.
 */
export function sharedFunctions(
  name: string,
  lookups: readonly Lookup[],
  showsHelp: boolean,
): string {
  return `${name}__lookup() {
  case "$command_id $1" in
${lookups.map((lookup) => branchFor(lookup, showsHelp)).join('')}  *) return 1 ;;
  esac
}

# Looks up a key in the current command, and then in its default command.
${name}__find() {
  until ${name}__lookup "$1"; do ${name}__lookup default || return 1; done
}

# Looks up the option in a word that starts with a dash. Sets head to the text before its argument.
${name}__read() {
  local at=1 typed=\${1%%=*} start=$command_id
  head='' takes=0
  [[ $1 == *=* ]] && head=$typed=
  if [[ $1 == --* ]]; then ${name}__find "$typed"; return 0; fi
  if ${name}__lookup single && ! { [[ $1 == -? ]] && ${name}__lookup "$1"; }; then
    ${name}__find "-$typed" && return 0
    command_id=$start
  fi
  head='' takes=0 is_cluster=1
  while ((at < \${#1} && takes == 0)); do
    ${name}__find "-\${1:$at:1}" || { ((at == 1)) && ${name}__lookup forwards && return 0; }
    at=$((at + 1))
  done
  ((at < \${#1})) && head=\${1:0:$at}
  return 0
}

${name}__analyze() {
  local current=$1 word command_id=0 outer ended='' takes=0 is_list=0 is_cluster='' count=0
  shift
  for word in \${1+"$@"}; do
    if ((takes == 1)); then takes=0
    elif [[ -z $ended && $word == -- ]]; then ended=1
    elif [[ -z $ended && $word == -?* ]] && ! { [[ $word == -[0-9.]* ]] && ${name}__lookup numbers; }; then
      ${name}__read "$word"
      [[ -z $head && $takes == 1 ]] || takes=0
    elif ((count > 0)) || ! ${name}__find "command $word"; then
      count=$((count + 1))
      ${name}__lookup stops && ended=1
    fi
  done
  head='' is_cluster='' outer=$command_id
  if ((takes == 0)) && [[ -z $ended && $current == -* ]]; then
    ${name}__read "$current"
    # With single-dash long options, a short option and its argument could also be a long name.
    if [[ -z $head ]] || { [[ -n $is_cluster ]] && ${name}__lookup single; }; then
      head='' command_id=$outer
      ${name}__lookup options
      return
    fi
    ((takes > 0)) || candidates=() wants_files=0
  elif ((takes == 0)); then
    ${name}__lookup "operand $count" || ${name}__lookup operand
    return
  fi
  if ((is_list && !wants_files)) && [[ \${current:\${#head}} == *,* ]]; then head=\${current%,*},; fi
}
`;
}

// Generates the completion script for bash.
import type { Lookup } from './lookup-table';
import { sharedFunctions } from './bash-zsh-common';

/** The script splits COMP_LINE itself, because only some versions split COMP_WORDS at `=` and `:`. */
export function bashScript(program: string, name: string, lookups: readonly Lookup[]): string {
  return `# shellcheck shell=bash disable=SC1003,SC1112,SC2016,SC2034,SC2088
${sharedFunctions(name, lookups, false)}
# Splits a line into its finished words and its last word, and records any quote that is still open.
${name}__split() {
  local rest=$1 char started=''
  finished=() last='' quote=''
  while [[ -n $rest ]]; do
    char=\${rest:0:1} rest=\${rest:1}
    if [[ $char == "$quote" ]]; then quote=''
    elif [[ $char == \\\\ && $quote != \\' ]]; then
      char=\${rest:0:1} rest=\${rest:1}
      [[ -n $quote && $char == [!\\"\\\\\\$\\\`] ]] && last=$last\\\\
      last=$last$char
    elif [[ -n $quote ]]; then last=$last$char
    elif [[ $char == [\\"\\'] ]]; then quote=$char
    elif [[ $char == ' ' || $char == $'\\t' ]]; then
      [[ -n $started ]] && finished[\${#finished[@]}]=$last
      last='' started=''
      continue
    else last=$last$char
    fi
    started=1
  done
}

# Adds a completion to COMPREPLY, escaped for the quote that is open.
${name}__reply() {
  local rest=$1 char reply=''
  while [[ -n $rest ]]; do
    char=\${rest:0:1} rest=\${rest:1}
    case $quote$char in
    \\'\\' | \\"!) char=$quote\\\\$char$quote ;;
    \\"[\\"\\\\\\$\\\`]) char=\\\\$char ;;
    [\\'\\"]?) ;;
    $'\\n') char="\\$'\\\\n'" ;;
    [[:cntrl:]\\ \\"\\'\\\\\\$\\\`!\\#\\&\\(\\)\\*\\;\\<\\>\\?\\[\\]^\\{\\|\\}\\~]) char=\\\\$char ;;
    esac
    reply=$reply$char
  done
  # Readline takes a quote at either end for the one that opens or closes the word.
  [[ -n $quote && $reply == "$quote"* ]] && reply=$quote$reply
  [[ -n $quote && $reply == *"$quote" ]] && reply=$reply$quote
  COMPREPLY[\${#COMPREPLY[@]}]=$reply
}

${name}() {
  local IFS=$' \\t\\n' line=\${COMP_LINE:0:$COMP_POINT} last quote kept head='' wants_files=0 candidate
  local -a finished candidates
  COMPREPLY=()
  # Readline replaces only $2, the end of the word.
  ${name}__split "\${line%"\${2-}"}"
  kept=$last
  ${name}__split "$line"
  ${name}__analyze "$last" "\${finished[@]:1}"
  for candidate in \${candidates[@]+"\${candidates[@]}"}; do
    candidate=$head$candidate
    [[ $candidate == "$last"* ]] && ${name}__reply "\${candidate:\${#kept}}"
  done
  # Turn off file name completion. Before bash 4, two replies with no common prefix have that effect.
  ((\${#COMPREPLY[@]} > 0 || wants_files)) || compopt +o default 2>/dev/null || COMPREPLY=('' ' ')
}
complete -o default -F ${name} ${program}
`;
}

// Generates the completion script for zsh.
import type { Lookup } from './lookup-table';
import { sharedFunctions } from './bash-zsh-common';

/** The script works both as a file on fpath and when it is sourced. */
export function zshScript(program: string, name: string, lookups: readonly Lookup[]): string {
  return `#compdef ${program}
${sharedFunctions(name, lookups, true)}
${name}() {
  local head='' wants_files=0 current=$PREFIX at widest=0
  local -a candidates helps lines expl
  [[ -n $compstate[quote] ]] || current=\${(Q)PREFIX}
  ${name}__analyze "$current" "\${(@Q)words[2,CURRENT-1]}"
  if [[ -z \${(j::)helps} || -n $head ]]; then
    _wanted values expl value compadd -p "$head" -a candidates && return
  else
    for at in "\${candidates[@]}"; do ((\${#at} > widest)) && widest=\${#at}; done
    for ((at = 1; at <= \${#candidates}; at++)); do
      lines+=("\${(r:widest:)candidates[at]}\${helps[at]:+  -- $helps[at]}")
    done
    _wanted values expl word compadd -l -d lines -a candidates && return
  fi
  ((wants_files)) || return 1
  if [[ $head == -*= ]]; then compset -P 1 '*='; else compset -p \${#head}; fi
  _files
}
compdef ${name} ${program}
if (($+compstate)); then ${name} "$@"; fi
`;
}

// Generates the completion script for zsh.
import type { Lookup } from './lookup-table';
import { walkFunctions } from './bash-zsh-common';

/** The script works both as a file on fpath and when it is sourced. */
export function zshScript(program: string, name: string, lookups: readonly Lookup[]): string {
  return `#compdef ${program}
${walkFunctions(name, lookups, true)}
${name}() {
  local head='' wants_files=0 current=$PREFIX at widest=0
  local -a offers helps lines expl
  [[ -n $compstate[quote] ]] || current=\${(Q)PREFIX}
  ${name}__walk "$current" "\${(@Q)words[2,CURRENT-1]}"
  if [[ -z \${(j::)helps} || -n $head ]]; then
    _wanted values expl value compadd -p "$head" -a offers && return
  else
    for at in "\${offers[@]}"; do ((\${#at} > widest)) && widest=\${#at}; done
    for ((at = 1; at <= \${#offers}; at++)); do
      lines+=("\${(r:widest:)offers[at]}\${helps[at]:+  -- $helps[at]}")
    done
    _wanted values expl word compadd -l -d lines -a offers && return
  fi
  ((wants_files)) || return 1
  if [[ $head == -*= ]]; then compset -P 1 '*='; else compset -p \${#head}; fi
  _files
}
compdef ${name} ${program}
if (($+compstate)); then ${name} "$@"; fi
`;
}

import type { Menu } from './menus';
import { walkFunctions } from './walk';

/** Works both as a file on fpath and when sourced. */
export function zshScript(program: string, name: string, menus: readonly Menu[]): string {
  return `#compdef ${program}
${walkFunctions(name, menus, true)}
${name}() {
  local head='' wants_files='' current=$PREFIX at widest=0
  local -a offers helps lines expl
  [[ -n $compstate[quote] ]] || current=\${(Q)PREFIX}
  ${name}__walk "$current" "\${(@Q)words[2,CURRENT-1]}"
  if [[ -n $wants_files ]]; then
    if [[ $head == --* ]]; then compset -P 1 '*='; else compset -p \${#head}; fi
    _files
  elif ((\${#helps} == 0)); then
    _wanted values expl value compadd -p "$head" -a offers
  else
    for at in "\${offers[@]}"; do ((\${#at} > widest)) && widest=\${#at}; done
    for ((at = 1; at <= \${#offers}; at++)); do
      lines+=("\${(r:widest:)offers[at]}\${helps[at]:+  -- $helps[at]}")
    done
    _wanted values expl word compadd -l -d lines -a offers
  fi
}
compdef ${name} ${program}
if (($+compstate)); then ${name} "$@"; fi
`;
}

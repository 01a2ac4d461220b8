// The part that bash and zsh share. It indexes no array, as they count differently, and it guards
// each array's expansion, as bash 3.2 under `set -u` refuses an empty one.
import { quoteForSh } from '../../sh/quote';
import type { Menu, Offer } from './menus';

const array = (words: readonly string[]): string => `(${words.map(quoteForSh).join(' ')})`;

/** A function that runs the branch for `$menu` and its argument. */
function lookUp(
  name: string,
  branches: readonly [menu: number, keys: readonly string[], code: string][],
  otherwise: string,
): string {
  const lines = branches.map(
    ([menu, keys, code]) =>
      `  ${keys.map((key) => quoteForSh(`${menu} ${key}`)).join(' | ')}) ${code} ;;\n`,
  );
  return `${name}() {\n  case "$menu $1" in\n${lines.join('')}  *) ${otherwise} ;;\n  esac\n}\n`;
}

function tableFunctions(name: string, menus: readonly Menu[], showsHelp: boolean): string {
  const offering = (offers: readonly Offer[]): string =>
    `offers=${array(offers.map(({ word }) => word))}${showsHelp ? ` helps=${array(offers.map(({ help }) => help))}` : ''}`;
  const each = (
    branchesOf: (menu: Menu) => [readonly string[], string][],
  ): [number, readonly string[], string][] =>
    menus.flatMap((menu, index) =>
      branchesOf(menu).map(([keys, code]): [number, readonly string[], string] => [
        index,
        keys,
        code,
      ]),
    );
  const lists = each(({ options, commands, stopsAtOperand }) => {
    const operands = commands.length > 0 ? offering(commands) : 'offers=() wants_files=1';
    return [
      [['options'], offering(options)],
      [['operands'], operands],
      [['order'], stopsAtOperand ? 'ended=1' : ':'],
    ];
  });
  const values = each(({ valued }) =>
    valued.map(({ spellings, hasArg, isList, choices }) => [
      spellings,
      `takes=${hasArg} is_list=${Number(isList)} choices=${array(choices)}`,
    ]),
  );
  const commands = each((menu) =>
    menu.commands.map(({ word, menu: inner }) => [[word], `menu=${inner}`]),
  );
  return (
    lookUp(`${name}__menu`, lists, ':') +
    lookUp(`${name}__option`, values, 'takes=0') +
    lookUp(`${name}__operand`, commands, `${name}__menu order`)
  );
}

/** `${name}__walk CURRENT EARLIER...` takes words without their quotes. It sets
 * `offers` and their `helps`, or else `wants_files`, for what follows `head` in the current word. */
export function walkFunctions(name: string, menus: readonly Menu[], showsHelp: boolean): string {
  return `${tableFunctions(name, menus, showsHelp)}
# Finds the option of a word with a dash, and the text before any value in that word.
${name}__read() {
  local at=1 typed=\${1%%=*} each found=''
  head='' takes=0
  if [[ $1 == --* ]]; then
    [[ $1 == *=* ]] && head=$typed=
    ${name}__menu options
    for each in \${offers[@]+"\${offers[@]}"}; do
      [[ $each == "$typed" ]] && found=$typed && break
      [[ $each == "$typed"* ]] && found=$found\${found:+ }$each
    done
    ${name}__option "\${found:-$typed}"
  else
    while ((at < \${#1} && takes == 0)); do
      ${name}__option "-\${1:$at:1}"
      at=$((at + 1))
    done
    ((at < \${#1})) && head=\${1:0:$at}
  fi
  return 0
}

${name}__walk() {
  local current=$1 word menu=0 ended='' takes=0 is_list=0
  local -a choices
  shift
  for word in \${1+"$@"}; do
    if ((takes == 1)); then takes=0
    elif [[ -n $ended || $word != -?* ]]; then ${name}__operand "$word"
    elif [[ $word == -- ]]; then ended=1
    else
      ${name}__read "$word"
      [[ -z $head && $takes == 1 ]] || takes=0
    fi
  done
  head=''
  if ((takes == 0)) && [[ -z $ended && $current == -* ]]; then
    ${name}__read "$current"
    [[ -n $head ]] || { ${name}__menu options; return; }
  elif ((takes == 0)); then
    ${name}__menu operands
    return
  fi
  offers=()${showsHelp ? ' helps=()' : ''}
  ((takes > 0)) || return 0
  offers=(\${choices[@]+"\${choices[@]}"})
  if ((\${#offers[@]} == 0)); then wants_files=1
  elif ((is_list)) && [[ \${current:\${#head}} == *,* ]]; then head=\${current%,*},
  fi
}
`;
}

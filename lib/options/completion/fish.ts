import type { Menu, Offer } from './menus';

const quote = (word: string): string => `'${word.replace(/[\\']/g, '\\$&')}'`;
const list = (words: readonly string[]): string => words.map((word) => ` ${quote(word)}`).join('');

/** fish reads offers as lines, with a tab before the help. */
const canOffer = (word: string): boolean => !/[\t\n]/.test(word);
const lines = (offers: readonly Offer[]): string =>
  list(offers.map(({ word, help }) => `${word}\t${help}`));

/** Not `switch`, whose cases are patterns even between quotes. */
function branch(menu: number, keys: readonly string[], code: string): string {
  return `    if contains -- "$menu $argv"${list(keys.map((key) => `${menu} ${key}`))}\n        ${code}; return\n    end\n`;
}

/** They set their caller's variables, which -S allows. */
function tableFunctions(name: string, menus: readonly Menu[]): string {
  const lists = menus.flatMap(({ options, commands, stopsAtOperand }, index) => [
    branch(index, ['options'], `set offers${lines(options)}`),
    branch(
      index,
      ['operands'],
      commands.length > 0 ? `set offers${lines(commands)}` : 'set wants_files 1',
    ),
    stopsAtOperand ? branch(index, ['order'], 'set ended 1') : '',
  ]);
  const values = menus.flatMap(({ valued }, index) =>
    valued.map(({ spellings, hasArg, isList, choices }) =>
      branch(
        index,
        spellings,
        `set takes ${hasArg}; set is_list ${Number(isList)}; set has_choices ${Number(choices.length > 0)}; set choices${list(choices.filter(canOffer))}`,
      ),
    ),
  );
  const commands = menus.flatMap((menu, index) =>
    menu.commands.map(({ word, menu: inner }) => branch(index, [word], `set menu ${inner}`)),
  );
  return `function ${name}__menu -S\n${lists.join('')}end
function ${name}__option -S\n${values.join('')}    set takes 0\nend
function ${name}__operand -S\n${commands.join('')}    ${name}__menu order\nend
`;
}

export function fishScript(program: string, name: string, menus: readonly Menu[]): string {
  return `${tableFunctions(name, menus)}
# Finds the option of a word with a dash, and the text before any value in that word.
function ${name}__read -S -a word
    set head ''
    set takes 0
    if string match -q -- '--*' $word
        set -l parts (string split -m 1 -- = $word)
        set -q parts[2]; and set head "$parts[1]="
        ${name}__menu options
        set -l found (string match -r -- '^'(string escape --style=regex -- $parts[1])'[^\\t]*' $offers)
        test (count $found) = 1; or set found $parts[1]
        ${name}__option $found
    else
        set -l at 2
        while test $at -le (string length -- $word) -a $takes = 0
            ${name}__option -(string sub -s $at -l 1 -- $word)
            set at (math $at + 1)
        end
        test $at -le (string length -- $word); and set head (string sub -l (math $at - 1) -- $word)
    end
end

# Prints the offers, or fails if file names are wanted.
function ${name}
    set -l menu 0; set -l takes 0; set -l ended 0; set -l wants_files 0
    set -l head; set -l offers; set -l is_list; set -l has_choices; set -l choices
    set -l current (commandline -ct | string unescape)
    for word in (commandline -opc)[2..-1]
        if test $takes = 1
            set takes 0
        else if test $ended = 1; or not string match -qr -- '^-.' $word
            ${name}__operand $word
        else if contains -- $word --
            set ended 1
        else
            ${name}__read $word
            test -z "$head" -a $takes = 1; or set takes 0
        end
    end
    set head ''
    set offers
    if test $takes = 0 -a $ended = 0; and string match -q -- '-*' "$current"
        ${name}__read "$current"
        set offers
        test -n "$head"; or ${name}__menu options
        test -n "$head"; or set takes 0
    else if test $takes = 0
        ${name}__menu operands
    end
    if test $takes != 0
        test $has_choices = 1; or return 1
        set -l items (string sub -s (math (string length -- "$head") + 1) -- "$current")
        test $is_list = 1; and set -a head (string match -r -- '^.*,' "$items")
        set offers (string join -- '' $head '')$choices
    end
    test $wants_files = 0; or return 1
    # Left to itself, fish would also match inside words and in their help.
    set -l start (string escape --style=regex -- "$current")
    set -q offers[1]; and string match -er -- "^$start" $offers
    return 0
end
complete -c ${program} -e
complete -c ${program} -n '${name} >/dev/null' -f -a '(${name})'
`;
}

// Generates the completion script for fish. It has the same logic as bash-zsh-common.ts. The -S flag
// lets its functions set their caller's variables.
import type { Lookup } from './lookup-table';

const quote = (word: string): string => `'${word.replace(/[\\']/g, '\\$&')}'`;
const list = (words: readonly string[]): string => words.map((word) => ` ${quote(word)}`).join('');

/** Uses `contains` rather than `switch`, whose cases are patterns even when they are quoted. */
function branchFor({ keys, numbers = {}, candidates }: Lookup): string {
  const code = Object.entries(numbers).map(([name, value]) => `set ${name} ${value}; `);
  // fish reads candidates as lines, with a tab before the help.
  const lines = candidates
    ?.filter(({ word }) => !/[\t\n]/.test(word))
    .map(({ word, help }) => (help === '' ? word : `${word}\t${help}`));
  if (lines) code.push(`set candidates${list(lines)}; `);
  return `    if contains -- "$command_id $argv"${list(keys)}\n        ${code.join('')}return 0\n    end\n`;
}

export function fishScript(program: string, name: string, lookups: readonly Lookup[]): string {
  return `function ${name}__lookup -S
${lookups.map(branchFor).join('')}    return 1
end

# Looks up a key in the current command, and then in its default command.
function ${name}__find -S
    while not ${name}__lookup "$argv"
        ${name}__lookup default; or return 1
    end
    return 0
end

# Looks up the option in a word that starts with a dash. Sets head to the text before its argument.
function ${name}__read -S -a word
    set -l start $command_id
    set -l parts (string split -m 1 -- = $word)
    set head ''
    set takes 0
    set -q parts[2]; and set head "$parts[1]="
    if string match -q -- '--*' $word
        ${name}__find $parts[1]
        return
    end
    if ${name}__lookup single; and not begin; string match -qr -- '^-.$' $word; and ${name}__lookup $word; end
        ${name}__find -$parts[1]; and return
        set command_id $start
    end
    set head ''
    set takes 0
    set is_cluster 1
    set -l at 2
    while test $at -le (string length -- $word) -a $takes = 0
        if not ${name}__find -(string sub -s $at -l 1 -- $word)
            test $at = 2; and ${name}__lookup forwards; and return
        end
        set at (math $at + 1)
    end
    test $at -le (string length -- $word); and set head (string sub -l (math $at - 1) -- $word)
end

# Prints the candidates, or fails if there is none and file names are wanted.
function ${name}
    set -l command_id 0; set -l takes 0; set -l ended 0; set -l wants_files 0; set -l count 0
    set -l head; set -l candidates; set -l is_list 0; set -l is_cluster 0
    set -l current (commandline -ct | string unescape)
    for word in (commandline -opc)[2..-1]
        if test $takes = 1
            set takes 0
        else if test $ended = 0; and contains -- $word --
            set ended 1
        else if test $ended = 0; and string match -qr -- '^-.' $word
            and not begin; string match -qr -- '^-[0-9.]' $word; and ${name}__lookup numbers; end
            ${name}__read $word
            test -z "$head" -a $takes = 1; or set takes 0
        else if test $count != 0; or not ${name}__find "command $word"
            set count (math $count + 1)
            ${name}__lookup stops; and set ended 1
        end
    end
    set head ''
    set is_cluster 0
    if test $takes = 0 -a $ended = 0; and string match -q -- '-*' "$current"
        set -l outer $command_id
        ${name}__read "$current"
        # With single-dash long options, a short option and its argument could also be a long name.
        if test -z "$head"; or begin; test $is_cluster = 1; and ${name}__lookup single; end
            set command_id $outer
            set takes 0
            ${name}__lookup options
        else if test $takes = 0
            return 0
        end
    else if test $takes = 0
        ${name}__lookup "operand $count"; or ${name}__lookup operand
    end
    if test $takes != 0
        set -l items (string sub -s (math (string length -- "$head") + 1) -- "$current")
        test $is_list = 1; and set -a head (string match -r -- '^.*,' "$items")
        set candidates (string join -- '' $head '')$candidates
    end
    # Filter by prefix here, because fish would also match inside words and in their descriptions.
    set -l start (string escape --style=regex -- "$current")
    set -q candidates[1]; and string match -er -- "^$start" $candidates; and return 0
    test $wants_files = 0
end
complete -c ${program} -e
complete -c ${program} -n '${name} >/dev/null' -f -a '(${name})'
`;
}

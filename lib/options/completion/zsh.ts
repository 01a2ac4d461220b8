import { quoteForSh } from '../../quote-for-sh';
import { hasArgOf, spellingsOf } from '../entries';
import type { Entry } from '../entries';

/** How `_arguments` marks where a value may stand, by `has_arg`. */
const AFTER_SHORT = ['', '+', '-'];
const AFTER_LONG = ['', '=', '=-'];

const escapeField = (text: string): string => text.replace(/[\\[\]:]/g, '\\$&');

function valueSpec(entry: Entry): string {
  const { value, choices, optional } = entry.spec;
  if (value === undefined) return '';
  // `_arguments` evaluates a list of choices, so they are quoted once more.
  const words = choices?.map(quoteForSh).join(' ').replaceAll(':', '\\:');
  return `${optional ? '::' : ':'}${escapeField(value)}:${choices ? `(${words})` : '_files'}`;
}

function optionSpecs(entry: Entry): string[] {
  return spellingsOf(entry).map((option) => {
    const mark = (option.startsWith('--') ? AFTER_LONG : AFTER_SHORT)[hasArgOf(entry)];
    return `*${escapeField(option)}${mark}[${escapeField(entry.help)}]${valueSpec(entry)}`;
  });
}

/** Works both as a file `_name` on fpath and when sourced. */
export function zshScript(name: string, entries: readonly Entry[]): string[] {
  return [
    `#compdef ${name}`,
    `_${name}() {`,
    '  _arguments -s -S : \\',
    ...entries.flatMap(optionSpecs).map((spec) => `    ${quoteForSh(spec)} \\`),
    "    '*:operand:_files'",
    '}',
    `if [[ $funcstack[1] == _${name} ]]; then _${name} "$@"; else compdef _${name} ${name}; fi`,
  ];
}

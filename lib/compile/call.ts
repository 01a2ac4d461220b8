// The getopt call that is to be compiled, from a command line or from a marker comment.
import { addLongOptions } from '../command/script-tables';
import { defineOptions } from '../options';
import type { LongOption } from '../types';
import { VERSION } from '../version';
import { Refusal } from './refusal';

export interface Call {
  /** Without one, messages name the script. */
  readonly name: string | undefined;
  readonly optstring: string;
  readonly longopts: readonly LongOption[];
  readonly allowsSingleDash: boolean;
  readonly isQuiet: boolean;
  readonly functionName: string;
  readonly variable: string;
}

/** The shell's own words, and the commands and variables that the function itself uses. */
const TAKEN =
  `alias break case cd command compgen continue coproc do done elif else esac eval exec exit
  export fi for foreach function if in local print printf readonly repeat return select set shift test then
  time times trap typeset unset until while _ BASH_VERSION IFS KSH_VERSION LC_ALL PATH POSIXLY_CORRECT
  ZSH_ARGZERO`.split(/\s+/);

function toIdentifier(text: string): string {
  if (!/^[A-Za-z_]\w*$/.test(text)) throw new Error('must be a name of letters, digits and _');
  if (TAKEN.includes(text)) throw new Error('the shell needs that name');
  return text;
}

const group = 'As getopt has them';
const conflicts = [
  'alternative',
  'longoptions',
  'name',
  'options',
  'quiet',
  'function',
  'variable',
];

export const cli = defineOptions({
  name: 'getopt-compile',
  version: VERSION,
  summary:
    'Prints a POSIX sh function that does what a call of getopt does, with no program to start.',
  operands: [{ name: 'script', optional: true, repeated: true, help: 'for --update or --check' }],
  options: {
    alternative: { short: 'a', group, help: 'also accept long options after a single dash' },
    longoptions: {
      short: 'l',
      group,
      value: 'names',
      help: 'the long options, such as all,file:,color::',
    },
    name: {
      short: 'n',
      group,
      value: 'name',
      help: "what starts each message; by default the script's name",
    },
    options: { short: 'o', group, value: 'optstring', help: 'the short options, such as af:c::' },
    quiet: { short: 'q', group, help: 'print no messages' },
    function: {
      value: 'name',
      check: toIdentifier,
      default: 'parse_options',
      help: "the function's name",
    },
    variable: {
      value: 'name',
      check: toIdentifier,
      default: 'parsed',
      help: 'where it leaves the result',
    },
    update: {
      conflicts: [...conflicts, 'check'],
      help: 'make the blocks in each script again, in place',
    },
    check: { conflicts, help: 'exit with 1 if a block in a script is stale' },
  },
});

export function callFrom({ options, operands }: ReturnType<typeof cli.main>): Call {
  if (operands.length > 0) {
    throw new Refusal(
      `extra operand '${operands[0]}': the function gets the parameters when it runs, and the optstring goes after -o`,
    );
  }
  const optstring = options.options.value;
  if (optstring === undefined)
    throw new Refusal("missing option '-o': give -o '' for no short options");
  const longopts: LongOption[] = [];
  if (!options.longoptions.all.every(({ value }) => addLongOptions(longopts, value))) {
    throw new Refusal('empty long option after -l or --long argument');
  }
  const [functionName, variable] = [options.function.value, options.variable.value];
  if (variable.startsWith(`${functionName}_`)) {
    throw new Refusal(
      `the variable '${variable}' starts with '${functionName}_', as the function's own do`,
    );
  }
  const [name, allowsSingleDash, isQuiet] = [
    options.name.value,
    options.alternative.given,
    options.quiet.given,
  ];
  return { name, optstring, longopts, allowsSingleDash, isQuiet, functionName, variable };
}

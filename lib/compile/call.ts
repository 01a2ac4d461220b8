// The getopt call that is to be compiled, from a command line or from a marker comment.
import { addLongOptions } from '../command/script-tables';
import { getopt_long } from '../getopt';
import { defineOptions } from '../options';
import type { LongOption } from '../types';
import { VERSION } from '../host/version';
import { CompileError } from './compile-error';

export interface FixedCall {
  /** Without one, messages name the script. */
  readonly name: string | undefined;
  readonly optstring: string;
  readonly longopts: readonly LongOption[];
  readonly allowsSingleDash: boolean;
  readonly isQuiet: boolean;
  readonly functionName: string;
  readonly variable: string;
}

/** Names that start so are left to the blocks. */
export const BLOCK_PREFIX = '_g_';

/** The shell's own words, and the commands that the engine uses. */
const COMMANDS =
  `alias break case cd command compgen continue coproc do done elif else emulate esac eval
  exec exit export fi for foreach function if in local print printf readonly repeat return select set
  shift shopt test then time times trap typeset unset until while _`.split(/\s+/);

/** Those that sh, bash, ksh or zsh gives a meaning, and so would change or refuse. */
const VARIABLES =
  `BASH BASHOPTS BASHPID CDPATH COLUMNS EGID ENV EUID FPATH FUNCNAME GID GROUPS HISTCMD HOME
  IFS KSH_VERSION LANG LINENO LINES OLDPWD OPTARG OPTERR OPTIND PATH PIPESTATUS POSIXLY_CORRECT PPID PS1
  PS2 PS3 PS4 PWD RANDOM SECONDS SHELLOPTS SHLVL SRANDOM TMOUT UID USERNAME ARGC aliases argv builtins
  cdpath commands dirstack fignore fpath funcstack functions galiases histchars history historywords
  jobdirs jobstates jobtexts keymaps mailpath manpath module_path modules nameddirs options parameters
  patchars path pipestatus prompt psvar reswords saliases signals status termcap terminfo userdirs
  usergroups watch widgets`.split(/\s+/);

const identifierOtherThan =
  (isTaken: (name: string) => boolean) =>
  (text: string): string => {
    if (!/^[A-Za-z_]\w*$/.test(text)) throw new Error('must be a name of letters, digits and _');
    if (COMMANDS.includes(text) || isTaken(text)) throw new Error('the shell needs that name');
    if (text.startsWith(BLOCK_PREFIX)) throw new Error('the block needs names that start so');
    return text;
  };

const group = 'As getopt has them';
const conflicts = [
  'alternative',
  'longoptions',
  'name',
  'options',
  'quiet',
  'shell',
  'function',
  'variable',
];

export const cli = defineOptions({
  name: 'getopt-compile',
  version: VERSION,
  summary:
    'Puts getopt into a script as plain sh: all of it with --embed, or one call of it as a function.',
  operands: [
    { name: 'script', optional: true, repeated: true, help: 'for --embed, --update or --check' },
  ],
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
    shell: { short: 's', group, value: 'shell', choices: ['sh', 'bash'], help: 'both quote alike' },
    function: {
      value: 'name',
      check: identifierOtherThan(() => false),
      default: 'parse_options',
      help: "the function's name",
    },
    variable: {
      value: 'name',
      check: identifierOtherThan(
        (name) => VARIABLES.includes(name) || /^(BASH|LC|ZSH|zsh)_/.test(name),
      ),
      default: 'parsed',
      help: 'where it leaves the result',
    },
    embed: {
      conflicts: [...conflicts, 'check', 'update', 'standalone'],
      help: 'add a function named getopt to each script; without a script, print it',
    },
    standalone: {
      conflicts: [...conflicts, 'check', 'update', 'force'],
      help: 'print a program to save as getopt',
    },
    force: { conflicts: [...conflicts, 'check'], help: 'go on where a script would be refused' },
    update: {
      conflicts: [...conflicts, 'check'],
      help: 'make the blocks in each script again, in place',
    },
    check: { conflicts, help: 'exit with 1 if a block in a script is stale or edited' },
  },
});

/** `--f` meant `--function` before there was a `--force`, and scripts may hold it. */
export function withOldAbbreviations(args: readonly string[]): string[] {
  const words = ['getopt-compile', ...args];
  const g = getopt_long(words, `-:${cli.optstring}`, cli.longopts, {
    offset: 0,
    posixlyCorrect: false,
  });
  while (g.getopt() !== -1) {
    if (g.error?.option !== '--f') continue;
    words[--g.optind] = words[g.optind].replace('--f', '--function');
  }
  return words.slice(1);
}

/** What cannot be kept exactly in a script, or done exactly by sh. */
function checkText({ optstring, longopts, name = '' }: FixedCall): void {
  if (optstring.includes('\x01'))
    throw new CompileError('getopt takes the short option \\x01 for an operand');
  const letter = [...optstring].find((each) => each > '\x7f');
  if (letter !== undefined) {
    throw new CompileError(
      `the short option '${letter}' is not ASCII: getopt reads each of its bytes as an option`,
    );
  }
  const garbled = [name, ...longopts.map((row) => row.name)].find((text) =>
    /[\0\ufffd\p{Cs}]/u.test(text),
  );
  if (garbled !== undefined)
    throw new CompileError(`'${garbled}' is not UTF-8 text, so it cannot be kept exactly`);
}

export function callFrom({ options, operands }: ReturnType<typeof cli.main>): FixedCall {
  if (operands.length > 0) {
    throw new CompileError(
      `extra operand '${operands[0]}': the function gets the parameters when it runs, and the optstring goes after -o`,
    );
  }
  const optstring = options.options.value;
  if (optstring === undefined)
    throw new CompileError("missing option '-o': give -o '' for no short options");
  const longopts: LongOption[] = [];
  if (!options.longoptions.all.every(({ value }) => addLongOptions(longopts, value))) {
    throw new CompileError('empty long option after -l or --long argument');
  }
  const [functionName, variable] = [options.function.value, options.variable.value];
  const [name, allowsSingleDash, isQuiet] = [
    options.name.value,
    options.alternative.given,
    options.quiet.given,
  ];
  const call = { name, optstring, longopts, allowsSingleDash, isQuiet, functionName, variable };
  checkText(call);
  return call;
}

/** Null for `--embed`. */
export function callInMarker(args: readonly string[]): FixedCall | null {
  const parsed = cli.parse({ args: withOldAbbreviations(args) });
  const { help, version, update, check, standalone, force, embed } = parsed.options;
  const stray = [help, version, update, check, standalone, force].find(({ given }) => given);
  if (stray !== undefined)
    throw new CompileError(`${stray.last!.option} does not belong in a marker`);
  if (parsed.errors.length > 0)
    throw new CompileError(parsed.errors[0].message.replace(/^.*?: /, ''));
  return embed.given && parsed.operands.length === 0 ? null : callFrom(parsed);
}

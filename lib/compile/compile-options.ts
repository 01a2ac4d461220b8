// The options and the help of getopt-compile.
import { expandReleasedAbbreviations } from '../host/flag-history';
import type { AddedFlags } from '../host/flag-history';
import { VERSION } from '../host/version';
import { defineOptions } from '../options';
import { checkFunctionName, checkVariableName } from './shell-names';

/** The flags that versions 0.3.0 and 0.5.0 added. Version 0.4.0 added none. */
export const ADDED_FLAGS: AddedFlags = [
  ['embed', 'force', 'shell', 'standalone'],
  ['lint', 'remove'],
];

const SYNOPSIS = `usage: getopt-compile --lint <path>...
       getopt-compile --embed [--force] [<script>...]
       getopt-compile --update [--force] <script>...
       getopt-compile --remove [--force] <script>...
       getopt-compile --check <script>...
       getopt-compile --standalone
       getopt-compile -o <optstring> [-l <names>] [<option>...]
`;

const MODES = ['lint', 'embed', 'update', 'remove', 'check', 'standalone'];
const CALL_OPTIONS = [
  'alternative',
  'longoptions',
  'name',
  'options',
  'quiet',
  'shell',
  'function',
  'variable',
];

const mode = (
  name: string,
  help: string,
): { group: string; conflicts: string[]; help: string } => ({
  group: 'Modes',
  conflicts: [...CALL_OPTIONS, ...MODES.filter((other) => other !== name)],
  help,
});

const group = 'With -o, print a function that performs one getopt call';

export const cli = defineOptions({
  name: 'getopt-compile',
  version: VERSION,
  summary:
    "Makes shell scripts that call util-linux's getopt portable, by adding a block of plain sh that defines a getopt function.",
  operands: [
    {
      name: 'script',
      optional: true,
      repeated: true,
      help: 'a shell script; a <path> may also be a directory to search',
    },
  ],
  options: {
    lint: mode('lint', 'report the scripts that will fail without util-linux'),
    embed: mode('embed', 'add the block to each script; with no script, print the block'),
    update: mode('update', 'regenerate the blocks in each script'),
    remove: mode('remove', 'remove the --embed block from each script'),
    check: mode('check', 'exit with status 1 if a block is stale or edited'),
    standalone: mode('standalone', 'print a complete getopt program for /bin/sh'),
    force: {
      conflicts: [...CALL_OPTIONS, 'lint', 'check', 'standalone'],
      help: 'change a script despite errors or an edited block',
    },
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
      help: "the program name in error messages (default: the script's name)",
    },
    options: { short: 'o', group, value: 'optstring', help: 'the short options, such as af:c::' },
    quiet: { short: 'q', group, help: 'print no error messages' },
    shell: {
      short: 's',
      group,
      value: 'shell',
      choices: ['sh', 'bash'],
      help: 'the shell to quote for, which does not change the output',
    },
    function: {
      group,
      value: 'name',
      check: checkFunctionName,
      default: 'parse_options',
      help: 'the name of the function',
    },
    variable: {
      group,
      value: 'name',
      check: checkVariableName,
      default: 'parsed',
      help: 'the variable that receives the result',
    },
  },
});

export type ParsedCommandLine = ReturnType<typeof cli.main>;

/** Spells out the abbreviations that a later flag made ambiguous, such as `--l` and `--f`. */
export const withFullFlags = (args: readonly string[]): readonly string[] =>
  expandReleasedAbbreviations(cli, args, ADDED_FLAGS);

/** Replaces the generated usage line, which cannot show that the modes exclude each other. */
export const withSynopsis = (help: string): string =>
  help.replace(/^usage: .*?\n(?=\n)/s, SYNOPSIS);

// Validates the names that `--function` and `--variable` give to generated code.

/** The generated code uses this prefix for its own function. */
export const RESERVED_PREFIX = '_g_';

/** The shell's reserved words, and the commands that the generated code uses. */
const COMMANDS =
  `alias break case cd command compgen continue coproc do done elif else emulate esac eval
  exec exit export fi for foreach function if in local print printf readonly repeat return select set
  shift shopt test then time times trap typeset unset until while _`.split(/\s+/);

/** The variables that sh, bash, ksh or zsh treats specially, and would change or refuse to set. */
const VARIABLES =
  `BASH BASHOPTS BASHPID CDPATH COLUMNS EGID ENV EUID FPATH FUNCNAME GID GROUPS HISTCMD HOME
  IFS KSH_VERSION LANG LINENO LINES OLDPWD OPTARG OPTERR OPTIND PATH PIPESTATUS POSIXLY_CORRECT PPID PS1
  PS2 PS3 PS4 PWD RANDOM SECONDS SHELLOPTS SHLVL SRANDOM TMOUT UID USERNAME ARGC aliases argv builtins
  cdpath commands dirstack fignore fpath funcstack functions galiases histchars history historywords
  jobdirs jobstates jobtexts keymaps mailpath manpath module_path modules nameddirs options parameters
  patchars path pipestatus prompt psvar reswords saliases signals status termcap terminfo userdirs
  usergroups watch widgets`.split(/\s+/);

const SPECIAL_NAME = 'the shell reserves that name';

export function checkFunctionName(name: string): string {
  if (!/^[A-Za-z_]\w*$/.test(name)) throw new Error('must be a name of letters, digits and _');
  if (COMMANDS.includes(name)) throw new Error(SPECIAL_NAME);
  if (name.startsWith(RESERVED_PREFIX))
    throw new Error(`the prefix ${RESERVED_PREFIX} is reserved`);
  return name;
}

export function checkVariableName(name: string): string {
  if (VARIABLES.includes(name) || /^(BASH|LC|ZSH|zsh)_/.test(name)) throw new Error(SPECIAL_NAME);
  return checkFunctionName(name);
}

// Decides whether a file is a script for a Bourne shell at all.
import { basename } from 'node:path';
import type { Command } from 'unbash';
import { BOURNE_SHELL } from '../analysis/resolved-command';
import type { ShellFile } from '../analysis/shell-file';
import { linesOf, withoutByteOrderMark } from '../syntax/script-text';
import { USE_STANDALONE, excerpt } from './diagnostic';
import type { Diagnostic } from './diagnostic';

/** Interpreters that pass the file to a Bourne shell, or only mark it as a file to be sourced. */
const WRAPPER = /^(bats|nix-shell|openrc-run|runscript|false)$/;

/** Programs that would read the script as code in their own language. */
export const OTHER_INTERPRETER =
  /^(t?csh|fish|pwsh|perl|raku|python|pypy|ruby|tclsh|wish|expect|node(js)?|deno|bun|php|lua(jit)?|guile|racket|sbcl|clisp|emacs|escript|swipl|ocaml|runghc|Rscript|octave|gnuplot|julia|java|scala|groovy|osascript|g?make|g?cc|[gc]\+\+|clang|tcc|rustc)[\d.]*$/;

/** Matches a placeholder for a build to fill in: `@BASH@`, `%%SHELL%%`, `{{ sh }}`, `${shell}`. */
const TEMPLATE = /[@%{$<]/;

const SHELL_FILE_NAME = /\.((a|ba|da|k|mk|z)?sh|bats)(\.in)?$/;

const OTHER_FILE_NAME =
  /^((GNU)?makefile|dockerfile|containerfile|justfile)(\..*)?$|\.(t?csh|fish|p[lmy]|rb|[cm]?[jt]s|ps1|bat|cmd|c|h|awk|tcl|php|lua|json|md|mk|ya?ml|toml|dockerfile)$/i;

const shebangOf = (firstLine: string): string | undefined =>
  /^#!(.*)/.exec(withoutByteOrderMark(firstLine))?.[1];

/** Lists the program names in a `#!` line, without `env` and its options and variables. */
function programsIn(shebang: string): string[] {
  const words = shebang
    .replace(/\s(-u|--unset|-C|--chdir)\s+\S+|\s-S/g, ' ')
    .trim()
    .split(/\s+/);
  return words.map((word) => basename(word)).filter((name) => !/^(env|-.*|.*=.*|)$/.test(name));
}

/** Returns the interpreter that a `#!` line names, or undefined if that is a Bourne shell. */
function otherInterpreter(shebang: string, secondLine = ''): string | undefined {
  if (TEMPLATE.test(shebang)) {
    const words = shebang.toLowerCase().split(/[^a-z]+/);
    return words.find((word) => OTHER_INTERPRETER.test(word) || word.endsWith('awk'));
  }
  const names = programsIn(/^#!\s*nix-shell.*\s-i\s+(\S+)/.exec(secondLine)?.[1] ?? shebang);
  if (OTHER_INTERPRETER.test(names[0])) return names[0];
  const isShell = WRAPPER.test(names[0]) || names.some((name) => BOURNE_SHELL.test(name));
  return isShell ? undefined : (names[0] ?? '');
}

/** Whether a file's `#!` line, or else its extension, marks it as a Bourne-family script. */
export function isShellScript(path: string, startOfText: string): boolean {
  const [firstLine, secondLine] = linesOf(startOfText);
  const shebang = shebangOf(firstLine);
  if (shebang === undefined) return SHELL_FILE_NAME.test(path);
  if (otherInterpreter(shebang, secondLine) !== undefined) return false;
  return !TEMPLATE.test(shebang) || /sh/i.test(shebang) || SHELL_FILE_NAME.test(path);
}

/** Recognizes lines of makefiles, Dockerfiles, YAML and batch files: `all: x`, `FROM debian`. */
function isOtherSyntax({ name, args }: Command): boolean {
  return /^(.+:|FROM|---|@echo)$/i.test(name?.text ?? '') || /^[:?+]?=$/.test(args[0]?.text ?? '');
}

/** A file with no `#!` line counts as a shell script unless its name or its text says otherwise. */
export function checkLanguage({ path, script }: ShellFile): Diagnostic | undefined {
  const at = (line: number, message: string): Diagnostic => ({
    path,
    line,
    code: 'not-shell',
    message,
  });
  const shebang = shebangOf(script.lines[0]);
  if (shebang !== undefined) {
    const other = otherInterpreter(shebang, script.lines[1]);
    if (other === undefined) return undefined;
    return at(
      0,
      `this is a script for ${excerpt(other)}, not for a Bourne shell; ${USE_STANDALONE}`,
    );
  }
  if (SHELL_FILE_NAME.test(path)) return undefined;
  const fix = `if it is one, add a #! line; otherwise ${USE_STANDALONE}`;
  if (OTHER_FILE_NAME.test(basename(path))) {
    return at(0, `the file name suggests that this is not a shell script; ${fix}`);
  }
  const other = script.nodes.find((node) => node.type === 'Command' && isOtherSyntax(node));
  const line = other ? script.lineOf(other) : script.firstErrorLine;
  return line === undefined
    ? undefined
    : at(line, `this does not look like a shell script; ${fix}`);
}

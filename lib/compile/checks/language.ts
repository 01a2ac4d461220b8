// Whether a file is a script for a Bourne shell at all.
import { basename } from 'node:path';
import type { Command } from 'unbash';
import { BYTE_ORDER_MARK } from '../syntax/parsed-script';
import type { ParsedScript } from '../syntax/parsed-script';
import { USE_STANDALONE } from './diagnostic';
import type { Diagnostic } from './diagnostic';

const BOURNE_SHELL =
  /^(r?(ba|k|z)|a|da|mk|lk|pdk|ok|lok|po|ya|hu|o|j|bo)?sh([\d.-]*|-static)(\.exe)?$/;

/** These give the file to a Bourne shell, or say only that it is to be sourced. */
const WRAPPER = /^(bats|nix-shell|openrc-run|runscript|false)$/;

/** Programs that would take the script for code of their own. */
export const OTHER_INTERPRETER =
  /^(t?csh|fish|pwsh|perl|raku|python|pypy|ruby|tclsh|wish|expect|node(js)?|deno|bun|php|lua(jit)?|guile|racket|sbcl|clisp|emacs|escript|swipl|ocaml|runghc|Rscript|octave|gnuplot|julia|java|scala|groovy|osascript|g?make|g?cc|[gc]\+\+|clang|tcc|rustc)[\d.]*$/;

/** `@BASH@`, `%%SHELL%%`, `{{ sh }}`, `${shell}` */
const TEMPLATE = /[@%{$<]/;

const OTHER_FILE =
  /^((GNU)?makefile|dockerfile|containerfile|justfile)(\..*)?$|\.(t?csh|fish|p[lmy]|rb|[cm]?[jt]s|ps1|bat|cmd|c|h|awk|tcl|php|lua|json|md|mk|ya?ml|toml|dockerfile)$/i;

/** The names in a `#!` line, past any `env` with its flags and variables. */
function programsIn(line: string): string[] {
  const words = line
    .replace(/\s(-u|--unset|-C|--chdir)\s+\S+|\s-S/g, ' ')
    .trim()
    .split(/\s+/);
  return words.map((word) => basename(word)).filter((name) => !/^(env|-.*|.*=.*|)$/.test(name));
}

/** `all: x`, `CC = cc`, `FROM debian`, `---` */
function isNoShell({ name, args }: Command): boolean {
  return /^(.+:|FROM|---|@echo)$/i.test(name?.text ?? '') || /^[:?+]?=$/.test(args[0]?.text ?? '');
}

/** What the `#!` line names, if that is no Bourne shell. */
function otherInterpreter(shebang: string, secondLine = ''): string | undefined {
  if (TEMPLATE.test(shebang)) {
    const words = shebang.toLowerCase().split(/[^a-z]+/);
    return words.find((word) => OTHER_INTERPRETER.test(word) || word.endsWith('awk'));
  }
  const names = programsIn(/^#!\s*nix-shell.*\s-i\s+(\S+)/.exec(secondLine)?.[1] ?? shebang);
  if (OTHER_INTERPRETER.test(names[0])) return names[0];
  return WRAPPER.test(names[0]) || names.some((name) => BOURNE_SHELL.test(name))
    ? undefined
    : (names[0] ?? '');
}

/** A file with no `#!` line is run by sh, or sourced, unless its name or its text says otherwise. */
export function checkLanguage(path: string, source: ParsedScript): Diagnostic | undefined {
  const shebang = /^#!(.*)/.exec(source.lines[0].replace(BYTE_ORDER_MARK, ''))?.[1];
  const diagnostic = (index: number, text: string): Diagnostic => ({ index, text, breaks: true });
  if (shebang !== undefined) {
    const other = otherInterpreter(shebang, source.lines[1]);
    if (other === undefined) return undefined;
    return diagnostic(
      0,
      `this is not a script for a Bourne shell, but for '${other}'; ${USE_STANDALONE}`,
    );
  }
  const remedy = `if it is one, give it a #! line, or else ${USE_STANDALONE}`;
  if (OTHER_FILE.test(basename(path))) {
    return diagnostic(0, `by its name this is no shell script; ${remedy}`);
  }
  const odd = source.nodes.find((node) => node.type === 'Command' && isNoShell(node));
  const index = odd ? source.lineOf(odd) : /\.[zk]sh$/.test(path) ? undefined : source.firstError;
  return index === undefined
    ? undefined
    : diagnostic(index, `this does not read as a shell script; ${remedy}`);
}

// Where the function getopt goes in a script, and which scripts and calls it cannot serve.
import type { CodeLine } from './code-lines';
import { Refusal } from './refusal';

const BOURNE_SHELL =
  /^(r?(ba|k|z)|a|da|mk|lk|pdk|ok|lok|po|ya|hu|o|j|bo)?sh([\d.-]*|-static)(\.exe)?$/;
const OTHER_LANGUAGE =
  /\.(t?csh|fish|p[lmy]|rb|[cm]?[jt]s|ps1|bat|cmd|c|h|awk|tcl|php|lua|json|md)$/i;

const DEFINITION = /(^|[;&|({]|\b(then|else|do))\s*(function\s+getopt(?![^\s({])|getopt\s*\(\s*\))/;
const CALL_OF_A_PROGRAM =
  /(?:\/getopt|\b(?:command(?: -p)?|exec|xargs|busybox|env(?:\s+(?:-\S+|\w+=\S*))*)\s+getopt)(?![\w./-])/;

/** The program of a `#!` line, past any `env` with its flags and variables. */
function interpreterIn(line: string): string | undefined {
  const words = /^\ufeff?#!(.*)/.exec(line)?.[1].trim().split(/\s+/);
  const names = words?.map((word) => word.replace(/^-S/, '').replace(/^[^=]*\//, ''));
  return names && (names.find((name) => !/^(env|busybox|-.*|.*=.*|)$/.test(name)) ?? '');
}

/** A file with no `#!` line is run by sh, or sourced, unless its name says otherwise. */
export function checkIsBourne(path: string, [first]: readonly string[]): void {
  const interpreter = interpreterIn(first);
  const language = interpreter ?? OTHER_LANGUAGE.exec(path)?.[0] ?? 'sh';
  if (BOURNE_SHELL.test(language)) return;
  throw new Refusal(`this is not a script for a Bourne shell, but for '${language}'`, 0);
}

export function checkHasNoGetopt(lines: readonly CodeLine[]): void {
  const index = lines.findIndex(({ place, code }) => place === 'code' && DEFINITION.test(code));
  if (index !== -1) throw new Refusal('the script defines a getopt of its own here', index);
}

/** Below the `#!` line and the comments that follow it. */
export function indexForBlock(lines: readonly string[]): number {
  const isComment = (line: string): boolean => /^\ufeff?[ \t]*#/.test(line);
  const code = lines.findIndex((line) => !isComment(line) && line.trim() !== '');
  return lines.slice(0, code === -1 ? undefined : code).findLastIndex(isComment) + 1;
}

/** The lines that name a program, which no function can stand in for, each with those words. */
export function callsOfPrograms(lines: readonly CodeLine[]): [index: number, call: string][] {
  return lines.flatMap(({ code }, index) => {
    const found = CALL_OF_A_PROGRAM.exec(code);
    if (found === null) return [];
    const folder = code
      .slice(0, found.index)
      .split(/[^\w./${}-]/)
      .at(-1)!;
    return [[index, found[0].startsWith('/') ? folder + found[0] : found[0]]];
  });
}

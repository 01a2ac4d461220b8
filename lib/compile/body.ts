// Generates the lines between a block's markers, and the standalone program.
import { VERSION } from '../host/version';
import { ENGINE_PATH, commentedEngineLines } from '../sh/engine';
import { quoteForSh } from '../sh/quote';
import type { FixedCall } from './call';
import { RESERVED_PREFIX } from './shell-names';

const ORIGIN = [
  `# getopt(1) with long options for macOS and the BSDs, from getopt-long ${VERSION}.`,
  `# Use it under any licence. The fully commented source is ${ENGINE_PATH} in that package.`,
];
const HEADER = [...ORIGIN, '# Do not edit. To update, run: getopt-compile --update SCRIPT'];

const SHELLCHECK_DIRECTIVE = '# shellcheck disable=';

/** shellcheck's codes for a missing `#!` line, since a block for one call is often a whole file. */
const NO_SHEBANG = 'SC2148';
const UNUSED_RESULT = 'SC2034';
const TEXT_LIKE_CODE = 'SC1003,SC1078,SC1079,SC1111,SC1112,SC2016,SC2088,SC2089';

/**
 * Quotes text with single quotes, which no multibyte locale misreads. Each further line starts
 * with a quote, so that it is never indented or taken for a marker.
 */
function literal(text: string): string {
  return quoteForSh(text).replace(/[\n\r]/g, "$&''");
}

function functionFor(call: FixedCall): string[] {
  const { functionName, variable, name, optstring, longopts } = call;
  // The engine gets another name, because the script may also want the system's getopt.
  const engine = `${RESERVED_PREFIX}getopt`;
  const words = [
    engine,
    ...(call.allowsSingleDash ? ['-a'] : []),
    ...(call.isQuiet ? ['-q'] : []),
    // Inside a zsh function, $0 is the name of the function.
    `-n ${name === undefined ? '"${ZSH_ARGZERO-$0}"' : literal(name)}`,
    `-o ${literal(optstring)}`,
    `-l ${literal(longopts.map((entry) => entry.name + ':'.repeat(entry.has_arg)).join())}`,
  ];
  return [
    ...commentedEngineLines(engine),
    `${SHELLCHECK_DIRECTIVE}${UNUSED_RESULT},${TEXT_LIKE_CODE}`,
    `${functionName}() {`,
    `\t${variable}=$(`,
    // posh treats an empty "$@" as an unset variable.
    '\t\tset +u',
    '\t\tunset GETOPT_COMPATIBLE',
    // The || makes the call a condition, so that no ERR trap can add to its output.
    `\t\t${words.join(' ')} -- "$@" || exit`,
    '\t) || return',
    '}',
  ];
}

/**
 * Merges the directives inside the function into one above it, which is easier to read past. That
 * is safe only between braces: above a script's first command, a directive covers the whole script.
 */
function withMergedDirectives(lines: readonly string[]): string[] {
  const isInner = (line: string): boolean => line.includes(`\t${SHELLCHECK_DIRECTIVE}`);
  const codes = new Set(lines.filter(isInner).flatMap((line) => line.match(/SC\d+/g) ?? []));
  return [
    SHELLCHECK_DIRECTIVE + [...codes].sort().join(),
    ...lines.filter((line) => !isInner(line)),
  ];
}

/** Returns the body of a block for one call or, given null, of an `--embed` block. */
export function bodyFor(call: FixedCall | null): string[] {
  if (call === null) return [...HEADER, ...withMergedDirectives(commentedEngineLines())];
  const lines = [...HEADER, SHELLCHECK_DIRECTIVE + NO_SHEBANG, ...functionFor(call)];
  return lines.flatMap((line) => line.split('\n'));
}

export function standaloneProgram(): string {
  return ['#!/bin/sh', ...ORIGIN, ...commentedEngineLines(), 'getopt "$@"', ''].join('\n');
}

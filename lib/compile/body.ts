// The lines between a block's markers.
import { VERSION } from '../host/version';
import { engineLines } from '../sh/engine';
import { quoteForSh } from '../sh/quote';
import { RESERVED_PREFIX } from './shell-names';
import type { FixedCall } from './call';

const NOTICE = [
  `# getopt(1) in plain sh, from getopt-long ${VERSION}. Free of conditions: yours under any licence.`,
  '# Do not edit it. To renew it, run: getopt-compile --update SCRIPT',
];

/**
 * In single quotes, which no multibyte locale misreads. Its further lines start with a quote, so
 * that none can pass for a marker, or be indented.
 */
function literal(text: string): string {
  return quoteForSh(text).replace(/[\n\r]/g, "$&''");
}

/** Such a block is often a file of its own. */
const NO_SHEBANG = 'SC2148';
const UNUSED_RESULT = 'SC2034';
const TEXT_LIKE_CODE = 'SC1003,SC1078,SC1079,SC1111,SC1112,SC2016,SC2088,SC2089';

function parserFor(call: FixedCall): string[] {
  const { functionName, variable, name, optstring, longopts } = call;
  // Under another name, since the script may want the system's getopt too.
  const engine = `${RESERVED_PREFIX}getopt`;
  const words = [
    engine,
    ...(call.allowsSingleDash ? ['-a'] : []),
    ...(call.isQuiet ? ['-q'] : []),
    // In a function of zsh, $0 is the function.
    `-n ${name === undefined ? '"${ZSH_ARGZERO-$0}"' : literal(name)}`,
    `-o ${literal(optstring)}`,
    `-l ${literal(longopts.map((row) => row.name + ':'.repeat(row.has_arg)).join())}`,
  ];
  return [
    ...engineLines(engine),
    `# shellcheck disable=${UNUSED_RESULT},${TEXT_LIKE_CODE}`,
    `${functionName}() {`,
    `\t${variable}=$(`,
    // posh takes an empty "$@" for an unset variable.
    '\t\tset +u',
    '\t\tunset GETOPT_COMPATIBLE',
    // In a condition, where no ERR trap can add to the result.
    `\t\t${words.join(' ')} -- "$@" || exit`,
    '\t) || return',
    '}',
  ];
}

/** A parser for the call or, without one, the function `getopt`. */
export function bodyFor(call: FixedCall | null): string[] {
  if (call === null) return [...NOTICE, ...engineLines()];
  return [...NOTICE, `# shellcheck disable=${NO_SHEBANG}`, ...parserFor(call)]
    .join('\n')
    .split('\n');
}

export function standaloneProgram(): string {
  return ['#!/bin/sh', NOTICE[0], ...engineLines(), 'getopt "$@"', ''].join('\n');
}

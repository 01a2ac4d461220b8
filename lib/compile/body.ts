// The lines between a block's markers.
import { engineLines } from '../sh/engine';
import { quoteForSh } from '../sh/quote';
import type { Call } from './call';

/**
 * In single quotes, which no multibyte locale misreads. Its further lines start with a quote, so
 * that none can pass for a marker, or be indented.
 */
function literal(text: string): string {
  return quoteForSh(text).replace(/[\n\r]/g, "$&''");
}

/** Such a block is often a file of its own, with no `#!` line. */
const FOR_SH = '# shellcheck shell=sh';

const UNUSED_RESULT = 'SC2034';
const TEXT_LIKE_CODE = 'SC1003,SC1078,SC1079,SC1111,SC1112,SC2016,SC2088,SC2089';

function parserFor(call: Call): string[] {
  const { functionName, variable, name, optstring, longopts } = call;
  const names = longopts.map((row) => `${row.name}${':'.repeat(row.has_arg)},`).join('');
  // In a function of zsh, $0 is the function.
  const program = name === undefined ? '${ZSH_ARGZERO-$0}' : literal(name);
  const flags = `_g_quiet=${call.isQuiet ? ':' : "''"} _g_a=${call.allowsSingleDash ? 'a' : "''"}`;
  const isPlain = /^[\w:,.+-]*$/.test(`${optstring}${names}${name ?? ''}`);
  return [
    `# shellcheck disable=${UNUSED_RESULT}${isPlain ? '' : `,${TEXT_LIKE_CODE}`}`,
    `${functionName}() {`,
    '\tcase ${ZSH_VERSION-} in ?*) emulate -LR sh +o multibyte ;; esac',
    '\t_g_begin',
    `\t_g_name=${program} ${flags} _g_spec=${literal(optstring)} _g_longs=${literal(names)}`,
    '\t_g_parse "$@"',
    `\t${variable}=$_g_out`,
    '\t_g_end',
    '}',
  ];
}

/** A parser for the call or, without one, the function `getopt`. */
export function bodyFor(call: Call | null): string[] {
  if (call === null) return engineLines('whole');
  const scanner = engineLines(call.allowsSingleDash ? 'longOnlyScanner' : 'scanner');
  return [FOR_SH, ...scanner, ...parserFor(call)].join('\n').split('\n');
}

export function standaloneProgram(): string {
  return [
    '#!/bin/sh',
    '# getopt(1) in plain sh, from getopt-long',
    ...engineLines('program'),
    'getopt "$@"',
    '',
  ].join('\n');
}

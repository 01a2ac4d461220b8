// Assembles bin/getopt: one file that both sh and Node can run, so it works through any link or shim.
import { HELP } from '../../lib/command/help';
import { codeLinesOf, engineLines } from '../../lib/sh/engine';
import { quoteForSh } from '../../lib/sh/quote';

/**
 * Node reads these lines as two strings, a line comment and the start of a block comment. sh runs
 * them: it turns off the options that bash may inherit through SHELLOPTS, and turns on -f so that
 * it does not expand the `/*`.
 */
const OPENING = ['#!/bin/sh', "':' //; _inherited_options=$-; set -f +aeuvx", "':' /*"];

/** Returns the text of the file. The sh code exits before sh reaches `javaScript`. */
export function commandFile(javaScript: string): string {
  const sh = [
    ...engineLines(),
    `_getopt_help=${quoteForSh(HELP.trimEnd())}`,
    ...codeLinesOf('lib/command/launcher.sh'),
  ].join('\n');
  if (sh.includes('*/')) throw new Error("the sh code contains */, which would end Node's comment");
  return [...OPENING, sh, '*/', javaScript].join('\n');
}

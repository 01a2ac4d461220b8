// bin/getopt is one file that sh and Node can both run, so it works through any link or shim.
import { HELP } from '../../lib/command/help';
import { codeLinesOf, engineLines } from '../../lib/sh/engine';
import { quoteForSh } from '../../lib/sh/quote';

/** To Node these are two strings and the start of a comment. With -f, sh expands nothing in them. */
const OPENING = ['#!/bin/sh', "':' //; set -f", "':' /*"];

/** sh exits before it reads `program`. */
export function commandFile(program: string): string {
  const sh = [
    ...engineLines(),
    `_getopt_help=${quoteForSh(HELP.trimEnd())}`,
    ...codeLinesOf('lib/command/launcher.sh'),
  ].join('\n');
  if (sh.includes('*/')) throw new Error("the sh code holds */, which would end Node's comment");
  return [...OPENING, sh, '*/', program].join('\n');
}

// What to do about the usual reasons why a real getopt.c does not build, or defines nothing.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

export const REENTRANT =
  'if it keeps its state in a struct, wrap it in a shim: see "A reentrant parser" in docs/conformance.md';

const stubFor = (header: string): string =>
  `make an empty one, as with: mkdir -p ${posix.dirname(`stubs/${header}`)} && touch stubs/${header}; then add -I stubs`;

/** `said` is the compiler's or the linker's. */
export function remedyForError(said: string): string | undefined {
  const header = /error: '?([\w./-]+)(?:: No such file|' file not found)/.exec(said)?.[1];
  if (header) return `add -I with the folder that holds ${header}, or ${stubFor(header)}`;
  const symbol = /undefined reference to .([\w:]+)/.exec(said)?.[1];
  if (symbol)
    return `add the file that defines ${symbol} with --source or its library to LDFLAGS, or define it away with -D`;
  if (said.includes('too few arguments') && said.includes('bindings.h')) return REENTRANT;
  if (
    /(conflicting types for|redefinition of) .(struct )?(getopt\w*|option|opt[a-z]+)/.test(said)
  ) {
    return "it clashes with the system's getopt; give its own header with --source, or hide the system's with -D _GETOPT_CORE_H -D _GETOPT_EXT_H";
  }
  const name =
    /unknown type name .(\w+)|undeclared identifier .(\w+)|(\w+). undeclared|declaration of function .(\w+)/
      .exec(said)
      ?.slice(1)
      .find(Boolean);
  return name && `give the header that declares ${name} with --source, or define it with -D`;
}

/** The conditions that stand open where a line starts to define some getopt. */
function conditionsAround(path: string): string[] {
  const open: string[] = [];
  for (const [index, line] of readFileSync(path, 'latin1').split(/\r?\n/).entries()) {
    if (/^\s*#\s*endif/.test(line)) open.pop();
    else if (/^\s*#\s*if/.test(line)) open.push(`'${line.trim()}' (${path}:${index + 1})`);
    else if (/^(\w[\w\s*]*)?getopt(_long)?\s*\([^;]*$/.test(line) && open.length > 0) return open;
  }
  return [];
}

export function remedyForNothing(paths: readonly string[], symbols: readonly string[]): string {
  const conditions = paths.flatMap(conditionsAround).join(' and ');
  if (conditions.includes('ELIDE_CODE')) {
    return `it leaves itself out where it sees glibc's gnu-versions.h; ${stubFor('gnu-versions.h')}`;
  }
  if (conditions) return `its code stands under ${conditions}; make that true with -D`;
  return symbols.length > 0
    ? `if its names are others, see --prefix or -D NAME=getopt; ${REENTRANT}`
    : 'it compiles to nothing; see its #if lines, and -D';
}

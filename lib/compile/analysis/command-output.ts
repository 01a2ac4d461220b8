// What a command prints, for the few commands whose output the checks follow.
import { posix } from 'node:path';
import { flagsOf } from './resolved-command';
import type { Invocation } from './resolved-command';
import {
  GETOPT_HELP,
  GETOPT_LOOKUP,
  GETOPT_VERSION,
  MEASURED,
  OWN_DIRECTORY,
  OWN_NAME,
  UNKNOWN,
  isLiteral,
  isOwnFile,
} from './placeholders';

const SILENT = /^(\[|:|cd|exit|export|false|hash|local|popd|pushd|return|shift|test|true|unset)$/;

export function directoryOf(path: string): string {
  if (isOwnFile(path)) return OWN_DIRECTORY;
  if (path.endsWith(OWN_DIRECTORY)) return `${path}/..`;
  return isLiteral(posix.basename(path)) ? posix.dirname(path) : UNKNOWN;
}

export const fileNameOf = (path: string): string =>
  isOwnFile(path) ? OWN_NAME : posix.basename(path);

/** Whether a command name runs the getopt function, once the function is defined. */
export const namesFunction = (name: string): boolean => name === 'getopt' || name === GETOPT_LOOKUP;

/**
 * Classifies a command that looks up another command by name. A `shell` lookup finds functions,
 * and a `path` lookup finds only files.
 */
export function lookupKindOf(invocation: Invocation): 'shell' | 'path' | undefined {
  switch (invocation.program) {
    case 'which':
    case 'whereis':
      return 'path';
    case 'type':
      return flagsOf(invocation).includes('P') ? 'path' : 'shell';
    case 'whence':
      return flagsOf(invocation).includes('p') ? 'path' : 'shell';
    case 'command':
      return /v/i.test(flagsOf(invocation)) ? 'shell' : undefined;
    case 'hash':
      return 'shell';
    default:
      return undefined;
  }
}

/** Returns the placeholder for the text that a `--version` or `--help` call of getopt prints. */
export function probeOutputOf({ name, args }: Invocation): string | undefined {
  if (!name?.values.some(namesFunction)) return undefined;
  const flag = args.at(0)?.value ?? '';
  if (/^(-V|--v\w*)$/.test(flag)) return GETOPT_VERSION;
  return /^(-h|--h\w*)$/.test(flag) ? GETOPT_HELP : undefined;
}

/** Whether a program prints line numbers, offsets or sizes that it finds in its input. */
function printsPositions(invocation: Invocation): boolean {
  const { program, args } = invocation;
  const hasArgumentLike = (pattern: RegExp): boolean =>
    args.some(({ value }) => pattern.test(value));
  if (program.endsWith('grep')) return hasArgumentLike(/^-(\w*[bn]|-line-number|-byte-offset)/);
  if (program.endsWith('awk')) return hasArgumentLike(/print.*NR/s);
  if (program.endsWith('sed')) return hasArgumentLike(/[/${;]\s*=\s*($|[;}])/);
  return program === 'wc' || program === 'stat';
}

/** Returns the possible outputs of a program. `inputs` are the files redirected to its input. */
export function outputOfProgram(invocation: Invocation, inputs: readonly string[]): string[] {
  const { program, args } = invocation;
  if (SILENT.test(program)) return [];
  const operands = args.filter(({ value }) => !value.startsWith('-'));
  const first = operands.at(0)?.values ?? [UNKNOWN];
  const lookupKind = lookupKindOf(invocation);
  if (lookupKind !== undefined) {
    return operands
      .flatMap(({ values }) => values)
      .map((name) => {
        if (isOwnFile(name)) return name;
        return name === 'getopt' && lookupKind === 'shell' ? GETOPT_LOOKUP : `${UNKNOWN}/${name}`;
      });
  }
  const probeOutput = probeOutputOf(invocation);
  if (probeOutput !== undefined) return [probeOutput];
  if (program === 'dirname') return first.map(directoryOf);
  if (program === 'basename') return operands.length > 1 ? [UNKNOWN] : first.map(fileNameOf);
  if (/^(g?readlink|g?realpath|cygpath|echo)$/.test(program) && operands.length === 1) {
    return [...first];
  }
  if (program === 'printf' && operands.length === 2 && /^%s(\\n)?$/.test(operands[0].value)) {
    return [...operands[1].values];
  }
  const values = [...inputs, ...args.flatMap((each) => each.values)];
  if (program === 'expr' && values.includes(MEASURED)) return [MEASURED];
  return values.some(isOwnFile) && printsPositions(invocation) ? [MEASURED] : [UNKNOWN];
}

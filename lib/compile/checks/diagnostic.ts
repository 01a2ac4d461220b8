// A problem that a check found, with the permanent code that identifies its kind.
import { fromByteString } from '../syntax/script-text';

/**
 * The severity of each code. Users put codes in their scripts, so never rename or remove one.
 * An error is proven, and makes `--embed` refuse. A warning could be neither proven nor ruled out.
 */
export const SEVERITIES = {
  'missing-block': 'error',
  'unknown-call-form': 'warning',
  'stale-block': 'warning',
  'edited-block': 'warning',
  'invalid-script': 'error',
  'not-shell': 'error',
  'other-language': 'error',
  'reads-itself': 'error',
  'may-read-itself': 'warning',
  'defines-getopt': 'error',
  'reserved-variable': 'error',
  'overrides-builtin': 'warning',
  'needs-path': 'error',
  'may-need-path': 'warning',
  'platform-workaround': 'warning',
  'bypasses-function': 'warning',
  'indirect-call': 'warning',
  'call-before-block': 'warning',
  'version-probe': 'warning',
  'not-exported': 'warning',
  'unrecognized-use': 'warning',
  'unparsed-code': 'warning',
  'analysis-limit': 'warning',
} as const;

export type Code = keyof typeof SEVERITIES;

export interface Problem {
  readonly code: Code;
  /** Gives the reason, and ends with the fix. */
  readonly message: string;
}

export interface Diagnostic extends Problem {
  readonly path: string;
  /** Zero-based line number in the file. */
  readonly line: number;
}

export const USE_STANDALONE = "put the output of 'getopt-compile --standalone' on PATH instead";

const MAX_EXCERPT_LENGTH = 60;

export const isError = ({ code }: Problem): boolean => SEVERITIES[code] === 'error';

/** Quotes a piece of a script for a message, on one line. */
export function excerpt(code: string): string {
  const text = fromByteString(code).replace(/\s+/g, ' ');
  const unquoted = text.replace(/^(["'])([^"']*)\1$/, '$2');
  const isLong = unquoted.length > MAX_EXCERPT_LENGTH;
  return `'${isLong ? `...${unquoted.slice(-MAX_EXCERPT_LENGTH)}` : unquoted}'`;
}

/** Formats a diagnostic as compilers do, so that editors can jump to it. */
export function formatDiagnostic(
  { path, line, code, message }: Diagnostic,
  severity: 'error' | 'warning' = SEVERITIES[code],
): string {
  return `${path}:${line + 1}: ${severity}: ${message} [${code}]`;
}

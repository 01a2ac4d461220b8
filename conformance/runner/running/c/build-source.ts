// Builds the files given with --source, applying automatic fixes until the build succeeds.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../../support/errors';
import { joinWithAnd } from '../../support/phrasing';
import { ToolError } from '../toolchain';
import { buildAdapter, isHeader } from './build-adapter';
import type { Build, Sources } from './build-adapter';
import { NoFunctionError, adviceFor } from './build-errors';
import { fixesForGuards, fixesForOutput } from './build-fixes';
import type { BuildFix } from './build-fixes';
import { languageOf } from './compiler';

const MAX_FIXES = 12;
const MAX_ERROR_LINES = 25;

interface Attempt {
  readonly fixes: readonly BuildFix[];
  readonly result: Build | ToolError | NoFunctionError;
}

function attempt(sources: Sources, fixes: readonly BuildFix[]): Attempt {
  try {
    return { fixes, result: buildAdapter(sources, fixes) };
  } catch (error) {
    const mayBeFixable = error instanceof ToolError || error instanceof NoFunctionError;
    if (mayBeFixable) return { fixes, result: error };
    throw error;
  }
}

/** Returns the messages without their locations, which may be temporary files. */
function errorsOf({ result }: Attempt): string[] {
  if (!(result instanceof ToolError)) return [];
  return result.message.match(/(error:|undefined reference to) .*/g) ?? [result.message];
}

function removesFirstError(before: Attempt, after: Attempt): boolean {
  const oldErrors = errorsOf(before);
  const newErrors = errorsOf(after);
  // A compiler that rejects the flag itself also stops reporting the first error.
  if (newErrors.some((error) => error.includes('-std='))) return false;
  return !newErrors.includes(oldErrors[0]) && newErrors.length <= oldErrors.length;
}

/** Returns the attempt with one more fix, or null if no fix applies. */
function improve(sources: Sources, last: Attempt): Attempt | null {
  const { result, fixes } = last;
  if (!(result instanceof Error) || fixes.length === MAX_FIXES) return null;
  const candidates =
    result instanceof NoFunctionError
      ? fixesForGuards(result.guards)
      : fixesForOutput(result.message, [...new Set(sources.paths.map(languageOf))]);
  for (const fix of candidates) {
    if (fixes.some(({ description }) => description === fix.description)) continue;
    const next = attempt(sources, [...fixes, fix]);
    if (!fix.isGuess || removesFirstError(last, next)) return next;
  }
  return null;
}

export function describeFixes(fixes: readonly BuildFix[]): string {
  return joinWithAnd(fixes.map(({ description }) => description));
}

function explainFailure(error: Error, fixes: readonly BuildFix[]): UsageError {
  const output = error.message.split('\n');
  const lines = output.slice(0, MAX_ERROR_LINES);
  if (output.length > MAX_ERROR_LINES)
    lines.push(`(${output.length - MAX_ERROR_LINES} more lines)`);
  if (fixes.length > 0) lines.push(`The build was tried with ${describeFixes(fixes)}.`);
  const hasStub = fixes.some(({ header }) => header?.lines.length === 0);
  if (hasStub) lines.push('If the file needs the real header, add -I with its directory.');
  const advice = error instanceof ToolError && adviceFor(error.message);
  if (advice) lines.push(`Suggestion: ${advice}`);
  return new UsageError(lines.join('\n'));
}

export function buildSource(given: Sources): Build {
  const uniquePaths = [...new Set(given.paths)];
  const paths = [...uniquePaths.filter(isHeader), ...uniquePaths.filter((path) => !isHeader(path))];
  const absent = paths.find((path) => !statSync(path, { throwIfNoEntry: false })?.isFile());
  if (absent !== undefined) throw new UsageError(`${absent} is not a file`);
  // These make <getopt.h> refer to the parser's own header, if it has one.
  const ownDirectories = new Set(paths.map((path) => `-I${dirname(path)}`));
  const sources = { ...given, paths, flags: [...given.flags, ...ownDirectories] };

  let last = attempt(sources, []);
  for (let next = improve(sources, last); next !== null; next = improve(sources, last)) last = next;
  if (last.result instanceof Error) throw explainFailure(last.result, last.fixes);
  return last.result;
}
